from flask import Flask, request
from receivers import receivers

from cashfree_webhooks.flask import view

app = Flask(__name__)
for name, receiver in receivers().items():
    app.add_url_rule(f"/<tenant>/{name}", view_func=view(receiver))

READS = {
    "body": lambda: request.get_data(),
    "json": lambda: request.get_json(),
    "form": lambda: request.form,
    "body-then-form": lambda: (request.get_data(), request.form),
    "form-then-body": lambda: (request.form, request.get_data()),
    "stream": lambda: request.stream.read(),
    "part": lambda: request.stream.read(10),
    "input": lambda: request.environ["wsgi.input"].read(),
}


@app.before_request
def read_first():
    if how := request.headers.get("x-read-first"):
        READS[how]()


@app.after_request
def read_after(response):
    if "x-read-after" in request.headers:
        print(f"{request.headers['x-read-after']} has {len(request.get_data())} bytes")
    return response


class Trickle:
    """WSGI lets a read return fewer bytes than were asked for."""

    def __init__(self, stream):
        self.stream = stream

    def read(self, size):
        return self.stream.read(min(size, 7))


def application(environ, start_response):
    if "HTTP_X_TRICKLE" in environ:
        environ["wsgi.input"] = Trickle(environ["wsgi.input"])
    return app(environ, start_response)
