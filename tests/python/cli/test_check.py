import base64
import hmac
import json
import re
import socket
import subprocess
import sys
import time

import pytest

from cashfree_webhooks import VerificationError, Verifier, _native
from support import ROOT
from support.commands import COMMANDS, endpoint, environment, run, run_one
from support.deliveries import SECRET
from support.processes import serve

NAMES = ["valid", "ping", "forged", "unsigned", "duplicate", "old retry"]
SOURCES = run_one("script", "events", "--json").json["sources"]
TIMESTAMPED = ["payments", "partner", "payouts", "secure_id", "ppi", "baas"]


def check(url, *options):
    return run("check", url, *options, steady=lambda text: re.sub(r"\d{8,}", "N", text))


def results(result):
    return {row["name"]: row["result"] for row in result.json["checks"]}


def passing(**others):
    return {name: others.get(name.replace(" ", "_"), "pass") for name in NAMES}


def is_authentic(request):
    message = request.headers.get("x-webhook-timestamp", "").encode() + request.body
    signature = base64.b64encode(hmac.digest(SECRET.encode(), message, "sha256")).decode()
    return request.headers["x-webhook-signature"] == signature


def age(request):
    return time.time() - int(request.headers["x-webhook-timestamp"]) / 1000


def careful(request):
    return 200 if is_authentic(request) else 400


def test_fails_a_handler_that_skips_verification():
    with endpoint(lambda _: (200, b"ok")) as server:
        result = check(server.url)
    assert result.code == 1
    assert result.out.startswith(
        "RESULT   DELIVERY   EXPECTED  REPLY\n"
        "pass     valid      2xx       200 ok\n"
        "pass     ping       2xx       200 ok\n"
        "fail     forged     4xx       200 ok\n"
        "fail     unsigned   4xx       200 ok\n"
        "pass     duplicate  2xx       200 ok\n"
        "pass     old retry  2xx       200 ok\n"
    )
    assert "cannot prove that the handler ran only once" in result.out
    assert result.out.endswith("4 passed, 2 failed.\n")


@pytest.mark.parametrize(
    ("handler", "expected"),
    [
        (careful, passing()),
        (lambda r: 200 if is_authentic(r) and age(r) < 300 else 400, passing(old_retry="fail")),
        (
            lambda r: careful(r) if r.headers["x-webhook-signature"] else 200,
            passing(unsigned="fail"),
        ),
        (
            lambda r: careful(r) if r.headers["x-webhook-signature"] else None,
            passing(unsigned="fail"),
        ),
        (lambda r: 200 if is_authentic(r) else 500, passing(forged="fail", unsigned="fail")),
        (lambda r: careful(r) if b'"order"' in r.body else 500, passing(ping="fail")),
        (
            lambda r: 409 if r.headers["x-webhook-attempt"] == "2" else careful(r),
            passing(duplicate="fail"),
        ),
        (lambda r: 404, {**dict.fromkeys(NAMES, "unknown"), "valid": "fail"}),
    ],
    ids=["careful", "five minutes", "optional", "hangs up", "throws", "no ping", "409", "404"],
)
def test_verdicts(handler, expected):
    with endpoint(handler) as server:
        result = check(server.url, "--json")
    assert results(result) == expected
    assert (result.code, result.json["ok"]) == ((0, True) if expected == passing() else (1, False))


def test_an_endpoint_that_refuses_everything_passes_nothing():
    with endpoint(lambda _: (302, b"", [("location", "/login")])) as server:
        result = check(server.url)
    assert "valid: Redirects are not followed" in result.out
    assert result.out.count("shows nothing") == 1
    assert result.out.endswith("0 passed, 1 failed.\n")


@pytest.mark.parametrize("reply", ["ignored", "stored", "handled"])
def test_says_when_no_handler_ran(reply):
    with endpoint(lambda request: (careful(request), reply.encode())) as server:
        result = check(server.url, "--type", "DISPUTE_CREATED")
        notes = check(server.url, "--json").json["notes"]
    assert result.code == 0
    assert ("No handler ran" in result.out) == bool(notes) == (reply != "handled")


