import time

from django.db import connection
from django.urls import path

from cashfree_webhooks.django import view
from orders import TABLES, receivers, seconds_to_sleep


def credit(event):
    order = event.data.order.order_id
    with connection.cursor() as cursor:
        for table in TABLES:
            cursor.execute(f"INSERT INTO {table} (id) VALUES (%s)", [order])
    time.sleep(seconds_to_sleep(order))


urlpatterns = [path(name, view(one)) for name, one in receivers(connection, credit).items()]
print("made the receivers", flush=True)
