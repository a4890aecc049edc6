"""`verify` on a delivery as curl commands, HAR files, Lambda events and exports hold one."""

import base64
import json
import re
import shlex

import pytest

from cashfree_webhooks import Verifier
from support.commands import endpoint, run, run_one
from support.deliveries import SECRET, payment, signed_headers

URL = "https://shop.example/webhook"
# Something for each shell to trip on.
BODY = payment(payment_message='D\'Sá paid ₹5 & 10%off! ^ $HOME `id` "ok" a|b;c #1')
TEXT = BODY.decode()
HEADERS = signed_headers(BODY)
EVENT = Verifier(SECRET).verify(BODY, HEADERS).to_dict()


def b64(data):
    return base64.b64encode(data).decode()


def curl(quote, joint=" \\\n  ", header="-H", data="--data-raw", start="curl", body=TEXT):
    headers = [f"{name}: {value}" for name, value in signed(body).items()]
    options = [f"{header} {quote(line)}" for line in headers]
    return joint.join([f"{start} {quote(URL)}", *options, f"{data} {quote(body)}"])


def signed(text):
    return HEADERS if text == TEXT else signed_headers(text.encode())


def backslashed(characters, text):
    return re.sub(f"[{re.escape(characters)}]", r"\\\g<0>", text)


def chrome(text):
    if not re.search("['!\n]", text):
        return f"'{text}'"
    return "$'" + backslashed("\\'", text).replace("!", r"\u0021").replace("\n", r"\n") + "'"


def firefox(text):
    def escape(match):
        units = re.findall("....", match[0].encode("utf-16-be").hex())
        return "".join(rf"\x{unit[2:]}" if unit < "0100" else rf"\u{unit}" for unit in units)

    return "$'" + re.sub("[^ -~]", escape, backslashed("\\'", text).replace("!", r"\041")) + "'"


def cmd(text, quote='^"'):
    text = re.sub(r"[^-\w\s:=+~'/.,?;()*`]", r"^\g<0>", backslashed('\\"', text), flags=re.ASCII)
    return quote + re.sub(r"%(?=\w)", "%^", text).replace("\n", "^\n\n") + quote


def older_cmd(text):
    text = text.replace('"', '""').replace("%", '"%"').replace("\\", "\\\\")
    return '"' + text.replace("\n", '"^\n\n"') + '"'


def postman(text):
    return "'" + text.replace("'", r"'\''") + "'"


def postman_double(text):
    return '"' + backslashed('\\"`$!', text) + '"'


def pairs(headers=HEADERS, name="name"):
    return [{name: key, "value": value} for key, value in headers.items()]


LISTS = {name.title(): [value] for name, value in HEADERS.items()}


def har_entry(text=TEXT):
    request = {"method": "POST", "url": URL, "headers": pairs(signed(text))}
    response = {"status": 200, "headers": pairs({"server": "x"}), "content": {"text": "handled"}}
    return {"request": {**request, "postData": {"text": text}}, "response": response}


def har(*entries):
    page = {"request": {"method": "GET", "url": URL, "headers": pairs({"accept": "*/*"})}}
    return {"log": {"version": "1.2", "entries": [page, *entries]}}


def tunnelled():
    lines = ["POST /webhook HTTP/1.1", *(f"{k}: {v}" for k, v in HEADERS.items()), "", TEXT]
    raw = b64("\r\n".join(lines).encode())
    reply = {"headers": {"Server": ["x"]}, "raw": b64(b"HTTP/1.1 200 OK\r\n\r\n")}
    return {"request": {"method": "POST", "headers": LISTS, "raw": raw}, "response": reply}


def at_edge(**body):
    headers = {name: [{"key": name.title(), "value": value}] for name, value in HEADERS.items()}
    body = {"encoding": "base64", "data": b64(BODY), "inputTruncated": False, **body}
    return {"Records": [{"cf": {"request": {"method": "POST", "headers": headers, "body": body}}}]}


HTTP_API = {"version": "2.0", "requestContext": {"http": {"method": "POST"}}, "headers": HEADERS}
CAUGHT = {"type": "web", "method": "POST", "headers": LISTS, "content": TEXT}

