"""Makes deliveries and a fake API for tests, and explains a signature that does not match."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from .. import _native
from ._fake import FakeApi
from ._orders import sample_payment, sample_refund

if TYPE_CHECKING:
    from datetime import datetime

    from .._types import Body, FindingCode, Headers, Secret, Source, Verdict

__all__ = [
    "Diagnosis",
    "FakeApi",
    "Finding",
    "Signed",
    "diagnose",
    "sample",
    "sample_payment",
    "sample_refund",
    "sign",
]


class Signed(NamedTuple):
    """A delivery, ready to post or to unpack: `receiver.handle(*signed)`."""

    body: bytes
    """The body that was given, with its `signature` field set if the source signs there."""
    headers: dict[str, str]
    """In lower case, `content-type` among them."""


class Finding(NamedTuple):
    """A mistake under which the signature matches."""

    code: FindingCode
    message: str
    """What happened, and the fix."""


class Diagnosis(list[Finding]):
    """The proved findings. An empty list may mean valid or unexplained: read `verdict`."""

    verdict: Verdict
    summary: str
    """The verdict in words. When nothing matched, it lists what is left to check."""

    def __init__(
        self, findings: Iterable[Finding], verdict: Verdict, summary: str, report: str
    ) -> None:
        super().__init__(findings)
        self.verdict = verdict
        self.summary = summary
        self._report = report

    def __repr__(self) -> str:
        return self._report


def sign(
    body: Body,
    secret: str | bytes | None,
    source: Source = "payments",
    now: datetime | None = None,
) -> Signed:
    """Signs a JSON object or a form as `source` would, at the time `now`."""
    signed, headers = _native._sign(body, secret, source, now)
    return Signed(signed, dict(headers))


def sample(
    type: str, source: Source | None = None, overrides: Mapping[str, Any] | None = None
) -> bytes:
    """An unsigned body of this type, as `source` writes it, with made-up values.

    With no source, this takes "payments" if it has the type, or else the first that does.
    `overrides` maps paths in `event.data`, such as "order.order_id", to their values.
    """
    return _native._sample(type, source, {} if overrides is None else overrides)


def diagnose(
    body: Body | Mapping[str, Any],
    headers: Headers,
    secret: Secret,
    source: Source = "payments",
    now: datetime | None = None,
) -> Diagnosis:
    """Tries the usual mistakes, and reports those under which the signature matches.

    It is for a developer at a terminal, never for the request path. `body` may be a parsed object.
    """
    raw = json.dumps(body, default=_plain) if isinstance(body, Mapping) else body
    verdict, summary, report, findings = _native._diagnose(
        raw, raw is not body, headers, secret, source, now
    )
    return Diagnosis((Finding(*found) for found in findings), verdict, summary, report)


def _plain(value: object) -> object:
    # A digit that the float loses only fails to match.
    if isinstance(value, Decimal):
        return float(value)
    if isinstance(value, Mapping):
        return dict(value.items())
    raise _native._invalid_option("body", "bytes, text, or what a JSON or form parser returned")
