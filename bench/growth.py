"""Times work beside tables of three sizes. `growth.py DIRECTORY` prints seconds by round."""

import json
from collections.abc import Callable

from rounds import ROUNDS, Contender, directory, expect, race, stream

from databases import Database, Postgres, SQLite

PER_ROUND = 40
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
    marked = {size: new_database() for size in (1000, 100_000, 1_000_000)}
    backlogs = {size: new_database() for size in (1000, 10_000, 100_000)}
    handlers = {f"{size:,}": handling(database, size) for size, database in marked.items()}
    drains = {f"{size:,}": draining(database, size) for size, database in backlogs.items()}
    results = {
        "marks": race(handlers, deliveries, PER_ROUND),
        "entries": {
            size: [seconds / PER_ROUND for seconds in rounds]
            for size, rounds in race(drains, deliveries, 1).items()
        },
    }
    for database in [*marked.values(), *backlogs.values()]:
        expect(database.credits(), TIMED)
    return results


sqlite = measure(lambda: SQLite(directory, "WAL"))
print(json.dumps({"SQLite with WAL": sqlite, "PostgreSQL": measure(Postgres)}))