CURL = {
    "Chrome": curl(chrome),
    "Chrome, all requests": f"curl '{URL}' -H 'accept: */*' ;\n{curl(chrome)}",
    "Chrome for cmd": curl(cmd, " ^\r\n  "),
    "Chrome for cmd, plain quotes": curl(lambda t: cmd(t, '"') if t == TEXT else f'"{t}"', " ^\n"),
    "Firefox": curl(firefox, " ", start="curl -X POST --compressed"),
    "Firefox for cmd": curl(older_cmd, " ", start="curl.exe"),
    "Safari": curl(chrome, " \\\n", start="curl -X 'POST'", data="--data-binary"),
    "Postman": curl(postman, " \\\n", "--header", "--data", "curl --location"),
    "Postman, double quotes": curl(postman_double, " ^\n", "-H", "-d", "curl -L"),
    "from a chat": f"```sh\n# failed today\n$ {curl(shlex.quote)}\n```\n",
    "piped": f"printf %s {postman(TEXT)} | " + curl(postman).split("--data-raw")[0] + "-sSd@-",
}
EXPORTS = {
    "HAR": har(har_entry()),
    "HTTP API or function URL": {**HTTP_API, "body": TEXT, "isBase64Encoded": False},
    "HTTP API in Base64": {**HTTP_API, "body": b64(BODY), "isBase64Encoded": True},
    "REST API": {
        "httpMethod": "POST",
        "headers": HEADERS,
        "multiValueHeaders": LISTS,
        "body": TEXT,
    },
    "load balancer": {"requestContext": {"elb": {}}, "multiValueHeaders": LISTS, "body": TEXT},
    "VPC Lattice": {"headers": HEADERS, "body": b64(BODY), "is_base64_encoded": True},
    "Lambda@Edge": at_edge(),
    "mapping template": {"params": {"header": HEADERS}, "body-json": {}, "rawBody": TEXT},
    "ngrok": tunnelled(),
    "ngrok's list": {"uri": "/api/requests/http", "requests": [tunnelled()]},
    "request catcher": CAUGHT,
    "request catcher's list": {"data": [CAUGHT], "total": 1},
    "Postman collection": {
        "item": [{"request": {"header": pairs(name="key"), "body": {"mode": "raw", "raw": TEXT}}}]
    },
}
SAVED = {**CURL, **{way: json.dumps(export, indent=1) for way, export in EXPORTS.items()}}
SAVED["JSON from a chat"] = f"```json\n// today's\n{SAVED['request catcher']}\n```\n"


@pytest.mark.parametrize("way", SAVED)
def test_each_form_verifies(way):
    result = run("verify", stdin=SAVED[way].encode())
    assert (result.code, result.json) == (0, EVENT)


@pytest.mark.parametrize("way", SAVED)
def test_each_form_is_refused_once_its_amount_is_changed(way):
    forged = BODY.replace(b"170", b"999")
    raw = tunnelled()["request"]["raw"]
    saved = SAVED[way].replace(raw, b64(base64.b64decode(raw).replace(BODY, forged)))
    saved = re.sub(r"(?<=:)170", "999", saved.replace(b64(BODY), b64(forged)))
    result = run_one("script", "verify", "--json", stdin=saved.encode())
    assert (result.code, result.json["error"]["code"]) == (1, "signature_mismatch")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("way", ["Chrome", "Chrome for cmd", "HAR"])
def test_as_windows_saves_it(way, encoding):
    saved = re.sub("\r?\n", "\r\n", SAVED[way] + "\n").encode(encoding)
    assert run_one("wasm", "verify", stdin=saved).json == EVENT


