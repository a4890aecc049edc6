import contextlib
import sqlite3
import sys
from pathlib import Path

import pytest

from adapters.client import Client
from support.deliveries import SECRET
from support.processes import serve

APPS = Path(__file__).parent / "apps"
GUNICORN = ["gunicorn", "--bind", "127.0.0.1:{port}", "--threads", "4", "--no-control-socket"]
# By default uvicorn replaces a loopback peer's address with the one in X-Forwarded-For.
UVICORN = ["uvicorn", "--port", "{port}", "--no-proxy-headers", "--no-access-log"]

SERVERS = {
    "flask": [*GUNICORN, "flask_app:application"],
    "django-wsgi": [*GUNICORN, "django_app:wsgi"],
    "django-asgi": [*UVICORN, "django_app:asgi"],
    "starlette": [*UVICORN, "asgi_app:starlette"],
    "fastapi": [*UVICORN, "asgi_app:fastapi"],
    "lambda": [*UVICORN, "lambda_bridge:app"],
}

SCHEMA = """
CREATE TABLE orders (id TEXT PRIMARY KEY);
CREATE TABLE payments (id TEXT, order_id TEXT REFERENCES orders DEFERRABLE INITIALLY DEFERRED);
INSERT INTO orders VALUES ('order_1042');
"""


@pytest.fixture(scope="session")
def django_database(tmp_path_factory):
    file = tmp_path_factory.mktemp("django") / "shop.db"
    with contextlib.closing(sqlite3.connect(file, isolation_level=None)) as database:
        database.executescript(SCHEMA)
        yield file, database


@pytest.fixture(scope="session")
def framework_server(django_database):
    """Starts each server on first use."""
    env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "DATABASE_FILE": str(django_database[0])}
    started = {}
    with contextlib.ExitStack() as stack:

        def server(name):
            if name not in started:
                command = [sys.executable, "-m", *SERVERS[name]]
                started[name] = stack.enter_context(serve(command, env, cwd=APPS))
            return started[name]

        yield server


@pytest.fixture
def app(request, framework_server):
    """A client for a `server/prefix` parameter."""
    name, prefix = request.param.split("/")
    return Client(framework_server(name), f"/{prefix}")
