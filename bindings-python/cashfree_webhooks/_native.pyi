from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from types import GenericAlias
from typing import Any, Final, Generic, Literal, TypeVar, final, overload

from typing_extensions import Self, disjoint_base

from . import events
from ._errors import ConfigurationError
from ._steps import Action, Happened, Level, Nesting, Notice, Via
from ._types import Body, FindingCode, Headers, Instrument, Secret, Source, Verdict
from .reconcile._results import Outcome
from .reconcile._transport import Ending
from .stores._database import Database
from .stores._protocol import ClaimResult
from .stores._statements import Operation, Values

_E_co = TypeVar("_E_co", bound=Event, covariant=True)

__version__: str
BANK_NAMES: tuple[str, ...]
WALLET_NAMES: tuple[str, ...]
PRODUCTION_IPS: tuple[str, ...]
SANDBOX_IPS: tuple[str, ...]
_DEFAULT_LEASE: int
_DEFAULT_MAX_BODY_BYTES: int

@final
class Verifier(Generic[_E_co]):
    """Checks that a request came from Cashfree, and reads it. One can serve many threads."""

    # generated: verifier
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["payments"] = "payments",
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPaymentsEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["partner"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPartnerEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["payouts"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPayoutsEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["secure_id"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnySecureIdEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["ppi"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPpiEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["baas"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyBaasEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["partner_legacy"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPartnerLegacyEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["payouts_v1"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPayoutsV1Event]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["auto_collect"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyAutoCollectEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["global_collections"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyGlobalCollectionsEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["subscriptions_v1"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnySubscriptionsV1Event]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["payments_legacy"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyPaymentsLegacyEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Literal["secure_id_legacy"],
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnySecureIdLegacyEvent]: ...
    @overload
    def __new__(
        cls,
        secret: Secret,
        source: Source,
        tolerance: float | None = 300,
        max_body_bytes: int = 1048576,
    ) -> Verifier[events.AnyEvent]: ...
    # end generated
    def __class_getitem__(cls, key: Any) -> GenericAlias: ...
    def verify(self, body: Body, headers: Headers, now: datetime | None = None) -> _E_co:
        """Verifies the body as received, or raises `VerificationError`.

        `now` is the time of receipt, for a delivery that is verified later.
        """

    @property
    def source(self) -> Source: ...
    @property
    def max_body_bytes(self) -> int: ...

@disjoint_base
class Event:
    """An authentic delivery. Each type has a subclass in `cashfree_webhooks.events`."""

    @property
    def type(self) -> str:
        """Cashfree's type string in its main spelling, or `UNKNOWN`."""

    @property
    def raw_type(self) -> str | None:
        """The type as sent."""

    @property
    def id(self) -> str:
        """What the event is about, and its state. Two events can share it, so store `key`."""

    @property
    def key(self) -> str:
        """What to de-duplicate on: equal across retries and versions, and in every release."""

    @property
    def body_version(self) -> str | None:
        """The body's own `version`, if it has one."""

    @property
    def event_time(self) -> datetime | None:
        """When the event happened. It has a time zone only if Cashfree sent one."""

    @property
    def merchant_id(self) -> str | None:
        """The merchant whom the event concerns, in deliveries that name one."""

    @property
    def data(self) -> object: ...
    @property
    def warnings(self) -> list[str]:
        """One line for each value that could not be read, with its path."""

    @property
    def delivery(self) -> Delivery: ...
    @property
    def raw(self) -> bytes:
        """The body's bytes."""

    def to_dict(self) -> dict[str, Any]:
        """Every member but `raw`, with amounts and times as text, ready for `json.dumps`."""

    def to_json(self) -> str: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@final
class Delivery:
    """How an event arrived. Only the timestamp is signed."""

    def __new__(
        cls,
        timestamp_ms: int | None,
        secret_index: int,
        attempt: int | None,
        version: str | None,
        idempotency_key: str | None,
        origin: Literal["webhook", "api"] = "webhook",
    ) -> Self: ...
    @property
    def timestamp_ms(self) -> int | None:
        """The signed timestamp, in epoch milliseconds. The older schemes have none."""

    @property
    def secret_index(self) -> int:
        """Which of the secrets matched, from 0."""

    @property
    def attempt(self) -> int | None: ...
    @property
    def version(self) -> str | None: ...
    @property
    def idempotency_key(self) -> str | None:
        """It differs between versions of one event, so prefer `event.key`."""

    @property
    def origin(self) -> Literal["webhook", "api"]:
        """Whether Cashfree sent the event, or was asked for it."""

    def to_dict(self) -> dict[str, Any]: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@disjoint_base
class Record:
    """An immutable object in an event's data. `record["name"]` also finds undeclared fields."""

    def keys(self) -> list[str]: ...
    def to_dict(self) -> dict[str, Any]:
        """The record as its JSON has it, with amounts and times as text."""

    def __getitem__(self, key: str, /) -> Any: ...
    def __contains__(self, key: object, /) -> bool: ...
    def __iter__(self) -> Iterator[str]: ...
    def __len__(self) -> int: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...

def to_minor_units(amount: Decimal | str | int, currency: str = "INR") -> int:
    """An amount in paise, or another currency's minor unit. Raises `ValueError` if not exact."""

def affects(
    event: events.HealthAlertEvent,
    instrument: Instrument,
    issuer: str | None = None,
    *,
    card_type: events.IncidentCardType | None = None,
    card_scheme: events.IncidentCardScheme | None = None,
) -> bool:
    """Whether an incident covers an instrument and, if given, a bank or wallet."""

def is_ip_allowed(address: str | None, allowed: str | Sequence[str]) -> bool:
    """Whether an address is on a list: "production", "sandbox", or addresses and ranges."""

@final
class _Setup:
    source: Final[Source]
    max_body_bytes: Final[int]
    ttl: Final[int]
    has_inbox: Final[bool]
    warning: Final[str | None]
    fingerprints: Final[list[str]]
    def __new__(
        cls,
        secret: Secret,
        database: Database | None,
        *,
        source: Source,
        tolerance: float | None,
        is_tolerance_given: bool,
        max_body_bytes: int,
        retention: object,
        lease: float,
        allowed_ips: str | Sequence[str] | None,
        trusted_proxies: int | Sequence[str] | None,
        inbox: bool,
        defer: object,
        auto_drain: bool,
        log_error_messages: bool,
    ) -> Self: ...
    def receive(
        self, body: Body, headers: Headers, peer: str | None, now: datetime | None
    ) -> Event | _Refusal: ...
    def main_spelling(self, event_type: str) -> str: ...
    def notice(
        self, name: Notice, key: str, error: tuple[str, str, str] | None
    ) -> tuple[Level, str, str | None]: ...
    def key_values(self, key: str) -> Values | None: ...
    def page_values(self, page: int) -> Values: ...

@final
class _Refusal:
    event: Final[None]

@final
class _Entry:
    event: Final[Event | None]
    members: Final[tuple[Any, ...]]
    def __new__(cls, setup: _Setup, row: object) -> Self: ...

@final
class _Progress:
    action: Final[Action]
    pause_ms: Final[int]
    operation: Final[Operation | None]
    ignores_errors: Final[bool]
    status: Final[int]
    code: Final[str]
    reports: Final[bool]
    via: Final[Literal["request", "inbox", "api"]]
    key: Final[str]
    mark: Final[str]
    last_line: Final[str]
    seconds: Final[float]
    def __new__(
        cls,
        setup: _Setup,
        arrival: Event | _Entry | _Refusal,
        via: Via,
        nesting: Nesting,
        dialect: str | None,
        handlers_by_type: dict[str, Any],
        has_catch_all: bool,
        token: str,
        log: Callable[[Level, str, str | None], None],
    ) -> Self: ...
    def advance(self, happened: Happened, error: tuple[str, str, str] | None = None) -> None: ...
    def give_up(self) -> bool: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> Action | Literal["pause"]: ...
    def values(self, token: str, reason: str | None, error_class: str) -> Values: ...

@final
class _Drain:
    goes_on: Final[bool]
    offset: Final[int]
    members: Final[tuple[int, int]]
    def __new__(cls, limit: int) -> Self: ...
    def count(self, entry: _Entry, ended: _Progress) -> None: ...

@final
class _MemoryMarks:
    def claim(self, key: str, token: str, lease: float, now: float) -> ClaimResult: ...
    def complete(self, key: str, ttl: float, now: float) -> None: ...
    def release(self, key: str, token: str) -> None: ...
    def __len__(self) -> int: ...

def _marks(event: Event | None) -> list[str]: ...
def _unread(fix: str | None) -> _Refusal: ...
def _summary(rows: list[Any]) -> tuple[int, int, float | None, dict[str, int]]: ...
def _cli_step(transcript: str) -> str: ...
def _event_types() -> tuple[dict[str, object], dict[str, list[type]]]: ...
def _restore_event(source: str, raw: bytes, delivery: Delivery) -> Event: ...
def _restore_record(name: str, json: str) -> Record: ...
def _sign(
    body: Body, secret: Secret, source: str, now: datetime | None
) -> tuple[bytes, list[tuple[str, str]]]: ...
def _sample(name: str, source: str | None, overrides: object) -> bytes: ...
def _sample_for_order(id: str, payment: Body | None, overrides: object) -> bytes: ...
def _diagnose(
    body: Body,
    was_parsed: bool,
    headers: Headers,
    secret: Secret,
    source: str,
    now: datetime | None,
) -> tuple[Verdict, str, str, list[tuple[FindingCode, str]]]: ...
def _invalid_option(name: str, expected: str) -> ConfigurationError: ...
def _body_consumed(fix: str) -> ConfigurationError: ...
def _panic() -> None: ...
def _datetime(iso: str) -> datetime: ...
def _orders_check(
    source: str, is_transactional: bool, has_inbox: bool, has_orders: bool, accept: object
) -> list[str]: ...
def _orders_key(order_id: str) -> str: ...
def _orders_order(order_id: str, stored: str) -> str: ...
def _orders_subject(event: Event) -> str: ...
def _orders_answer(
    event: Event, stored: str, has_on_paid: bool, accept: object, prices: list[object]
) -> str: ...

_DEFAULT_API_TIMEOUT: int
_MAX_REPLY_BYTES: int

@final
class _Api:
    def __new__(
        cls,
        environment: str | None,
        base_url: str | None,
        timeout: float,
        merchant_id: str | None,
        source: str,
        retention: float,
        has_memory_store: bool,
        has_inbox: bool,
    ) -> Self: ...
    @property
    def timeout_ms(self) -> int: ...
    @property
    def is_loopback(self) -> bool: ...
    def headers(self, id: str | None, secret: str | None) -> list[tuple[str, str]]: ...
    def begin(self, task: str, id: str, paces: str, now_ms: int) -> _Lookup: ...
    def got(self, memo: str, paces: str, ending: Ending, now_ms: int) -> _Lookup: ...
    def looked(self, memo: str, paces: str, marks: list[bool], now_ms: int) -> _Lookup: ...
    def delivered(self, memo: str, paces: str, codes: list[str], now_ms: int) -> _Lookup: ...

@final
class _Lookup:
    kind: Final[Literal["get", "look", "deliver", "end"]]
    memo: Final[str]
    paces: Final[str]
    url: Final[str]
    pause_ms: Final[int]
    events: Final[list[Event]]
    results: Final[list[tuple[bool, Outcome, Any, tuple[str, str, str] | None, str | None]]]
    order_ids: Final[list[str]]
    error: Final[tuple[str, str, str] | None]

def _fake_add(
    ledger: str | None,
    kind: str,
    id: str,
    status: str,
    merchant_id: str | None,
    serial: int,
    overrides: object,
) -> tuple[str, str]: ...
def _fake_check_failure(status: int, times: int) -> None: ...
def _fake_ledger_name(path: str) -> str | None: ...
def _fake_answer(
    path: str, is_authentic: bool, ledger: str | None, failure: int | None
) -> tuple[int, list[tuple[str, str]], str]: ...
