"""python examples/lambda-python/serve.py

Stands in for a function URL: turns each request into an event for the function in app.py.
"""

import base64
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from app import lambda_handler


class FunctionUrl(BaseHTTPRequestHandler):
    def invoke(self) -> None:
        body = self.rfile.read(int(self.headers.get("content-length", "0")))
        event = {
            "version": "2.0",
            "rawPath": self.path,
            "headers": {name.lower(): value for name, value in self.headers.items()},
            "requestContext": {
                "http": {"method": self.command, "sourceIp": self.client_address[0]}
            },
            "body": base64.b64encode(body).decode(),
            "isBase64Encoded": True,
        }
        response = lambda_handler(event, None)
        self.send_response(response["statusCode"])
        for name, value in response["headers"].items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(response["body"].encode())

    do_GET = do_POST = invoke


if __name__ == "__main__":
    address = ("127.0.0.1", int(os.environ.get("PORT", "8000")))
    ThreadingHTTPServer(address, FunctionUrl).serve_forever()