def test_what_is_sent():
    with endpoint(careful) as server:
        check(server.url, "--set", "order.order_amount=12")
    valid, ping, forged, unsigned, duplicate, retry = server.requests[-6:]
    assert json.loads(ping.body)["type"] == "WEBHOOK"
    assert len(base64.b64decode(forged.headers["x-webhook-signature"])) == 32
    assert "x-webhook-signature" not in unsigned.headers
    assert duplicate.body == valid.body
    assert duplicate.headers["x-webhook-signature"] == valid.headers["x-webhook-signature"]
    assert round(age(retry) - age(valid)) == 42 * 60
    orders = [json.loads(each.body)["data"].get("order") for each in server.requests]
    assert {order["order_amount"] for order in orders if order} == {12}
    ids = {order["order_id"] for order in orders if order}
    assert len(ids) == 4 * len(COMMANDS)
    assert all(each.startswith("test_") for each in ids)


@pytest.mark.parametrize("form", COMMANDS)
def test_warns_before_it_sends(form, tmp_path):
    log, seen = tmp_path / "stderr", []
    with endpoint(lambda _: seen.append(log.read_text()) or 200) as server, log.open("wb") as err:
        command = [*COMMANDS[form], "check", server.url, "--json"]
        subprocess.run(command, stderr=err, env=environment(), timeout=120)
    assert "will see test events" in seen[0]
    assert log.read_text() == seen[0]


def test_stops_when_nothing_listens():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        result = check(f"http://127.0.0.1:{held.getsockname()[1]}/")
    assert (result.code, result.out) == (1, "")
    assert "the connection was refused" in result.err


@pytest.mark.parametrize("source", SOURCES)
def test_every_source(source):
    def handler(request):
        try:
            Verifier(SECRET, source=source, tolerance=3600).verify(request.body, request.headers)
        except VerificationError as error:
            return 400, error.code.encode()
        return 200

    with endpoint(handler) as server:
        result = run_one("wasm", "check", server.url, "--source", source, "--json")
    assert results(result) == passing(
        ping="pass" if "WEBHOOK" in SOURCES[source] else "n/a",
        old_retry="pass" if source in TIMESTAMPED else "n/a",
    )
    refusals = [row["reply"] for row in result.json["checks"][2:4]]
    assert (result.code, refusals) == (0, ["signature_mismatch", "missing_signature"])


@pytest.mark.parametrize("source", SOURCES)
def test_every_type_gets_fresh_ids(source):
    """Calls the core directly, because a process for each type would take minutes."""
    for name in set(SOURCES[source]) - {"WEBHOOK"}:
        ids = []
        for random in (1, 2):
            transcript = {
                "arguments": [
                    "check",
                    "http://127.0.0.1/",
                    "--json",
                    f"--source={source}",
                    f"--type={name}",
                ],
                "secret": SECRET,
                "random": random,
                "now_ms": 1_790_000_000_000,
                "outcomes": [{"status": 200}] * 6,
            }
            rows = json.loads(json.loads(_native._cli_step(json.dumps(transcript)))["stdout"])
            new = [row for row in rows["checks"] if row["name"] not in ("ping", "duplicate")]
            ids += filter(None, (row["event_id"] for row in new))
        assert len(set(ids)) == len(ids) >= 6, name


@pytest.mark.parametrize(
    "command",
    [[sys.executable, "flask/app.py"], ["node", "express/server.mjs"]],
    ids=lambda c: c[1],
)
def test_passes_our_examples(command, tmp_path):
    program, file = command
    env = {"CASHFREE_WEBHOOK_SECRET": SECRET}
    with serve([program, ROOT / "examples" / file], env=env, cwd=tmp_path) as server:
        known = ["--set", "order.order_id=order_1042"]
        result = check(f"{server.url}/webhook", *known, "--json", "--timeout", "100")
    assert (result.code, results(result)) == (0, passing())
