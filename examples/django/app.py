"""python examples/django/app.py

A Django project in one file. In yours, the receiver and `urlpatterns` go in urls.py.
"""

import os
import sys
from pathlib import Path

from django.conf import settings
from django.core.management import execute_from_command_line
from django.urls import path

from cashfree_webhooks import Receiver
from cashfree_webhooks.django import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
import shop

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1", "localhost"],
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
)

receiver = Receiver(os.environ.get("CASHFREE_WEBHOOK_SECRET"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(shop.payment_succeeded)
receiver.on("PAYMENT_FAILED_WEBHOOK")(shop.payment_failed)

urlpatterns = [path("webhook", view(receiver))]

if __name__ == "__main__":
    address = f"127.0.0.1:{os.environ.get('PORT', '8000')}"
    execute_from_command_line([__file__, "runserver", "--noreload", address])
