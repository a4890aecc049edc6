"""Counts a client's round trips through a relay. The benchmark prints the same counts."""

import contextlib
import copy
from statistics import mode

from databases.workers import DUPLICATE, HANDLED, new_order
from support.relay import Relay

# The first event makes the tables, and one in 32 also removes old marks.
EVENTS = 9


def count(lab, client):
    """The usual number for each kind of work. Each new event writes one row, which is counted."""
    database = lab.new_database(client.server)
    database.make_shop()
    with Relay(lab.server(client.server).port) as relay, contextlib.ExitStack() as stack:
        relayed = copy.copy(database)
        # A replica set would tell the client its true address.
        relayed.url = relay.in_place_of(database.url).replace(
            "replicaSet=rs0", "directConnection=true"
        )
        # Django would set the time zone on each new connection.
        worker = lab.worker(client, relayed, PGTZ="UTC")
        stack.callback(worker.stop)

        def usual(order_ids, reply, **options):
            counts = []
            for order in order_ids:
                before = relay.round_trips
                assert worker.deliver(order, **options) == reply
                counts.append(relay.round_trips - before)
            return mode(counts)

        plain, saved, ordered = ([new_order() for _ in range(EVENTS)] for _ in range(3))
        counts = {
            "no inbox": usual(plain, HANDLED),
            "duplicate, no inbox": usual(plain, DUPLICATE),
            "inbox": usual(saved, HANDLED, inbox=True),
            "duplicate": usual(saved, DUPLICATE, inbox=True),
            # A worker's `on_paid` also makes one query of its own, with `orders.get`.
            "orders": usual(ordered, HANDLED, inbox=True, orders="") - 1,
        }
    credits = [row["id"] for row in database.rows("credits")]
    assert sorted(credits) == sorted(plain + saved + ordered)
    return counts
