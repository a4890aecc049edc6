"""An async handler with module-level clients, under Flask and Lambda, which have no event loop."""

import asyncio
import os

import httpx
import redis.asyncio
from flask import Flask, request
from receivers import receiver

from cashfree_webhooks.aws_lambda import handler
from cashfree_webhooks.flask import view
from cashfree_webhooks.testing import sample, sign

counters = redis.asyncio.from_url(os.environ["REDIS_URL"])
warehouse = httpx.AsyncClient(base_url=os.environ["WAREHOUSE_URL"], trust_env=False)
tasks = set()


async def afterwards(payment_id):
    await asyncio.sleep(0.05)
    await counters.incr(f"task {payment_id}")


async def paid(event):
    payment_id = event.data.payment.cf_payment_id
    await counters.incr(payment_id)
    (await warehouse.get("/")).raise_for_status()
    await asyncio.sleep(0.05)
    tasks.add(asyncio.create_task(afterwards(payment_id)))


# With --preload, this starts a loop that the workers inherit without its thread.
signed = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), os.environ["CASHFREE_WEBHOOK_SECRET"])
assert receiver(lambda event: asyncio.sleep(0)).handle(*signed).body == "handled"

app = Flask(__name__)
app.add_url_rule("/flask", view_func=view(receiver(paid)))
function = handler(receiver(paid))


@app.post("/lambda")
def invoke():
    response = function({"body": request.get_data(as_text=True), "headers": dict(request.headers)})
    return response["body"], response["statusCode"]
