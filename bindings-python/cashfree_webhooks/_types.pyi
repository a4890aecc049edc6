"""Aliases that exist only for type checkers."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, Protocol, TypeAlias

# generated: names
Source: TypeAlias = Literal[
    "payments",
    "partner",
    "payouts",
    "secure_id",
    "ppi",
    "baas",
    "partner_legacy",
    "payouts_v1",
    "auto_collect",
    "global_collections",
    "subscriptions_v1",
    "payments_legacy",
    "secure_id_legacy",
]
Instrument: TypeAlias = Literal["upi", "net_banking", "wallet", "card"]
# end generated

Body: TypeAlias = bytes | bytearray | memoryview | str

# None is refused at construction. The type allows it so that `os.environ.get` needs no cast.
Secret: TypeAlias = str | bytes | Sequence[str | bytes | None] | None

class _HasItems(Protocol):
    def items(self) -> Iterable[tuple[Any, Any]]: ...

Headers: TypeAlias = _HasItems | Iterable[Sequence[Any]] | None
