"""The installed command in its four forms, and endpoints for it to post to."""

import contextlib
import json
import os
import subprocess
import sys
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from . import ROOT
from .deliveries import SECRET

PACKAGE = ROOT / "tests/node_modules/cashfree-webhooks"
NPM_COMMAND = PACKAGE / json.loads((PACKAGE / "package.json").read_text())["bin"][PACKAGE.name]

FORMS = {
    "script": [Path(sys.executable).with_name("cashfree-webhooks")],
    "module": [sys.executable, "-m", "cashfree_webhooks"],
    "native": [NPM_COMMAND],
    "wasm": ["env", "CASHFREE_WEBHOOKS_ENGINE=wasm", NPM_COMMAND],
}
# One form for each package. The other two share their I/O with these.
COMMANDS = {form: FORMS[form] for form in ("script", "native")}


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def environment(changes=None):
    """A change to None removes the variable."""
    base = {"CASHFREE_WEBHOOK_SECRET": SECRET, "NO_COLOR": None, "TERM": "xterm"}
    merged = {**os.environ, **base, "CASHFREE_WEBHOOKS_ENGINE": None, **(changes or {})}
    return {name: value for name, value in merged.items() if value is not None}


def run_one(form, *arguments, stdin=b"", env=None):
    done = subprocess.run(
        [*FORMS[form], *arguments],
        input=stdin,
        env=environment(env),
        capture_output=True,
        timeout=120,
    )
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def run(*arguments, steady=lambda text: text, **options):
    """Runs both packages' commands, and requires one result. `steady` removes what may differ."""
    results = {form: run_one(form, *arguments, **options) for form in COMMANDS}
    seen = {form: (r.code, steady(r.out), steady(r.err)) for form, r in results.items()}
    assert seen == dict.fromkeys(COMMANDS, seen["script"])
    return results["script"]


@dataclass
class Endpoint:
    url: str
    requests: list


@contextlib.contextmanager
def endpoint(answer, tls=None):
    """`answer(request)` gives a status, or a status, body and headers, or writes and gives None."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.body = self.rfile.read(int(self.headers.get("content-length", 0)))
            requests.append(self)
            with contextlib.suppress(ConnectionError):
                reply = answer(self)
                if reply is not None:
                    self.reply(*(reply if isinstance(reply, tuple) else (reply,)))

        do_GET = do_POST

        def reply(self, status, body=b"", headers=()):
            self.send_response(status)
            for name, value in [("content-length", len(body)), *headers]:
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            scheme = "https" if tls else "http"
            yield Endpoint(f"{scheme}://127.0.0.1:{server.server_port}/webhook", requests)
        finally:
            server.shutdown()
