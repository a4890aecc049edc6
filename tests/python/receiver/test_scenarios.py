"""Runs tests/scenarios, whose README describes the format."""

import asyncio
import base64
import hmac
import json
import logging
import re
import time
from datetime import datetime, timezone
from pathlib import Path

import pytest

from cashfree_webhooks import ConfigurationError, NeedsReview, Receiver
from cashfree_webhooks.stores import MemoryStore, TransactionalStore
from receiver.scripted_database import PRIVATE, ScriptedDatabase, StoreError, failure
from support.deliveries import SECRET

FOLDER = Path(__file__).parents[2] / "scenarios"
FILES = {path.stem: json.loads(path.read_text()) for path in sorted(FOLDER.glob("*.json"))}
BODIES = FILES.pop("bodies")
USUAL_ANSWERS = FILES.pop("usual-answers")
SCENARIOS = [scenario for scenarios in FILES.values() for scenario in scenarios]
NOW = 1_790_000_000
KEY = "payments:PAYMENT_SUCCESS_WEBHOOK:71:SUCCESS"


class HandlerError(Exception):
    pass


def as_async(function):
    async def wrapper(*arguments):
        await asyncio.sleep(0)
        return function(*arguments)

    return wrapper


class Run(logging.Handler):
    def __init__(self, scenario, wrap):
        super().__init__()
        self.trace, self.logged, self.tokens = [], [], []
        script, memory = scenario.get("store", {}), MemoryStore()
        store = type("Scripted", (), {"retention": script.get("retention", 3600)})()
        for name in ("claim", "complete", "release"):
            setattr(store, name, wrap(self.method(name, list(script.get(name, [])), memory)))
        options = dict(scenario.get("options", {}))
        if script := scenario.get("database"):
            self.database = ScriptedDatabase(script, USUAL_ANSWERS, BODIES["paid"], self.trace)
            adapter = self.database.adapter(is_async=wrap is as_async)
            store = TransactionalStore(adapter, timeout=script.get("timeout", 60))
        if options.get("defer") == "function":
            options["defer"] = lambda key: self.database.act("enqueue", key)
        self.store = store
        self.receiver = Receiver(SECRET, **{"store": store, **options})
        for handler in scenario.get("handlers", []):
            if handler["on"] == "outcome":
                self.receiver.on_outcome(wrap(self.note_outcome))
                continue
            special = {"any": self.receiver.on_any, "error": self.receiver.on_error}
            register = special.get(handler["on"]) or self.receiver.on(handler["on"])
            register(wrap(self.handler(handler["name"], list(handler.get("does", [])))))

    def note_outcome(self, outcome):
        self.trace.append(f"outcome {outcome.via} {outcome.code}")

    def emit(self, record):
        level = {logging.WARNING: "warn", logging.ERROR: "error"}[record.levelno]
        self.logged.append(self.format(record))
        self.trace.append(f"{level} {self.logged[-1]}")

    def method(self, name, answers, memory):
        def call(key, token, *seconds):
            self.trace.append(" ".join([name, key, *map(str, seconds)]))
            self.tokens.append(token)
            if not answers:
                return getattr(memory, name)(key, token, *seconds)
            answer = answers.pop(0)
            if answer == "raise":
                raise StoreError("down\n\x1b[31mfor now")
            if answer == "busy_for_five_seconds":
                time.sleep(5)
                return "busy"
            return answer

        return call

    def handler(self, name, deeds):
        def call(first, second=None):
            errors, event = ([first], second) if isinstance(first, Exception) else ([], first)
            described = [f"{type(error).__name__}: {error}" for error in errors]
            self.trace.append(" ".join([name, event.type, *described]))
            deed = deeds.pop(0) if deeds else None
            if str(deed).startswith("raise"):
                raise failure(HandlerError, deed, PRIVATE)
            if deed == "review":
                raise NeedsReview("out_of_stock")
            if deed == "take_50_ms":
                time.sleep(0.05)
            return (one for one in ()) if deed == "give_generator" else None

        return call


def request_of(delivery):
    body, headers = BODIES[delivery["body"]].encode(), {}
    if secret := delivery.get("secret", SECRET):
        timestamp = str((NOW - delivery.get("age", 0)) * 1000)
        digest = hmac.digest(secret.encode(), timestamp.encode() + body, "sha256")
        headers["x-webhook-timestamp"] = timestamp
        headers["x-webhook-signature"] = base64.b64encode(digest).decode()
    headers.update(delivery.get("headers", {}))
    body = json.loads(body) if delivery.get("is_parsed") else body
    return body, headers, delivery.get("remote_addr")


def matches(pattern, text):
    return re.fullmatch(re.escape(pattern).replace(r"\*", ".*"), text, re.DOTALL)


def each(key):
    chosen = [scenario for scenario in SCENARIOS if key in scenario]
    assert chosen
    return pytest.mark.parametrize("scenario", chosen, ids=lambda scenario: scenario["name"])


def reply_to(receiver, delivery, is_async):
    def call(owner, name, *arguments, **options):
        if not is_async:
            return getattr(owner, name)(*arguments, **options)
        return asyncio.run(getattr(owner, f"{name}_async")(*arguments, **options))

    try:
        if delivery.get("call") == "run":
            return call(receiver.inbox, "run", KEY)
        if delivery.get("call") == "drain":
            drained = call(receiver.inbox, "drain")
            return f"{drained.handled} handled, {drained.failed} failed"
    except StoreError:
        return "StoreError"
    now = datetime.fromtimestamp(NOW, timezone.utc)
    reply = call(receiver, "handle", *request_of(delivery), now=now)
    return f"{reply.status} {reply.body}"


@each("deliveries")
@pytest.mark.parametrize("mode", ["sync", "async", "async with threads"])
def test_deliveries(scenario, mode, monkeypatch):
    run = Run(scenario, as_async if mode == "async" else lambda function: function)
    monkeypatch.setattr(logging.getLogger("cashfree_webhooks"), "handlers", [run])
    earlier_tokens = set()
    if "database" in scenario:
        with run.database.preparing():
            if pending := run.store.release(KEY, "first use"):
                asyncio.run(pending)
    for delivery in scenario["deliveries"]:
        for _ in range(2000 if delivery.get("is_repeated_until_a_sweep") else 1):
            run.trace[:], run.tokens = [], []
            reply = reply_to(run.receiver, delivery, mode != "sync")
            if "sweep" in run.trace and "check_inbox" not in run.trace:
                break
        if not delivery.get("is_repeated_until_a_sweep"):
            run.trace[:] = [line for line in run.trace if line != "sweep"]
        assert reply == delivery["reply"], run.trace
        assert len(run.trace) == len(delivery["trace"]), run.trace
        for pattern, line in zip(delivery["trace"], run.trace, strict=True):
            assert matches(pattern, line), (pattern, line)
        assert len(set(run.tokens)) <= 1
        assert earlier_tokens.isdisjoint(run.tokens)
        earlier_tokens.update(run.tokens)
    assert not [line for line in run.logged if SECRET in line or PRIVATE in line]


@each("error")
def test_mistakes(scenario):
    with pytest.raises(ConfigurationError) as caught:
        Run(scenario, as_async)
    assert caught.value.code == "invalid_option"
    assert matches(scenario["error"], f"{caught.value.message} {caught.value.hint}")
