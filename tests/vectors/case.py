"""One delivery and its outcome, and the vector that it becomes."""

import base64
import hashlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from .key import key_of
from .model import as_read, as_sent, shape_of
from .signer import BODY_SCHEMES, php, signature, to_bytes, to_json

SECRET = "vector-secret"
SIGNED_AT_MS = 1_790_000_000_000
TIME = "2026-09-21T19:43:20+05:30"

TYPE_KEYS = {
    **dict.fromkeys(["secure_id", "secure_id_legacy", "ppi"], "event_type"),
    **dict.fromkeys(["payouts_v1", "auto_collect", "global_collections"], "event"),
    "subscriptions_v1": "cf_event",
}


def header_pair(prefix):
    return lambda signed, time: [[f"{prefix}signature", signed], [f"{prefix}timestamp", time]]


def unchanged(body):
    return body


@dataclass(frozen=True)
class Case:
    source: str
    type: object
    data: object
    id: str
    """`{hash}` stands for the SHA-256 of what was signed."""

    # The body.
    is_flat: bool = False
    time: object = TIME
    """Sent in the envelope. For a flat body, only what `event_time` must be."""
    extra: dict = field(default_factory=dict)
    """More top-level fields, which must stay out of `data`."""
    arrange: Callable = unchanged
    form: str | None = None
    """How a form nests its fields: "brackets", "dots" or "json". None sends JSON."""
    before_signing: Callable = unchanged
    after_signing: Callable = unchanged
    padded_to: int = 0

    # The signature.
    signed_with: str = SECRET
    timestamp: str = str(SIGNED_AT_MS)
    headers: Callable | None = None
    """From the signature and the timestamp to the headers. Given, it keeps both out of the body."""
    more_headers: list = field(default_factory=list)

    # The verifier.
    verified_as: str | None = None
    secrets: tuple = (SECRET,)
    options: dict = field(default_factory=dict)
    age_ms: int = 1000

    # The outcome.
    contradicts: str | None = None
    """The success type that this was sent as, if its status made it `UNKNOWN`."""
    body_version: str | None = None
    merchant_id: str | None = None
    warnings: tuple = ()
    delivery: dict = field(default_factory=dict)
    error: str | None = None
    hint: tuple = ()

    def but(self, **changes):
        return replace(self, **changes)

    def refused(self, code, *hint, **changes):
        return replace(self, error=code, hint=hint, **changes)

    def fields(self):
        sent_type, data, time = as_sent(self.type), as_sent(self.data), as_sent(self.time)
        key = "event" if self.is_flat and self.source == "partner" else TYPE_KEYS.get(self.source)
        named = {key or "type": sent_type} if sent_type else {}
        payload = data if self.is_flat else {"data": data, **({"event_time": time} if time else {})}
        return self.arrange({**named, **payload, **self.extra})

    def encode(self, fields):
        if self.form is None:
            return to_bytes(to_json(fields))
        return urlencode(form_fields(fields, self.form), errors="surrogateescape").encode()

    def request(self):
        """The body, the headers, and the bytes that an id may hash."""
        fields, scheme = self.fields(), BODY_SCHEMES.get(self.source)
        if scheme is None:
            body = self.before_signing(self.encode(fields))
            hashed = body.ljust(self.padded_to)
            signed = signature(self.signed_with, self.timestamp.encode() + hashed)
            headers = (self.headers or header_pair("x-webhook-"))(signed, self.timestamp)
        else:
            is_posted = self.form and self.source != "secure_id_legacy"
            message = to_bytes(scheme(form_fields(fields, self.form) if is_posted else fields))
            signed = signature(self.signed_with, message)
            headers = self.headers(signed, self.timestamp) if self.headers else []
            body = self.encode(fields if self.headers else {**fields, "signature": signed})
            hashed = (as_sent(self.type) or "").encode() + b"\n" + message
        return self.after_signing(body), headers + self.more_headers, hashed

    def event(self, hashed):
        event_type = as_read(self.type)
        event_id = self.id.replace("{hash}", hashlib.sha256(hashed).hexdigest())
        event = {
            "type": event_type,
            "raw_type": as_sent(self.type),
            "id": event_id,
            "key": None,
            "body_version": self.body_version,
            "event_time": as_read(self.time),
            "merchant_id": self.merchant_id,
            "data": as_read(self.data, shape_of(self.verified_as or self.source, event_type)),
            "warnings": list(self.warnings),
            "delivery": {
                "timestamp_ms": None if self.source in BODY_SCHEMES else SIGNED_AT_MS,
                "secret_index": 0,
                **dict.fromkeys(["attempt", "version", "idempotency_key"]),
                "origin": "webhook",
                **self.delivery,
            },
        }
        is_of_body = "{hash}" in self.id and self.source not in BODY_SCHEMES
        source, body = self.verified_as or self.source, hashed if is_of_body else None
        return event | {"key": key_of(event, source, self.contradicts or event_type, body)}

    def inputs(self, name):
        body, headers, _ = self.request()
        try:
            content = {"body": body.decode()}
        except UnicodeDecodeError:
            content = {"body_base64": base64.b64encode(body).decode()}
        return {
            "name": name,
            "source": self.verified_as or self.source,
            "secrets": list(self.secrets),
            "options": self.options,
            "now_ms": SIGNED_AT_MS + self.age_ms,
            "headers": headers,
            **content,
            **({"padded_to": self.padded_to} if self.padded_to else {}),
        }

    def vector(self, name):
        if self.error:
            return {**self.inputs(name), "error": self.error, "hint": list(self.hint)}
        return {**self.inputs(name), "event": self.event(self.request()[2])}


def form_fields(fields, nesting):
    flat = {}

    def add(name, value):
        if not isinstance(value, dict | list):
            flat[name] = php(value)
        elif nesting == "json":
            flat[name] = to_json(value)
        else:
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                add(f"{name}.{key}" if nesting == "dots" else f"{name}[{key}]", item)

    for name, value in fields.items():
        add(name, value)
    return flat
