"""Starlette, with a pool and a handler that belong to the server's event loop."""

import asyncio
import contextlib

from psycopg_pool import AsyncConnectionPool
from starlette.applications import Starlette
from starlette.routing import Route

from cashfree_webhooks.starlette import view
from orders import TABLES, URL, receivers, seconds_to_sleep

pool = AsyncConnectionPool(URL, min_size=2, open=False)


@contextlib.asynccontextmanager
async def lifespan(_):
    async with pool:
        yield


async def credit(event, tx):
    order = event.data.order.order_id
    for table in TABLES:
        await tx.execute(f"INSERT INTO {table} (id) VALUES (%s)", [order])
    await asyncio.sleep(seconds_to_sleep(order))


routes = [
    Route(f"/{name}", view(receiver), methods=["POST"])
    for name, receiver in receivers(pool, credit).items()
]
app = Starlette(routes=routes, lifespan=lifespan)
