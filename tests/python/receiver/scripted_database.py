"""A database that gives a scenario's answers, behind the adapter that a user would write."""

import base64
import contextlib
import importlib
import json
import time
from types import SimpleNamespace

PRIVATE = "private-name"
UNTRACED = ("begin", "locate", "check")


class StoreError(Exception):
    pass


def failure(kind, answer, message):
    """For "raise", "raise private", or "raise" and the server's code."""
    detail = answer.removeprefix("raise").strip()
    if len(detail) == 4 and detail.isdigit():
        return kind(int(detail))
    error = kind(PRIVATE if detail == "private" else message)
    error.sqlstate = detail if len(detail) == 5 else None
    return error


class ScriptedDatabase:
    def __init__(self, script, usual_answers, body, trace):
        self._dialect, self._usual, self._body = script["dialect"], usual_answers, body
        self._answers = {name: list(given) for name, given in script.get("answers", {}).items()}
        self._trace = trace
        self._is_preparing = False
        module = importlib.import_module(f"cashfree_webhooks.stores._statements.{self._dialect}")
        self._operations = {
            "%s".join(statements[0][0]).replace("@schema.", ""): (name, statements)
            for name, statements in reversed(module.OPERATIONS.items())
            if statements
        }

    @contextlib.contextmanager
    def preparing(self):
        """The store's first use finds its tables, and is no part of a scenario."""
        self._is_preparing = True
        yield
        self._is_preparing = False

    def act(self, name, *details):
        if self._is_preparing:
            return "ok" if name.startswith("check") else None
        if name not in UNTRACED:
            self._trace.append(" ".join([name, *map(str, details)]))
        answers = self._answers.get(name)
        answer = answers.pop(0) if answers else self._usual.get(name)
        if answer == "pause":
            time.sleep(0.5)
        if str(answer).startswith("raise"):
            raise failure(StoreError, answer, "down")
        return answer

    def _rows(self, answer):
        if answer is None or not answer.endswith("entry"):
            return [] if answer is None else [{"answer": answer}]
        names = ("attempt", "version", "idempotency_key")
        delivery = {"timestamp_ms": 1, "secret_index": 0, "origin": "webhook", "own_handler": True}
        body = "!" if answer == "damaged entry" else base64.b64encode(self._body.encode()).decode()
        row = {
            "event_key": "payments:PAYMENT_SUCCESS_WEBHOOK:71:SUCCESS",
            "event_type": "PAYMENT_SUCCESS_WEBHOOK",
            "body": body,
            "delivery": json.dumps(dict.fromkeys(names) | delivery),
            "received_at": 1 if answer == "old entry" else int(time.time() * 1000),
        }
        return [{**row, "attempts": 1, "due_at": 1, "note": None}]

    def _query(self, tx, sql, values):
        if tx.statements_left:
            tx.statements_left -= 1
            return tx.rows
        name, statements = self._operations[sql]
        named = dict(zip(statements[0][1], values, strict=True))
        is_spare = name == "save" and " " in named["entry"]
        details = ["spare"] if is_spare else [named[it] for it in ("offset", "note") if it in named]
        tx.is_events |= name in ("guard", "hold")
        tx.rows, tx.statements_left = self._rows(self.act(name, *details)), len(statements) - 1
        return tx.rows

    @contextlib.contextmanager
    def _transaction(self):
        """An adapter has one around each of the store's statements. Only the event's is traced."""
        self.act("begin")
        tx = SimpleNamespace(statements_left=0, rows=[], is_events=False)
        try:
            yield tx
        except Exception:
            if tx.is_events:
                self.act("rollback")
            raise
        if tx.is_events:
            self.act("commit")

    def adapter(self, is_async):
        @contextlib.asynccontextmanager
        async def transaction():
            with self._transaction() as tx:
                yield tx

        async def query(*arguments):
            return self._query(*arguments)

        if is_async:
            return SimpleNamespace(dialect=self._dialect, transaction=transaction, query=query)
        return SimpleNamespace(
            dialect=self._dialect, transaction=self._transaction, query=self._query
        )
