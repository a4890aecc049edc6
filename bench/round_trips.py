"""Counts each main client's round trips, on the tests' own workers. It prints them as JSON."""

import contextlib
import json
import tempfile
from pathlib import Path

from rounds import directory

from databases import round_trips
from databases.clients import Client
from databases.conftest import Lab

CLIENTS = {
    "psycopg": Client("py", "psycopg", "postgres"),
    "Django": Client("py", "django", "postgres"),
    "SQLAlchemy": Client("py", "sqlalchemy", "postgres"),
    "pg": Client("js", "pg", "postgres"),
    "Prisma": Client("js", "prisma", "postgres"),
    "Drizzle": Client("js", "drizzle", "postgres"),
    "Mongoose": Client("js", "mongoose", "mongo"),
}

with contextlib.ExitStack() as stack:
    lab = Lab(stack, lambda name: Path(tempfile.mkdtemp(prefix=name, dir=directory)))
    print(json.dumps({name: round_trips.count(lab, client) for name, client in CLIENTS.items()}))