@pytest.mark.parametrize("quote", [chrome, firefox, cmd, older_cmd, postman])
@pytest.mark.parametrize("end", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_a_curl_command_whose_body_has_lines(quote, end):
    body = json.dumps(json.loads(payment(payment_message="🙂")), indent=2, ensure_ascii=False)
    saved = curl(quote, " ", body=body).replace("\n", end)
    result = run_one("script", "verify", stdin=saved.encode())
    assert result.json["data"]["payment"]["payment_message"] == "🙂"


@pytest.mark.parametrize("body", [BODY, BODY + b"\r\n", payment(note="%d\\" * 20_000)], ids=len)
def test_our_own_curl_line(body):
    line = run_one("script", "sign", "--curl", URL, stdin=body).out
    assert run("verify", stdin=line.encode()).json["id"] == EVENT["id"]


def test_a_form_that_holds_its_signature():
    source = ["--source", "payouts_v1"]
    form = run_one("script", "sign", *source, stdin=b"event=TRANSFER_SUCCESS&transferId=t+1").out
    fields = form.replace("t+1", "t 1").replace("%2B", "+").replace("%2F", "/").replace("%3D", "=")
    for saved in [
        f"curl {URL} -d '{form}'",
        f"curl {URL}" + "".join(f" --data-urlencode '{field}'" for field in fields.split("&")),
        json.dumps({**HTTP_API, "headers": {"host": "shop.example"}, "body": form}),
    ]:
        assert run("verify", *source, stdin=saved.encode()).json["data"]["transfer_id"] == "t 1"


def test_a_curl_command_is_never_run(tmp_path):
    made = tmp_path / "made"
    with endpoint(lambda _: 200) as server:
        command = curl(postman).replace(URL, server.url)
        saved = f'{command} -o {made} -H "x-note: $(touch {made})"; touch {made}'
        assert run("verify", stdin=saved.encode()).json == EVENT
    assert (server.requests, made.exists()) == ([], False)


def test_a_file_that_a_curl_command_names_is_not_opened(tmp_path):
    (tmp_path / "body.json").write_bytes(BODY)
    saved = curl(postman).split("--data-raw")[0] + f"--data-binary @{tmp_path}/body.json"
    result = run("verify", stdin=saved.encode())
    assert result.code == 2
    assert "takes its body from a file" in result.err


@pytest.mark.parametrize(
    "write",
    [
        lambda entries: json.dumps(har(*entries)),
        lambda entries: "\n".join(map(json.dumps, entries)),
    ],
    ids=["HAR", "JSON lines"],
)
def test_one_of_several_deliveries_must_be_chosen(write):
    saved = write([har_entry(), har_entry(payment("72").decode())]).encode()
    for options in [[], ["--entry", "3"]]:
        result = run("verify", *options, stdin=saved)
        assert result.code == 2
        assert "There are 2 deliveries" in result.err
    assert ":72:" in run("verify", "--entry", "2", stdin=saved).json["id"]


def test_a_forged_event_does_not_pass_for_a_request_inside_it():
    forged = json.dumps({**json.loads(payment("666")), "note": CAUGHT})
    result = run("verify", stdin=forged.encode())
    assert (result.code, result.out) == (2, "")


def test_a_body_that_looks_like_an_export_is_still_a_body():
    body = json.dumps({"type": "NEW", "data": {"method": "GET", "headers": {"a": "b"}}}).encode()
    flags = [f"-H{name}: {value}" for name, value in signed_headers(body).items()]
    assert run("verify", *flags, stdin=body).json["raw_type"] == "NEW"


UNREADABLE = {
    "a line of a log": (f"2026-03-02 11:04:05 POST /webhook {HEADERS} {TEXT}", "a line of a log"),
    "a log with levels": (f"INFO: started\nINFO: got {HEADERS}\n{TEXT}", "a line of a log"),
    "a printed object": (repr({"headers": HEADERS, "body": TEXT}), "a log"),
    "fetch": (f'fetch("{URL}", {json.dumps({"headers": HEADERS})});', "unknown form"),
    "JSON cut short": (SAVED["HAR"][:-40], "its JSON is cut short"),
    "other JSON": (json.dumps({**HEADERS, "payload": TEXT}), "no request with headers and a body"),
    "parsed body": (json.dumps({**HTTP_API, "body": json.loads(BODY)}), "already parsed"),
    "no proxy": (json.dumps({"params": {"header": HEADERS}, "body-json": {}}), "proxy integration"),
    "not Base64": (json.dumps({**HTTP_API, "body": TEXT, "isBase64Encoded": True}), "as Base64"),
    "cut at the edge": (json.dumps(at_edge(inputTruncated=True)), "CloudFront cut"),
    "curl cut short": (SAVED["Chrome"][:-40], "a quote that is never closed"),
    "a variable": (curl(postman).split("--data-raw")[0] + '-d "$BODY"', "from a variable"),
    "multipart": (f"curl {URL} -F a=b", "multipart"),
}


@pytest.mark.parametrize("way", UNREADABLE)
def test_a_form_that_cannot_be_read_is_named_as_the_cause(way):
    saved, said = UNREADABLE[way]
    result = run("verify", stdin=saved.encode())
    assert (result.code, result.out) == (2, "")
    assert said in result.err
    assert "HOME" not in result.err


HEADER_FILES = {
    "object": json.dumps(HEADERS, indent=2),
    "object of lists": json.dumps({"headers": LISTS}),
    "names and values": json.dumps(pairs()),
    "pairs": json.dumps(list(HEADERS.items())),
    "flat list": json.dumps([part for pair in HEADERS.items() for part in pair]),
    "tabs": "".join(f"{name}\t{value}\r\n" for name, value in HEADERS.items()),
    "alternate lines": "".join(f"{name}\n{value}\n" for name, value in HEADERS.items()),
}


@pytest.mark.parametrize("way", HEADER_FILES)
def test_a_file_of_headers(way, tmp_path):
    (tmp_path / "headers").write_text(HEADER_FILES[way], encoding="utf-16")
    assert run("verify", "-H", f"@{tmp_path}/headers", stdin=BODY).json == EVENT


@pytest.mark.parametrize("path", ["headers.txt", "./saved/headers", r"C:\saved\headers.txt"])
def test_a_file_of_headers_named_without_its_at_sign(path):
    result = run("verify", "-H", path, stdin=BODY)
    assert result.code == 2
    assert "Put @ before the name of a file" in result.err


SMALL_PARTS = {
    "objects": "[" + '{"a":1},' * 500_000 + "1]",
    "lines of JSON": '{"a":1}\n' * 500_000,
    "commands": "curl;" * 800_000,
    "headers": "POST / HTTP/1.1\n" + "a:b\n" * 1_000_000,
}


@pytest.mark.parametrize("way", SMALL_PARTS)
def test_a_file_of_too_many_small_parts_is_refused(way, tmp_path):
    (tmp_path / "saved").write_text(SMALL_PARTS[way])
    for arguments in ([f"{tmp_path}/saved"], ["-H", f"@{tmp_path}/saved"]):
        result = run_one("script", "verify", *arguments, stdin=BODY)
        assert (result.code, "it has more than 200000" in result.err) == (2, True)


def test_punctuation_inside_a_string_is_not_counted():
    saved = {"note": '"{[,' * 200_000, "headers": HEADERS, "body": TEXT}
    assert run_one("script", "verify", stdin=json.dumps(saved).encode()).json == EVENT
