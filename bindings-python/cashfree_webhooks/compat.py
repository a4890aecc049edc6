"""A drop-in for the webhook check of the `cashfree-pg` SDK. Like it, this checks no age."""

from __future__ import annotations

import json
from enum import Enum
from functools import partial
from typing import TYPE_CHECKING, Any, Protocol

from ._errors import VerificationError
from ._native import Verifier

if TYPE_CHECKING:
    from ._types import Body, Secret

__all__ = ["CFEnvironment", "Cashfree", "PGWebhookEvent"]

_MISMATCH = "Generated signature and received signature did not match."

# The SDK has no limit, and this is the largest that a Verifier takes.
_MAX_BODY_BYTES = 1 << 28


class CFEnvironment(Enum):
    """Accepted, and not used: the secret alone decides what verifies."""

    SANDBOX = 1
    PRODUCTION = 2


class PGWebhookEvent:
    """The body's `type`, the body as passed, and the body as `json.loads` reads it."""

    def __init__(self, type: str | None, rawBody: Body, object: Any) -> None:
        self.type = type
        self.raw = rawBody
        self.object = object


def _verify(
    settings: Cashfree | type[Cashfree], signature: str | None, rawBody: Body, timestamp: str | None
) -> PGWebhookEvent:
    verifier = Verifier(settings.XClientSecret, tolerance=None, max_body_bytes=_MAX_BODY_BYTES)
    try:
        verifier.verify(
            rawBody, {"x-webhook-signature": signature, "x-webhook-timestamp": timestamp}
        )
    except VerificationError as refusal:
        # Only an authentic body is parsed, and the SDK leaves that one to the JSON parser.
        if refusal.code != "invalid_body":
            raise VerificationError(refusal.code, _MISMATCH, refusal.hint) from None
    parsed = json.loads(rawBody if isinstance(rawBody, str) else bytes(rawBody))
    return PGWebhookEvent(parsed.get("type") if isinstance(parsed, dict) else None, rawBody, parsed)


class _Verify(Protocol):
    def __call__(
        self, signature: str | None, rawBody: Body, timestamp: str | None
    ) -> PGWebhookEvent: ...


class _OnClassOrInstance:
    def __get__(self, instance: Cashfree | None, owner: type[Cashfree]) -> _Verify:
        return partial(_verify, owner if instance is None else instance)


class Cashfree:
    """Takes its secret from the constructor, an instance attribute or the class attribute."""

    SANDBOX = XSandbox = CFEnvironment.SANDBOX
    PRODUCTION = XProduction = CFEnvironment.PRODUCTION

    XEnvironment: CFEnvironment = CFEnvironment.SANDBOX
    XClientId: str | None = None
    XClientSecret: Secret = None
    XPartnerKey: str | None = None
    XClientSignature: str | None = None
    XPartnerMerchantId: str | None = None

    def __init__(
        self,
        XEnvironment: CFEnvironment | None = None,
        XClientId: str | None = None,
        XClientSecret: Secret = None,
        XPartnerKey: str | None = None,
        XClientSignature: str | None = None,
        XPartnerMerchantId: str | None = None,
    ) -> None:
        given = {
            "XEnvironment": XEnvironment,
            "XClientId": XClientId,
            "XClientSecret": XClientSecret,
            "XPartnerKey": XPartnerKey,
            "XClientSignature": XClientSignature,
            "XPartnerMerchantId": XPartnerMerchantId,
        }
        vars(self).update((name, value) for name, value in given.items() if value)

    PGVerifyWebhookSignature = _OnClassOrInstance()
    """`(signature, rawBody, timestamp)`. Raises `VerificationError` with the SDK's message."""
