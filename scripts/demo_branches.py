"""A handler that ships an order while it calls a courier, who is down at the first try."""

import asyncio
import contextlib
import sqlite3
from pathlib import Path

from cashfree_webhooks import Receiver
from cashfree_webhooks.events import PaymentSuccessEvent
from cashfree_webhooks.stores import TransactionalStore


async def deliver_twice(
    path: Path, secret: str, body: bytes, headers: dict[str, str]
) -> list[tuple[str, int]]:
    """Each reply, and how many shipments the database then has."""
    receiver = Receiver(secret, store=TransactionalStore(path))
    has_replied = asyncio.Event()
    branches: list[asyncio.Task[None]] = []

    async def ship(tx: sqlite3.Connection, order_id: str) -> None:
        await has_replied.wait()  # It is so slow that the handler has failed by then.
        with tx:
            tx.execute("INSERT INTO shipments VALUES (?)", (order_id,))

    async def call_courier() -> None:
        if not has_replied.is_set():
            raise ConnectionError

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    async def paid(event: PaymentSuccessEvent, tx: sqlite3.Connection) -> None:
        branches.append(asyncio.create_task(ship(tx, event.data.order.order_id)))
        await asyncio.gather(branches[-1], call_courier())

    seen = []
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE shipments (order_id TEXT)")
        for _ in range(2):
            reply = await receiver.handle_async(body, headers)
            has_replied.set()
            await asyncio.gather(*branches, return_exceptions=True)
            [(shipped,)] = database.execute("SELECT count(*) FROM shipments")
            seen.append((f"{reply.status} {reply.body}", shipped))
    return seen
