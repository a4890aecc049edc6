"""The fake of Cashfree's API."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal

from .. import _native

if TYPE_CHECKING:
    from email.message import Message

    from typing_extensions import Self

    Overrides = Mapping[str, Any]


class FakeApi:
    """Serves the calls that a `Reconciler` makes, on loopback, until it is closed.

    With `merchant_id` it plays that merchant of a partner, whose key is `client_secret`.
    """

    __module__ = "cashfree_webhooks.testing"

    base_url: str
    """To give to the `Reconciler`."""
    requests: list[str]
    """The path of each request so far."""

    def __init__(
        self,
        client_id: str = "test-id",
        client_secret: str = "test-secret",
        port: int = 0,
        *,
        merchant_id: str | None = None,
    ) -> None:
        # Slow to import, and the rest of the kit has no use for it.
        from ._fake_server import Server

        self.client_id = client_id
        self.client_secret = client_secret
        self.requests = []
        self._merchant_id = merchant_id
        self._ledgers: dict[str, str] = {}
        self._failures: deque[int] = deque()
        self._serial = 0
        self._lock = threading.Lock()
        self._server = Server(port, self._answer)
        self.base_url = f"http://127.0.0.1:{self._server.server_address[1]}/pg"

    def add_order(
        self,
        order_id: str,
        overrides: Overrides | None = None,
        *,
        status: Literal["ACTIVE", "EXPIRED", "TERMINATED", "TERMINATION_REQUESTED"] = "ACTIVE",
    ) -> None:
        """Adds an order with no attempt. `overrides` are `sample`'s, for the order and customer."""
        self._add("orders", "order", order_id, status, overrides)

    def add_payment(
        self,
        order_id: str,
        status: Literal[
            "SUCCESS", "PENDING", "FLAGGED", "NOT_ATTEMPTED", "FAILED", "USER_DROPPED"
        ] = "SUCCESS",
        overrides: Overrides | None = None,
        *,
        link_id: str | None = None,
    ) -> bytes:
        """Adds an attempt made just now, and its order if need be. Gives its webhook's body."""
        body = self._add("orders", "payment", order_id, status, overrides)
        if link_id is not None:
            with self._lock:
                name = f"links/{link_id}"
                self._ledgers[name] = f"{self._ledgers.get(name, '')}{body.decode()}\n"
        return body

    def add_refund(
        self,
        order_id: str,
        status: Literal["SUCCESS", "CANCELLED", "PENDING", "ONHOLD"] = "SUCCESS",
        overrides: Overrides | None = None,
        *,
        auto: bool = False,
    ) -> bytes:
        """Refunds the order's latest successful payment in full. Gives the webhook's body."""
        return self._add("orders", "auto_refund" if auto else "refund", order_id, status, overrides)

    def add_charge(
        self,
        subscription_id: str,
        status: Literal["SUCCESS", "FAILED", "CANCELLED"] = "SUCCESS",
        overrides: Overrides | None = None,
    ) -> bytes:
        """Adds a subscription's charge, made just now. Gives the webhook's body."""
        return self._add("subscriptions", "charge", subscription_id, status, overrides)

    def fail(self, status: int, times: int = 1) -> None:
        """Answers the next requests with an error."""
        _native._fake_check_failure(status, times)
        with self._lock:
            self._failures.extend([int(status)] * int(times))

    def close(self) -> None:
        self._server.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _add(
        self, collection: str, kind: str, id: str, status: str, overrides: Overrides | None
    ) -> bytes:
        name = f"{collection}/{id}"
        with self._lock:
            self._serial += 1
            ledger = self._ledgers.get(name)
            self._ledgers[name], body = _native._fake_add(
                ledger, kind, id, status, self._merchant_id, self._serial, overrides or {}
            )
        return body.encode()

    def _answer(self, path: str, headers: Message) -> tuple[int, list[tuple[str, str]], str]:
        expected = (
            {"x-client-id": self.client_id, "x-client-secret": self.client_secret}
            if self._merchant_id is None
            else {"x-partner-merchantid": self._merchant_id, "x-partner-apikey": self.client_secret}
        )
        with self._lock:
            self.requests.append(path)
            return _native._fake_answer(
                path,
                all(headers[name] == value for name, value in expected.items()),
                self._ledgers.get(_native._fake_ledger_name(path) or ""),
                self._failures.popleft() if self._failures else None,
            )
