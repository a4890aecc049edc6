"""Times a whole Receiver on new events. `receiver.py DIRECTORY` prints seconds by round."""

import json
from collections.abc import Callable
from typing import Any

from cashfree_pg.api_client import Cashfree
from rounds import ROUNDS, directory, expect, plan, race, stream

from cashfree_webhooks import Receiver
from databases import Database, Postgres, SQLite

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

    rounds = race({"ours": receiver.handle, "sdk": official}, deliveries, 1000)
    expect(len(handled), (ROUNDS + 1) * 1000)
    return rounds


def in_a_transaction(new_database: Callable[[], Database]) -> dict[str, list[float]]:
    ours, theirs = new_database(), new_database()
    remember = f"INSERT INTO seen VALUES ({theirs.mark}) ON CONFLICT DO NOTHING"
    credit = f"INSERT INTO credits VALUES ({theirs.mark}, {theirs.mark})"

    def by_hand(body: bytes, headers: dict[str, str]) -> None:
        row = official(body, headers)
        with theirs.transaction() as tx:
            if tx.execute(remember, row[:1]).rowcount:
                tx.execute(credit, row)

    rounds = race({"ours": ours.receiver().handle, "sdk": by_hand}, deliveries, 64)
    expect([ours.credits(), theirs.credits()], [(ROUNDS + 1) * 64] * 2)
    return rounds


results = {
    "Memory": in_memory(),
    "SQLite": in_a_transaction(lambda: SQLite(directory, "DELETE")),
    "SQLite with WAL": in_a_transaction(lambda: SQLite(directory, "WAL")),
    "PostgreSQL": in_a_transaction(Postgres),
}
print(json.dumps(results))
