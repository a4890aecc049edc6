"""Where a Receiver remembers which events it has handled."""

from ._memory import MemoryStore
from ._protocol import ClaimResult, Store

__all__ = ["ClaimResult", "MemoryStore", "Store"]
