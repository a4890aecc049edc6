import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

from psycopg_pool import ConnectionPool

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

pool = ConnectionPool(os.environ["DATABASE_URL"], min_size=2, open=True)
stores = [TransactionalStore(pool, namespace=f"shop{number}") for number in range(1000)]
receivers = [Receiver("secret", store=store, inbox=True, auto_drain=True) for store in stores]
before = threading.active_count()
for receiver in receivers:
    receiver.handle(b"", {})
print(f"added {threading.active_count() - before}")
HTTPServer(("127.0.0.1", int(os.environ["PORT"])), BaseHTTPRequestHandler).serve_forever()
