"""python worker.py CLIENT URL"""

import asyncio
import inspect
import json
import logging
import os
import signal
import sys
import threading
import traceback
from base64 import b64decode, b64encode
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import clients
from ordering import described
from shop import Shop, plans, say

from cashfree_webhooks.reconcile import Reconciler

DELIVERY = ("timestamp_ms", "secret_index", "attempt", "version", "idempotency_key", "origin")

logging.basicConfig(format="log %(levelname)s %(message)s")
loop = asyncio.new_event_loop()
threading.Thread(target=loop.run_forever, daemon=True).start()


def finished(result):
    is_waiting = inspect.iscoroutine(result)
    return asyncio.run_coroutine_threadsafe(result, loop).result() if is_waiting else result


client = finished(getattr(clients, sys.argv[1].replace("-", "_"))(sys.argv[2]))
shop = Shop(client)


def call(target, name, *arguments, **options):
    method = getattr(target, f"{name}_async" if client.is_async else name)
    return finished(method(*arguments, **options))


def answer(name, argument, options):
    receiver, store = shop.receiver(options)
    match name:
        case "handle":
            say(f"received {argument['order']}")
            reply = call(receiver, name, b64decode(argument["body"]), argument["headers"])
            if argument["then_die"]:
                os.killpg(0, signal.SIGKILL)
            return [reply.status, reply.body]
        case "confirm":
            say(f"received {argument['order']}")
            reconciler = Reconciler(receiver, "test-id", "test-secret", base_url=argument["api"])
            return call(reconciler, name, argument["order"]).outcome
        case "drain":
            counts = call(receiver.inbox, name, limit=argument)
            return [counts.handled, counts.failed]
        case "entries":
            return [
                {
                    **{field: getattr(entry, field) for field in ("key", "type", "state")},
                    "attempts": entry.attempts,
                    "received_at": round(entry.received_at.timestamp() * 1000),
                    "body": b64encode(entry.event.raw).decode(),
                    "delivery": [getattr(entry.event.delivery, field) for field in DELIVERY],
                }
                for entry in call(receiver.inbox, name, page=argument)
            ]
        case "summary":
            summary = call(receiver.inbox, name)
            return [summary.waiting, summary.dead, summary.oldest]
        case "order":
            return described(call(shop.orders[receiver], "get", argument))
        case "reasons":
            entries = {
                one.key: [one.state, one.reason, one.error, one.due_at and one.due_at.timestamp()]
                for one in call(receiver.inbox, "entries")
            }
            return [entries, call(receiver.inbox, "summary").reasons]
        case "clear":
            return call(store, name)
        case _:
            return call(receiver.inbox, name, argument)


class Calls(BaseHTTPRequestHandler):
    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["content-length"])))
        plans.update(request.pop("plans"))
        try:
            reply = {"result": answer(**request)}
        except Exception as error:
            traceback.print_exc()
            reply = {"error": f"{type(error).__name__}: {error} {getattr(error, 'hint', '')}"}
        finally:
            client.end_request()
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps(reply).encode())

    def log_message(self, *_):
        pass


ThreadingHTTPServer.request_queue_size = 128
ThreadingHTTPServer(("127.0.0.1", int(os.environ["PORT"])), Calls).serve_forever()
