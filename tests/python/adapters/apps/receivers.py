"""The receivers that every test app mounts, by route. Each handler run prints one line."""

import json
import logging
import os
import sys
import time

from cashfree_webhooks import Receiver

logging.basicConfig(level=logging.WARNING)
SECRET = os.environ["CASHFREE_WEBHOOK_SECRET"]
failed_once = set()


def record(event):
    sys.stdout.write(f"ran {json.dumps(event.to_dict())}\n")
    sys.stdout.flush()


def record_slowly(event):
    time.sleep(0.3)
    record(event)


def fail_once(event):
    if event.id not in failed_once:
        failed_once.add(event.id)
        raise RuntimeError("the warehouse is closed")
    record(event)


def receiver(handler=record, type="PAYMENT_SUCCESS_WEBHOOK", **options):
    made = Receiver(SECRET, **options)
    made.on(type)(handler)
    return made


def receivers():
    return {
        "plain": receiver(),
        "slow": receiver(record_slowly),
        "flaky": receiver(fail_once),
        "small": receiver(max_body_bytes=4096),
        "tiny": receiver(max_body_bytes=1024),
        "form": receiver(type="TRANSFER_SUCCESS", source="payouts_v1"),
        "local": receiver(allowed_ips=["127.0.0.1"]),
        "remote": receiver(allowed_ips=["203.0.113.7"]),
        "proxied": receiver(allowed_ips=["203.0.113.7"], trusted_proxies=["127.0.0.1"]),
    }
