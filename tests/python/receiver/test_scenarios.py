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

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.stores import MemoryStore
from support.deliveries import SECRET

FOLDER = Path(__file__).parents[2] / "scenarios"
FILES = {path.stem: json.loads(path.read_text()) for path in sorted(FOLDER.glob("*.json"))}
BODIES = FILES.pop("bodies")
SCENARIOS = [scenario for scenarios in FILES.values() for scenario in scenarios]
NOW = 1_790_000_000
PRIVATE = "private-name"


class HandlerError(Exception):
    pass


class StoreError(Exception):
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
        self.receiver = Receiver(SECRET, **{"store": store, **scenario.get("options", {})})
        for handler in scenario.get("handlers", []):
            special = {"any": self.receiver.on_any, "error": self.receiver.on_error}
            register = special.get(handler["on"]) or self.receiver.on(handler["on"])
            register(wrap(self.handler(handler["name"], list(handler.get("does", [])))))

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
        def call(*arguments):
            *errors, event = arguments
            described = [f"{type(error).__name__}: {error}" for error in errors]
            self.trace.append(" ".join([name, event.type, *described]))
            deed = deeds.pop(0) if deeds else None
            if deed == "raise":
                raise HandlerError(PRIVATE)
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


@each("deliveries")
@pytest.mark.parametrize("mode", ["sync", "async", "async with threads"])
def test_deliveries(scenario, mode, monkeypatch):
    run = Run(scenario, as_async if mode == "async" else lambda function: function)
    monkeypatch.setattr(logging.getLogger("cashfree_webhooks"), "handlers", [run])
    now, earlier_tokens = datetime.fromtimestamp(NOW, timezone.utc), set()
    for delivery in scenario["deliveries"]:
        run.trace, run.tokens = [], []
        if mode == "sync":
            reply = run.receiver.handle(*request_of(delivery), now=now)
        else:
            reply = asyncio.run(run.receiver.handle_async(*request_of(delivery), now=now))
        assert f"{reply.status} {reply.body}" == delivery["reply"]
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
