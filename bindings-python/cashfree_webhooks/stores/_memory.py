"""The default store."""

import heapq
import threading
import time

from .._coroutines import never_blocks
from ._options import checked_seconds
from ._protocol import ClaimResult
from ._statements import MEMORY_RETENTION

# More than the one expiry that a write adds, so the sweep outruns any load.
_SWEPT_PER_WRITE = 4


class MemoryStore:
    """Remembers events in this process, until it ends. Threads can share it; workers cannot."""

    def __init__(self, *, retention: float = MEMORY_RETENTION) -> None:
        self.retention = checked_seconds("retention", retention)
        self._lock = threading.Lock()
        # Expiries are on the wall clock, as the Receiver's window is, so that a step in the clock
        # moves both alike.
        self._claims: dict[str, tuple[str, float]] = {}
        self._done: dict[str, float] = {}
        self._soonest_first: list[tuple[float, str]] = []

    @never_blocks
    def claim(self, key: str, token: str, lease: float) -> ClaimResult:
        with self._lock:
            now = time.time()
            if self._done.get(key, now) > now:
                return "done"
            held = self._claims.get(key)
            if held and held[1] > now and held[0] != token:
                return "busy"
            self._claims[key] = (token, now + lease)
            return "claimed"

    @never_blocks
    def complete(self, key: str, token: str, ttl: float) -> None:
        with self._lock:
            now = time.time()
            self._claims.pop(key, None)
            # Each duplicate renews its mark, and a flood of them must not grow the heap.
            if key not in self._done:
                heapq.heappush(self._soonest_first, (now + ttl, key))
            self._done[key] = now + ttl
            if self._soonest_first[0][0] <= now:
                self._sweep(now)

    @never_blocks
    def release(self, key: str, token: str) -> None:
        with self._lock:
            held = self._claims.get(key)
            if held and held[0] == token:
                del self._claims[key]

    def clear(self) -> None:
        """Forgets every event. It is for tests."""
        with self._lock:
            self._claims, self._done, self._soonest_first = {}, {}, []

    def _sweep(self, now: float) -> None:
        for _ in range(_SWEPT_PER_WRITE):
            if not self._soonest_first or self._soonest_first[0][0] > now:
                return
            _, key = heapq.heappop(self._soonest_first)
            if self._done[key] > now:
                heapq.heappush(self._soonest_first, (self._done[key], key))
            else:
                del self._done[key]
