"""Takes vectors through a Receiver, with a store written to the first release's contract."""

import json
from datetime import timedelta
from pathlib import Path

from cashfree_webhooks import Receiver

from .runner import EPOCH, body_of


def vectors_in(*files):
    paths = [Path(__file__).parents[1] / "vectors" / f"{file}.json" for file in files]
    return [vector for path in paths for vector in json.loads(path.read_bytes())]


class SetStore:
    retention = 3600

    def __init__(self, done):
        self.done, self.held = set(done), set()

    def claim(self, key, token, lease):
        if key in self.done or key in self.held:
            return "done" if key in self.done else "busy"
        self.held.add(key)
        return "claimed"

    def complete(self, key, token, ttl):
        self.held.remove(key)
        self.done.add(key)

    def release(self, key, token):
        self.held.remove(key)


class Shop:
    """Keeps the events of one type, or of all."""

    def __init__(self, source, done=(), only=None):
        self.events, self.store = [], SetStore(done)
        self.receiver = Receiver("vector-secret", source=source, store=self.store, tolerance=None)
        add = self.receiver.on(only) if only else self.receiver.on_any
        add(lambda event: self.events.append(event))

    def deliver(self, vector):
        now = EPOCH + timedelta(milliseconds=vector["now_ms"])
        reply = self.receiver.handle(body_of(vector), vector["headers"], now=now)
        assert not self.store.held
        return reply.body
