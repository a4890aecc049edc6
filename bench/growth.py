"""Times work beside small and large tables. `growth.py DIRECTORY` prints seconds by round."""

import json
from collections.abc import Callable

from rounds import ROUNDS, Contender, directory, expect, race, stream
from shops import Database, Postgres, SQLite

PER_ROUND = 32
TIMED = (ROUNDS + 1) * PER_ROUND
NUMBERS = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {})"
PADDING_KEY = "'payments:PAYMENT_SUCCESS_WEBHOOK:' || (7100000000000 + n * 7) || '0:SUCCESS'"

deliveries = stream()


def handling(database: Database, marks: int) -> Contender:
    receiver = database.receiver()
    receiver.handle(*deliveries[-1])
    database.run("DELETE FROM credits")
    database.run(
        f"""{NUMBERS.format(marks)} INSERT INTO cashfree_webhooks_v1
        SELECT namespace, {PADDING_KEY}, NULL, expires_at FROM cashfree_webhooks_v1, numbers"""
    )
    return lambda body, headers: receiver.handle(body, headers)


def ordering(database: Database, records: int) -> Contender:
    receiver = database.receiver_with_orders()
    receiver.handle(*deliveries[-1])
    database.run("DELETE FROM credits")
    database.run(
        f"""{NUMBERS.format(records)}
        INSERT INTO cashfree_webhooks_orders_v1 (namespace, order_id, record)
        SELECT namespace, 'order_' || n || 'x', record FROM cashfree_webhooks_orders_v1, numbers"""
    )
    return lambda body, headers: receiver.handle(body, headers)


def draining(database: Database, waiting: int) -> Contender:
    """Real entries fall due first. Copies of the last, under other keys, wait behind them."""
    receiver = database.receiver(inbox=True, defer=True)
    for delivery in deliveries[:TIMED]:
        receiver.handle(*delivery)
    kept = "source, event_type, received_at, attempts, delivery, body"
    database.run(
        f"""{NUMBERS.format(waiting - TIMED)}
        INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, due_at, {kept})
        SELECT namespace, {PADDING_KEY}, due_at + 1, {kept} FROM numbers,
          (SELECT * FROM cashfree_webhooks_inbox_v1 ORDER BY due_at DESC LIMIT 1) AS last"""
    )
    return lambda *_: receiver.inbox.drain(limit=PER_ROUND)


def measure(new_database: Callable[[], Database]) -> dict[str, dict[str, list[float]]]:
    databases = []

    def beside(work: Callable[[Database, int], Contender], most: int) -> dict[str, Contender]:
        small, large = new_database(), new_database()
        databases.extend([small, large])
        return {"1,000": work(small, 1000), f"{most:,}": work(large, most)}

    results = {
        "marks": race(beside(handling, 1_000_000), deliveries, PER_ROUND),
        "records": race(beside(ordering, 1_000_000), deliveries, PER_ROUND),
        "entries": {
            size: [seconds / PER_ROUND for seconds in rounds]
            for size, rounds in race(beside(draining, 100_000), deliveries, 1).items()
        },
    }
    for database in databases:
        expect(database.count("credits"), TIMED)
    return results


sqlite = measure(lambda: SQLite(directory, "WAL"))
print(json.dumps({"SQLite with WAL": sqlite, "PostgreSQL": measure(Postgres)}))
