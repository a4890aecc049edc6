"""An inbox that commit 6875552 wrote, in the tables that it made."""

import json
import time

import pytest

from databases.clients import PAIRS, Client
from databases.inspection import FORMATS, limit_to_rows
from databases.workers import NEEDS_REVIEW, key_of

ROWS = json.loads((FORMATS / "inbox-1-released.json").read_text())["rows"]
CLIENTS = [*(client for pair in PAIRS.values() for client in pair), Client("js", "d1", "d1")]


def entry_of(row):
    return {
        "key": row["event_key"],
        "type": row["event_type"],
        "state": "dead" if row["due_at"] is None else "waiting",
        "delivery": list(json.loads(row["delivery"]).values()),
        **{name: row[name] for name in ("attempts", "received_at", "body")},
    }


@pytest.mark.parametrize("client", CLIENTS, ids=str)
def test_it_opens_whole_and_drains_for_a_role_that_cannot_alter_tables(lab, client):
    rows = sorted(ROWS[client.dialect], key=lambda row: (row["received_at"], row["event_key"]))
    with lab.shop(client) as shop:
        database = shop.database
        if client.dialect != "mongo":
            for table in "marks", "inbox":
                database.load((FORMATS / f"{table}-1-{client.dialect}.sql").read_text())
        for row in rows:
            database.add_entry(row)
    if client.server in ("postgres", "mysql"):
        limit_to_rows(database)

    with lab.shop(client, database=database) as shop, shop.watched(), shop.using(inbox=True):
        worker = shop.first
        assert worker.entries() == list(map(entry_of, rows))
        assert worker.reasons() == {
            key_of(f"{language}_{name}"): (state, reason, None)
            for language in ("py", "js")
            for name, state, reason in [
                ("dead", "dead", None),
                ("failed", "waiting", None),
                ("deferred", "waiting", "stored"),
            ]
        }
        # So that they are due whatever this machine's clock says.
        last_due = max(row["due_at"] or 0 for row in rows) // 1000
        shop.let_pass(max(0, last_due - int(time.time())) + 60)
        assert worker.drain() == (4, 0)
        assert worker.deliver("py_dead", "review out_of_stock") == NEEDS_REVIEW
        assert worker.reasons()[key_of("py_dead")] == ("dead", "out_of_stock", "NeedsReview")
        assert [worker.run(order) for order in ("py_dead", "js_dead")] == ["handled"] * 2
        assert (list(shop.all_credits().values()), shop.stored()) == ([1] * 6, {})
