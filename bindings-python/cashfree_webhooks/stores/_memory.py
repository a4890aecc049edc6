"""The default store."""

import time

from .._coroutines import never_blocks
from .._native import _MemoryMarks
from ._options import checked_seconds
from ._protocol import ClaimResult
from ._statements import MEMORY_RETENTION


class MemoryStore:
    """Remembers events in this process, until it ends. Threads can share it; workers cannot."""

    def __init__(self, *, retention: float = MEMORY_RETENTION) -> None:
        self.retention = checked_seconds("retention", retention)
        self._marks = _MemoryMarks()

    @never_blocks
    def claim(self, key: str, token: str, lease: float) -> ClaimResult:
        # The wall clock, as for the Receiver's window, so that a step in it moves both alike.
        return self._marks.claim(key, token, lease, time.time())

    @never_blocks
    def complete(self, key: str, token: str, ttl: float) -> None:
        self._marks.complete(key, ttl, time.time())

    @never_blocks
    def release(self, key: str, token: str) -> None:
        self._marks.release(key, token)

    def clear(self) -> None:
        """Forgets every event. It is for tests."""
        self._marks = _MemoryMarks()
