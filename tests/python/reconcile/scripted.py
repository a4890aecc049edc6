"""A server on loopback that answers with the very bytes that a test gives, fit or not."""

import contextlib
import http.client
import json
import socketserver
import threading
from datetime import datetime, timezone


def reply(status, body=b"", length=None, **headers):
    body = body if isinstance(body, bytes) else json.dumps(body).encode()
    headers = {"content-length": len(body) if length is None else length, **headers}
    lines = [f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items()]
    return f"HTTP/1.1 {status} X\r\nconnection: close\r\n{''.join(lines)}\r\n".encode() + body


def attempt(order_id, **fields):
    return {
        "order_id": order_id,
        "cf_payment_id": f"cf-{order_id}",
        "payment_status": "SUCCESS",
        "payment_amount": 170,
        "payment_time": datetime.now(timezone.utc).isoformat(),
        **fields,
    }


class Handler(socketserver.StreamRequestHandler):
    def handle(self):
        method, path, _ = self.rfile.readline().decode().split(" ")
        self.server.requests.append((method, path, http.client.parse_headers(self.rfile)))
        answer = self.server.answers.get(path, reply(404, {"code": "order_not_found"}))
        with contextlib.suppress(ConnectionError):
            for part in answer(self.server.closing) if callable(answer) else [answer]:
                self.wfile.write(part)


class Scripted(socketserver.ThreadingTCPServer):
    """An answer is bytes, or a function that yields them until the event it is given is set."""

    daemon_threads = True
    request_queue_size = 256

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.base_url = f"http://127.0.0.1:{self.server_address[1]}/pg"
        self.answers, self.requests, self.closing = {}, [], threading.Event()
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def add(self, order_id, payments=None, order=None):
        """What is left out is as for a paid order."""
        path = f"/pg/orders/{order_id}"
        paid = reply(200, [attempt(order_id)])
        self.answers[f"{path}/payments"] = paid if payments is None else payments
        self.answers[f"{path}/refunds"] = reply(200, [])
        self.answers[path] = reply(200, {"order_id": order_id}) if order is None else order

    @property
    def paths(self):
        return [path for _, path, _ in self.requests]

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()
