"""The `cashfree-webhooks` command. The core decides everything; this does the I/O it asks for."""

import atexit
import base64
import contextlib
import errno
import json
import os
import sys
import threading
import time
from typing import Any, NoReturn

from .._native import _cli_step

Json = dict[str, Any]


def _utf8(text: str) -> str:
    """Reads an argument's bytes as UTF-8 whatever the locale, as Node does."""
    return os.fsencode(text).decode(errors="replace")


def _variable(name: str) -> str | None:
    return _utf8(os.environ[name]) if name in os.environ else None


def _now_ms() -> int:
    return time.time_ns() // 1_000_000


def _failure(error: OSError) -> Json:
    return {"error": errno.errorcode.get(error.errno or 0, type(error).__name__)}


def _read(action: Json) -> Json:
    is_stdin = action["path"] is None
    try:
        with open(0 if is_stdin else action["path"].encode(), "rb", closefd=not is_stdin) as file:
            return {"data": base64.b64encode(file.read(action["limit"])).decode()}
    except OSError as error:
        return _failure(error)


def _exchange(action: Json, outcome: Json) -> None:
    # Slow to import, and most commands post nothing.
    import http.client
    import socket
    import ssl

    connect = http.client.HTTPSConnection if action["tls"] else http.client.HTTPConnection
    try:
        connection = connect(action["host"], action["port"], timeout=action["timeout_ms"] / 1000)
        connection.putrequest("POST", action["target"], skip_host=True, skip_accept_encoding=True)
        for name, value in action["headers"]:
            connection.putheader(name, value)
        connection.endheaders(base64.b64decode(action["body"]))
        with connection.getresponse() as reply:
            data = reply.read(action["limit"])
            if reply.length and len(data) < action["limit"]:
                raise http.client.IncompleteRead(data)
            outcome.update(status=reply.status, data=base64.b64encode(data).decode())
    except TimeoutError:
        pass
    except (socket.gaierror, UnicodeError):
        outcome["error"] = "ENOTFOUND"
    except ssl.SSLError:
        outcome["error"] = "TLS"
    except (http.client.RemoteDisconnected, http.client.IncompleteRead):
        outcome["error"] = "ECONNRESET"
    except http.client.HTTPException:
        outcome["error"] = "NOT_HTTP"
    except OSError as error:
        outcome.update(_failure(error))


def _post(action: Json) -> Json:
    # A socket's time-out starts again with each byte, so a thread bounds the whole exchange.
    outcome: Json = {"error": "ETIMEDOUT"}
    exchange = threading.Thread(target=_exchange, args=(action, outcome), daemon=True)
    exchange.start()
    exchange.join(action["timeout_ms"] / 1000)
    return outcome.copy()


def _inbox(action: Json) -> Json:
    from .inbox import call_inbox

    return call_inbox(action)


def _leave_app(code: int) -> NoReturn:
    """Python would wait for ever on a thread that the app left running, such as a driver's."""
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(Exception):
            stream.flush()
    os._exit(code)


def _write(descriptor: int, text: str) -> None:
    # Only sys.stdout and sys.stderr can write Unicode to a Windows console.
    stream = sys.stdout if descriptor == 1 else sys.stderr
    if stream is None or not text:
        return
    try:
        rest = text.encode()
        while rest:
            rest = rest[stream.buffer.write(rest) :]
        stream.buffer.flush()
    except OSError as error:
        # Otherwise Python flushes again at exit, and complains.
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
        if not isinstance(error, BrokenPipeError):
            sys.exit(f"error: Cannot write the output: {_failure(error)['error']}.")


def main() -> int:
    outcomes: list[Json] = []
    transcript = {
        "arguments": [_utf8(argument) for argument in sys.argv[1:]],
        "secret": _variable("CASHFREE_WEBHOOK_SECRET"),
        "no_color": _variable("NO_COLOR"),
        "term": _variable("TERM"),
        "terminals": [os.isatty(descriptor) for descriptor in range(3)],
        "random": int.from_bytes(os.urandom(6), "big"),
        "now_ms": _now_ms(),
        "outcomes": outcomes,
    }
    has_app = False
    try:
        while True:
            step = json.loads(_cli_step(json.dumps(transcript)))
            _write(1, step["stdout"])
            _write(2, step["stderr"])
            action = step["action"]
            if action["do"] == "exit":
                code = int(action["code"])
                break
            has_app |= action["do"] == "inbox"
            outcome = {"read": _read, "post": _post, "inbox": _inbox}[action["do"]](action)
            outcomes.append({**outcome, "now_ms": _now_ms()})
    except KeyboardInterrupt:
        code = 130
    return _leave_app(code) if has_app else code
