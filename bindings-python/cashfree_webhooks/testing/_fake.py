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


class FakeApi:
    """Serves the two calls that a `Reconciler` makes, on loopback, until it is closed."""

    __module__ = "cashfree_webhooks.testing"

    base_url: str
    """To give to the `Reconciler`."""
    requests: list[str]
    """The path of each request so far."""

    def __init__(
        self, client_id: str = "test-id", client_secret: str = "test-secret", port: int = 0
    ) -> None:
        # Slow to import, and the rest of the kit has no use for it.
        from ._fake_server import Server

        self.client_id = client_id
        self.client_secret = client_secret
        self.requests = []
        self._ledgers: dict[str, str] = {}
        self._failures: deque[int] = deque()
        self._serial = 0
        self._lock = threading.Lock()
        self._server = Server(port, self._answer)
        self.base_url = f"http://127.0.0.1:{self._server.server_address[1]}/pg"

    def add_order(self, order_id: str, overrides: Mapping[str, Any] | None = None) -> None:
        """Adds an order with no attempt. `overrides` are `sample`'s, for the order and customer."""
        with self._lock:
            self._ledgers[order_id] = _native._fake_order(order_id, overrides or {})

    def add_payment(
        self,
        order_id: str,
        status: Literal["SUCCESS", "PENDING", "FAILED", "USER_DROPPED"] = "SUCCESS",
        overrides: Mapping[str, Any] | None = None,
    ) -> bytes:
        """Adds an attempt made just now, and its order if need be. Gives its webhook's body."""
        with self._lock:
            self._serial += 1
            self._ledgers[order_id], body = _native._fake_payment(
                self._ledgers.get(order_id), order_id, status, self._serial, overrides or {}
            )
        return body.encode()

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

    def _answer(self, path: str, headers: Message) -> tuple[int, list[tuple[str, str]], str]:
        sent = headers["x-client-id"], headers["x-client-secret"]
        with self._lock:
            self.requests.append(path)
            return _native._fake_answer(
                path,
                sent == (self.client_id, self.client_secret),
                self._ledgers.get(_native._fake_order_id(path) or ""),
                self._failures.popleft() if self._failures else None,
            )
