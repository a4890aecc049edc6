"""The HTTP server under `FakeApi`."""

import contextlib
import socketserver
import threading
from collections.abc import Callable
from email.message import Message
from http.server import BaseHTTPRequestHandler

Answer = Callable[[str, Message], tuple[int, list[tuple[str, str]], str]]

_STOP_POLL_SECONDS = 0.02


class _Handler(BaseHTTPRequestHandler):
    server: "Server"

    def do_GET(self) -> None:
        status, headers, text = self.server.answer(self.path, self.headers)
        body = text.encode()
        self.send_response(status)
        for name, value in [*headers, ("content-length", str(len(body))), ("connection", "close")]:
            self.send_header(name, value)
        # A test may kill the process that asked.
        with contextlib.suppress(ConnectionError):
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        pass


# Not `HTTPServer`, which asks DNS for its own name.
class Server(socketserver.ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 256

    def __init__(self, port: int, answer: Answer) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.answer = answer
        threading.Thread(target=self.serve_forever, args=[_STOP_POLL_SECONDS], daemon=True).start()

    def stop(self) -> None:
        self.shutdown()
        self.server_close()
