"""Posts to a test app over a real socket, and reads what its handlers printed."""

import base64
import contextlib
import hmac
import http.client
import json
import socket
import time
import uuid
from urllib.parse import urlencode

from support.deliveries import SECRET, signed_headers
from support.processes import wait_until

HANDLED = (200, "handled")
DUPLICATE = (200, "duplicate")
MISMATCH = (400, "signature_mismatch")
TOO_LARGE = (413, "body_too_large")
NOT_RAW = (500, "misconfigured")
FORM = {"content-type": "application/x-www-form-urlencoded"}


def new_id():
    return str(uuid.uuid4().int >> 68)


def transfer_form(transfer_id):
    """A Payouts V1 delivery, which carries its signature as a field."""
    fields = {
        "event": "TRANSFER_SUCCESS",
        "transferId": transfer_id,
        "referenceId": transfer_id,
        "eventTime": "2026-03-02 11:04:05",
        "utr": "₹ 1+1",
    }
    message = "".join(fields[name] for name in sorted(fields))
    signature = base64.b64encode(hmac.digest(SECRET.encode(), message.encode(), "sha256"))
    return urlencode({**fields, "signature": signature}).encode()


def chunk(piece):
    return b"%x\r\n%s\r\n" % (len(piece), piece)


class Client:
    def __init__(self, server, prefix=""):
        self.server = server
        self.prefix = prefix
        self._log_start = len(server.output())

    def send(self, route, headers, pieces=(), method="POST", then_shut=False):
        """Writes each piece as it is, in a packet of its own. `headers` is a list of pairs."""
        connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=60)
        with contextlib.closing(connection):
            connection.putrequest(method, f"{self.prefix}/{route}")
            for name, value in headers:
                connection.putheader(name, value)
            connection.endheaders()
            # A server may answer and hang up before it has the whole body.
            with contextlib.suppress(BrokenPipeError, ConnectionResetError):
                for position, piece in enumerate(pieces):
                    time.sleep(0.05 if position else 0)
                    connection.send(piece)
            if then_shut:
                connection.sock.shutdown(socket.SHUT_WR)
            response = connection.getresponse()
            self.content_type = response.getheader("content-type")
            return response.status, response.read().decode()

    def post(self, route, body, headers=None, *, extra=None, chunked=False, split=None):
        headers = {**(signed_headers(body) if headers is None else headers), **(extra or {})}
        pieces = [body[:split], body[split:]] if split else [body]
        if chunked:
            headers["transfer-encoding"] = "chunked"
            pieces = [chunk(piece) for piece in pieces]
            pieces[-1] += chunk(b"")
        else:
            headers["content-length"] = len(body)
        return self.send(route, headers.items(), pieces)

    def log(self):
        """What the server has printed since this client was made."""
        return self.server.output()[self._log_start :]

    def wait_for_log(self, text):
        wait_until(lambda: text in self.log(), f"{text!r} in the log", seconds=30)

    def runs(self):
        return [json.loads(line[4:]) for line in self.log().splitlines() if line.startswith("ran ")]
