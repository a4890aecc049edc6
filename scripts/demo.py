"""Starts four example apps on loopback, posts deliveries to each and shows what came of them."""

import base64
import contextlib
import hmac
import http.client
import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
import textwrap
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SECRET = secrets.token_hex(16)
ORDER = "order_1042"
PATIENCE_SECONDS = 120

APPS = {
    "Flask": [sys.executable, "examples/flask/app.py"],
    "Django": [sys.executable, "examples/django/app.py"],
    "Express": ["node", "examples/express/server.mjs"],
    "workerd": ["node", "examples/workerd/serve.mjs"],
}


@dataclass
class Step:
    name: str
    body: bytes
    headers: dict[str, str]
    reply: str
    """The status and body that the app should answer."""
    evidence: str = ""
    """Text that the app should print."""


def payment(payment_id: str) -> bytes:
    order = {"order_id": ORDER, "order_amount": 170, "order_currency": "INR"}
    attempt = {
        "cf_payment_id": payment_id,
        "payment_status": "SUCCESS",
        "payment_amount": 170,
        "payment_currency": "INR",
    }
    data = {"order": order, "payment": attempt}
    return json.dumps({"type": "PAYMENT_SUCCESS_WEBHOOK", "data": data}).encode()


def sign(body: bytes, age_seconds: int = 0) -> dict[str, str]:
    """Signs as Cashfree does, without the library that is on show."""
    timestamp = str(int((time.time() - age_seconds) * 1000))
    digest = hmac.digest(SECRET.encode(), timestamp.encode() + body, "sha256")
    return {
        "content-type": "application/json",
        "x-webhook-timestamp": timestamp,
        "x-webhook-signature": base64.b64encode(digest).decode(),
    }


def steps() -> list[Step]:
    body, old = payment("7100000001"), payment("7100000002")
    headers = sign(body)
    changed = body.replace(b'"payment_amount": 170', b'"payment_amount": 1')
    return [
        Step("signed", body, headers, "200 handled", f"{ORDER} paid"),
        Step("duplicate", body, headers, "200 duplicate"),
        Step("tampered", changed, headers, "400 signature_mismatch", "signature_mismatch"),
        Step("stale", old, sign(old, 2 * 3600), "400 timestamp_too_old", "timestamp_too_old"),
    ]


@dataclass
class App:
    process: subprocess.Popen[bytes]
    port: int
    log: Path

    def lines(self) -> list[str]:
        return self.log.read_text(errors="replace").splitlines()

    def wait_until_listening(self) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while self.process.poll() is None and time.monotonic() < deadline:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", self.port)) == 0:
                    return
            time.sleep(0.05)
        raise ConnectionError("the app did not start")

    def post(self, step: Step) -> str:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        with contextlib.closing(connection):
            connection.request("POST", "/webhook", step.body, step.headers)
            response = connection.getresponse()
            return f"{response.status} {response.read().decode(errors='replace')}"

    def printed(self, text: str) -> str | None:
        """The first line with `text`. Output can trail the reply."""
        deadline = time.monotonic() + 10
        while time.monotonic() < deadline:
            if line := next((line for line in self.lines() if text in line), None):
                return line
            time.sleep(0.05)
        return None


@contextlib.contextmanager
def running(command: list[str]) -> Iterator[App]:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.NamedTemporaryFile() as log:
        process = subprocess.Popen(
            command,
            cwd=ROOT,
            env={**os.environ, "PORT": str(port), "CASHFREE_WEBHOOK_SECRET": SECRET},
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            yield App(process, port, Path(log.name))
        finally:
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(10)
            # Whatever is left of the group, since workerd is a child of the script that starts it.
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def show(is_expected: bool, label: str, text: str) -> bool:
    print(f"  {'ok' if is_expected else 'FAIL':4}  {label:9}  {text}", flush=True)
    return is_expected


def try_step(app: App, step: Step) -> bool:
    reply = app.post(step)
    if reply != step.reply:
        return show(False, step.name, f"{reply[:80]!a}, expected {step.reply}")
    if not step.evidence:
        return show(True, step.name, reply)
    line = app.printed(step.evidence)
    if line is None:
        return show(False, step.name, f"{reply}, but the app never printed {step.evidence!a}")
    show(True, step.name, reply)
    margin = " " * 19 + "| "
    for part in textwrap.wrap(line, 78, max_lines=2):
        print(margin + part)
    return True


def try_app(name: str, command: list[str]) -> bool:
    print(f"\n{name}: {command[-1]}", flush=True)
    with running(command) as app:
        try:
            app.wait_until_listening()
            results = [try_step(app, step) for step in steps()]
            # Every run of a handler prints one line about the order, even for a paid one.
            runs = sum(ORDER in line for line in app.lines())
            text = "ran once" if runs == 1 else f"ran {runs} times, expected once"
            results.append(show(runs == 1, "handler", text))
        except (OSError, http.client.HTTPException) as error:
            results = [show(False, "app", str(error))]
        if not all(results):
            print("\n  All that the app printed:", *app.lines(), sep="\n    ")
        return all(results)


def main(apps: dict[str, list[str]]) -> int:
    # An exception unwinds `running`, where the default action would leave the app behind.
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    print(f"Each app gets a signed payment of INR 170.00 for {ORDER}, the same again, a copy with")
    print("its amount changed, and a payment signed two hours ago. `|` marks the app's own output.")
    failed = [name for name, command in apps.items() if not try_app(name, command)]
    print(f"\nNot as expected: {', '.join(failed)}." if failed else "\nAll as expected.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(APPS))
