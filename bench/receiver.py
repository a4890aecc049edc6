"""Times a whole Receiver on new events. `receiver.py DIRECTORY` prints seconds by round.

With `distant` after that, it times only PostgreSQL, on fewer events.
"""

import json
import sys
from collections.abc import Callable
from typing import Any

from cashfree_pg.api_client import Cashfree
from rounds import ROUNDS, directory, expect, plan, race, stream
from shops import Database, Postgres, SQLite

from cashfree_webhooks import Receiver

sdk = Cashfree(Cashfree.SANDBOX, "app-id", plan["secret"])
deliveries = stream()


def official(body: bytes, headers: dict[str, str]) -> tuple[str, str]:
    signature, timestamp = headers["x-webhook-signature"], headers["x-webhook-timestamp"]
    data = sdk.PGVerifyWebhookSignature(signature, body.decode(), timestamp).object["data"]
    return data["payment"]["cf_payment_id"], data["order"]["order_id"]


def in_memory() -> dict[str, list[float]]:
    receiver = Receiver(plan["secret"])
    handled = []

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    def paid(event: Any) -> None:
        data = event.data
        handled.append((data.payment.cf_payment_id, data.order.order_id))

    rounds = race({"no inbox": receiver.handle, "sdk": official}, deliveries, 1000)
    expect(len(handled), (ROUNDS + 1) * 1000)
    return rounds


def in_a_transaction(
    new_database: Callable[[], Database], per_round: int = 32
) -> dict[str, list[float]]:
    databases = plain, saving, ordering, theirs = [new_database() for _ in range(4)]
    remember = f"INSERT INTO seen VALUES ({theirs.mark}) ON CONFLICT DO NOTHING"

    def by_hand(body: bytes, headers: dict[str, str]) -> None:
        row = official(body, headers)
        with theirs.transaction() as tx:
            if tx.execute(remember, row[:1]).rowcount:
                theirs.credit(tx, *row)

    contenders = {
        "sdk": by_hand,
        "no inbox": plain.receiver().handle,
        "inbox": saving.receiver(inbox=True).handle,
        "orders": ordering.receiver_with_orders().handle,
    }
    rounds = race(contenders, deliveries, per_round)
    for database in databases:
        expect(database.count("credits"), (ROUNDS + 1) * per_round)
    return rounds


if "distant" in sys.argv:
    results = {"PostgreSQL, 5 ms each way": in_a_transaction(Postgres, per_round=1)}
else:
    results = {
        "Memory": in_memory(),
        "SQLite": in_a_transaction(lambda: SQLite(directory, "DELETE"), per_round=8),
        "SQLite with WAL": in_a_transaction(lambda: SQLite(directory, "WAL")),
        "PostgreSQL": in_a_transaction(Postgres),
    }
print(json.dumps(results))
