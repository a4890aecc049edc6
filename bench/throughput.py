"""Loads real servers on PostgreSQL over HTTP. `throughput.py DIRECTORY` prints what each did."""

import json
import subprocess
import sys
from pathlib import Path

from rounds import directory, plan

from databases import Postgres
from support.processes import serve

HERE = Path(__file__).resolve().parent
GUNICORN = [sys.executable, "-m", "gunicorn", "--bind=127.0.0.1:{port}", "flask_app:app", "-w"]
SERVERS = {"Flask under gunicorn": GUNICORN, "Express": ["node", "express-app.mjs"]}


def load(command: list[str]) -> dict[str, float]:
    database = Postgres()
    with serve(command, {"DATABASE_URL": database.url, "SECRET": plan["secret"]}, HERE) as server:
        sender = ["node", str(HERE / "load.mjs"), str(directory), f"{server.url}/webhook"]
        return {**json.loads(subprocess.check_output(sender)), "rows": database.credits()}


results = {
    name: {workers: load([*command, workers]) for workers in ("1", "2")}
    for name, command in SERVERS.items()
}
print(json.dumps(results))
