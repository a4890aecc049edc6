import base64
import hmac
import json
import socket
import ssl
import subprocess
import threading

import pytest

from cashfree_webhooks import Verifier
from support.commands import COMMANDS, endpoint, run, run_one
from support.deliveries import SECRET, payment, signed_headers

SEND = ["send", "PAYMENT_SUCCESS_WEBHOOK"]


def test_posts_a_signed_event():
    with endpoint(lambda _: (200, b"thanks")) as server:
        result = run(*SEND, server.url + "?a=1#b", "--set", "payment.cf_payment_id=77")
    sent = "payments:PAYMENT_SUCCESS_WEBHOOK:77:SUCCESS"
    assert (result.code, result.out) == (0, f"sent: {sent}\naccepted: 200 thanks\n")
    assert len(server.requests) == len(COMMANDS)
    assert len({(each.path, each.body, *each.headers) for each in server.requests}) == 1
    for each in server.requests:
        message = each.headers["x-webhook-timestamp"].encode() + each.body
        digest = hmac.digest(SECRET.encode(), message, "sha256")
        assert each.headers["x-webhook-signature"] == base64.b64encode(digest).decode()
        assert each.path == "/webhook?a=1"
        assert str(json.loads(each.body)["data"]["payment"]["cf_payment_id"]) == "77"


def test_a_file_is_signed_afresh_and_sent_as_it_is(tmp_path):
    body = payment("77") + b"\n"
    stale = signed_headers(body, "another-secret", age=86400)
    (tmp_path / "body.json").write_bytes(body)
    (tmp_path / "event.json").write_text(json.dumps({"headers": stale, "body": body.decode()}))
    with endpoint(lambda _: 200) as server:
        for name in ["body.json", "event.json"]:
            assert ":77:SUCCESS\naccepted: 200" in run("send", tmp_path / name, server.url).out
    events = [Verifier(SECRET).verify(each.body, each.headers) for each in server.requests]
    assert [event.raw for event in events] == [body] * 2 * len(COMMANDS)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["absent.json"], "Cannot read absent.json: there is no such file."),
        (["-"], "A verifier would refuse the body."),
        (["-", "--set", "order.order_id=1"], "a file is sent as it is"),
    ],
)
def test_a_file_that_cannot_be_sent(arguments, said):
    with endpoint(lambda _: 200) as server:
        result = run("send", *arguments, server.url, stdin=b"{broken")
    assert (result.code, server.requests) == (2, [])
    assert said in result.err


def test_a_refusal_fails():
    with endpoint(lambda _: (400, b"signature_mismatch")) as server:
        result = run(*SEND, server.url, "--json")
    assert (result.code, result.json["ok"], result.json["status"]) == (1, False, 400)
    assert result.json["reply"] == "signature_mismatch"


def test_a_redirect_is_not_followed():
    with endpoint(lambda _: (307, b"", [("location", "/elsewhere")])) as server:
        result = run(*SEND, server.url)
    assert result.code == 1
    assert "Cashfree counts them as failures" in result.err
    assert {each.path for each in server.requests} == {"/webhook"}


def test_an_endless_reply_is_read_up_to_a_limit():
    def flood(request):
        request.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
        while True:
            request.wfile.write(b"x" * 1000)

    with endpoint(flood) as server:
        assert run(*SEND, server.url, "--json", "--timeout", "100").json["reply"] == "x" * 4096


@pytest.mark.parametrize("drip", [b"", b"x"], ids=["silent", "dripping"])
def test_a_reply_that_never_ends_times_out(drip):
    over = threading.Event()

    def stall(request):
        request.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n" * len(drip))
        while not over.wait(0.05):
            request.wfile.write(drip)

    with endpoint(stall) as server:
        result = run(*SEND, server.url, "--timeout", "0.3")
        over.set()
    assert result.code == 1
    assert "the time ran out" in result.err


@pytest.mark.parametrize(
    ("written", "said"),
    [
        (b"", "the connection was closed"),
        (b"HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nok", "the connection was closed"),
        (b"-ERR unknown command\r\n", "the answer was not HTTP"),
    ],
)
def test_a_broken_reply(written, said):
    def write(request):
        request.wfile.write(written)

    with endpoint(write) as server:
        result = run(*SEND, server.url)
    assert result.code == 1
    assert said in result.err


def test_nothing_listens():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        result = run(*SEND, f"http://127.0.0.1:{held.getsockname()[1]}", "--json")
    assert (result.code, result.json["error"]["code"]) == (1, "no_reply")
    assert "refused" in result.json["error"]["message"]


def test_https_checks_the_certificate(tmp_path):
    pem = tmp_path / "server.pem"
    make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
    files = ["-keyout", tmp_path / "key.pem", "-out", pem]
    subprocess.run([*make.split(), "-addext", "subjectAltName=IP:127.0.0.1", *files], check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(pem, tmp_path / "key.pem")
    with endpoint(lambda _: 200, tls=context) as server:
        assert "TLS failed" in run(*SEND, server.url).err
        assert server.requests == []
        trust = {"SSL_CERT_FILE": str(pem), "NODE_EXTRA_CA_CERTS": str(pem)}
        assert run(*SEND, server.url, env=trust).code == 0


@pytest.mark.parametrize(
    ("url", "said"),
    [
        ("{address}/webhook", "must start with http:// or https://"),
        ("ftp://{address}/", "must start with http:// or https://"),
        ("http://{address}/a\r\nx: y", "percent-encoded"),
        ("http://user:hunter2@{address}/", "user name or a password"),
        ("http://{address}00000/", "port"),
        ("http:///webhook", "malformed"),
    ],
)
def test_only_a_plain_http_url_is_taken(url, said):
    with endpoint(lambda _: 200) as server:
        url = url.format(address=server.url.split("/")[2])
        # `sign` reads a URL as `send` does, and posts nothing if the rule is ever lost.
        result = run_one("script", "sign", "--curl", url, stdin=b"{}")
        assert result.code == 2
        assert said in result.err
        assert "hunter2" not in result.err
        assert run(*SEND, url) == result
    assert server.requests == []
