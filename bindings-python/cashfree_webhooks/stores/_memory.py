"""The default store."""

import threading
import time
from collections import OrderedDict

from ._format import MEMORY_RETENTION
from ._options import checked_seconds
from ._protocol import ClaimResult

# More than the one entry that a write can add, so the sweep outruns any load.
_SWEPT_PER_WRITE = 4


class MemoryStore:
    """Remembers events in this process, until it ends. Threads can share it; workers cannot."""

    def __init__(self, *, retention: float = MEMORY_RETENTION) -> None:
        self.retention = checked_seconds("retention", retention)
        self._lock = threading.Lock()
        # The holder's token, or None once done; and the expiry. That is on the wall clock, as the
        # Receiver's window is, so that a step in the clock moves both alike.
        self._entries: OrderedDict[str, tuple[str | None, float]] = OrderedDict()

    def claim(self, key: str, token: str, lease: float) -> ClaimResult:
        with self._lock:
            now = time.time()
            entry = self._entries.get(key)
            if entry and entry[1] > now and entry[0] != token:
                return "done" if entry[0] is None else "busy"
            self._sweep(now)
            self._entries[key] = (token, now + lease)
            return "claimed"

    def complete(self, key: str, token: str, ttl: float) -> None:
        with self._lock:
            now = time.time()
            self._sweep(now)
            self._entries[key] = (None, now + ttl)

    def release(self, key: str, token: str) -> None:
        with self._lock:
            entry = self._entries.get(key)
            if entry and entry[0] == token:
                del self._entries[key]

    def _sweep(self, now: float) -> None:
        for _ in range(min(_SWEPT_PER_WRITE, len(self._entries))):
            key, entry = self._entries.popitem(last=False)
            if entry[1] > now:
                self._entries[key] = entry
