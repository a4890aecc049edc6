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
FindingCode: TypeAlias = Literal[
    "body_reserialized",
    "trailing_newline",
    "line_endings",
    "body_base64",
    "body_repr",
    "text_encoding",
    "dot_separator",
    "hex_signature",
    "secret_quoted",
    "wrong_source",
]
Verdict: TypeAlias = Literal["valid", "stale", "malformed", "explained", "unmatched"]
# end generated

Body: TypeAlias = bytes | bytearray | memoryview | str

# None is refused at construction. The type allows it so that `os.environ.get` needs no cast.
Secret: TypeAlias = str | bytes | Sequence[str | bytes | None] | None

class _HasItems(Protocol):
    def items(self) -> Iterable[tuple[Any, Any]]: ...

Headers: TypeAlias = _HasItems | Iterable[Sequence[Any]] | None
