"""Loads real servers on PostgreSQL over HTTP. `throughput.py DIRECTORY` prints what each did."""

import json
import subprocess
import sys
from pathlib import Path

from rounds import directory, expect, plan
from shops import Postgres

from support.processes import serve

ORDERS = 2000
HERE = Path(__file__).resolve().parent
GUNICORN = [sys.executable, "-m", "gunicorn", "--bind=127.0.0.1:{port}", "flask_app:app", "-w"]
SERVERS = {"Flask under gunicorn": GUNICORN, "Express": ["node", "express-app.mjs"]}


def load(command: list[str]) -> dict[str, float]:
    database = Postgres()
    database.run(
        f"""CREATE TABLE purchases (id text PRIMARY KEY, amount integer, shipments integer);
        INSERT INTO purchases
        SELECT 'order_' || n, {plan["price"]}, 0 FROM generate_series(0, {ORDERS - 1}) AS n"""
    )
    with serve(command, {"DATABASE_URL": database.url, "SECRET": plan["secret"]}, HERE) as server:
        sender = ["node", "load.mjs", str(directory), f"{server.url}/webhook", str(ORDERS)]
        seen = json.loads(subprocess.check_output(sender, cwd=HERE))
    shipped = database.count("purchases WHERE shipments = 1")
    left = database.count("cashfree_webhooks_inbox_v1")
    expect((shipped, left), (ORDERS, 0))
    return {**seen, "shipped": shipped, "left": left}


results = {
    name: {workers: load([*command, workers]) for workers in ("1", "2")}
    for name, command in SERVERS.items()
}
print(json.dumps(results))
