"""Reads an order's record, writes it, and calls the user. The rules are in `core/src/orders`."""

from __future__ import annotations

import json
from collections.abc import Awaitable, Callable, Sequence
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar, overload

from .. import _native
from .._calls import Calls, Function, Handler, do, do_async
from .._calls.results import Unusable
from .._coroutines import is_awaitable
from .._errors import ConfigurationError, NeedsReview, Postponed
from .._log import log
from .._receiver.dispatcher import dispatcher_of
from .._receiver.handlers import Handling
from .._receiver.nesting import open_query
from .._receiver.routes import Added, argument_counts, checked_handler
from ..stores._rows import answer_in
from ._order import Order, PaymentOrder, RefundOrder, members

if TYPE_CHECKING:
    import typing_extensions

    from .._receiver import Receiver

    _Tx = typing_extensions.TypeVar("_Tx", default=Any)
else:
    _Tx = TypeVar("_Tx")

_Result = TypeVar("_Result")
_OnPaid = TypeVar("_OnPaid", bound=Callable[[PaymentOrder], object])
_OnRefund = TypeVar("_OnRefund", bound=Callable[[RefundOrder], object])
_Amount = Decimal | str | int | float
_Price = _Amount | tuple[_Amount, str] | None
_Priced = _Price | Awaitable[_Price]


class Orders(Generic[_Tx]):
    """Handles a receiver's successful payments, refunds and auto-refunds.

    `price(order, tx)` gives what your own records say that the order costs: rupees, a pair of an
    amount and a currency, or `None` if you have no such order yet. `only(order_id)` is false for
    an order that is not this app's. `accept` names the payments that you fulfil before their
    money is taken. Each function may be async, and may leave out `tx`.
    """

    __module__ = "cashfree_webhooks.orders"

    def __init__(
        self,
        receiver: Receiver[Literal["payments"], _Tx],
        *,
        price: Callable[[PaymentOrder, _Tx], _Priced] | Callable[[PaymentOrder], _Priced],
        only: Callable[[str], object] | None = None,
        accept: Sequence[Literal["cash_on_delivery", "authorization"]] = (),
    ) -> None:
        self._dispatcher = dispatcher = dispatcher_of(receiver)
        event_types = _native._orders_check(
            dispatcher.setup.source,
            dispatcher.transacts,
            dispatcher.setup.has_inbox,
            bool(dispatcher.handlers.built_in),
            accept,
        )
        if not (callable(price) and argument_counts(price)):
            raise _native._invalid_option("price", "a function that takes (order) or (order, tx)")
        if only is not None and not (callable(only) and 1 in argument_counts(only)):
            raise _native._invalid_option("only", "a function that takes (order_id)")
        self._price: Handler = price, checked_handler(dispatcher, price, "order")[1]
        self._only = only
        self._accept = list(accept)
        self._on_paid: list[Handler] = []
        self._on_refund: list[Handler] = []
        self._added = Added()
        dispatcher.database.require("orders")
        for event_type in event_types:
            dispatcher.handlers.add_built_in(event_type, self._handle)

    @overload
    def on_paid(
        self, function: Callable[[PaymentOrder, _Tx], _Result]
    ) -> Callable[[PaymentOrder, _Tx], _Result]: ...
    @overload
    def on_paid(self, function: _OnPaid) -> _OnPaid: ...
    def on_paid(self, function: Function) -> Function:
        """Decorates `function(order, tx)`, which runs once for each order that is paid."""
        self._on_paid.append(checked_handler(self._dispatcher, function, "order"))
        self._added.note(function, "paid orders")
        return function

    @overload
    def on_refund(
        self, function: Callable[[RefundOrder, _Tx], _Result]
    ) -> Callable[[RefundOrder, _Tx], _Result]: ...
    @overload
    def on_refund(self, function: _OnRefund) -> _OnRefund: ...
    def on_refund(self, function: Function) -> Function:
        """Decorates `function(order, tx)`, which runs once for each refund of a paid order."""
        self._on_refund.append(checked_handler(self._dispatcher, function, "order"))
        self._added.note(function, "refunds")
        return function

    def get(self, order_id: str) -> Order:
        """What has been recorded of an order. One with no record is `unpaid`."""
        return do(partial(self._get, order_id))

    async def get_async(self, order_id: str) -> Order:
        """As `get`, under asyncio."""
        return await do_async(partial(self._get, order_id))

    async def _get(self, order_id: str, calls: Calls) -> Order:
        if not isinstance(order_id, str):
            raise _native._invalid_option("order_id", "a string")
        database, query = self._dispatcher.database, open_query(self._dispatcher)
        values: dict[str, str | int] = {"key": _native._orders_key(order_id)}

        async def read(calls: Calls) -> list[Any]:
            # Another connection could wait for the handler that is calling.
            return await (query or partial(database.rows, calls))("read_order", values)

        try:
            stored = answer_in(await calls.work_with(database.client, read)) or ""
        except Unusable:
            expected = "one with a synchronous client when you call get; or else await get_async"
            raise _native._invalid_option("store", expected) from None
        return Order(**members(json.loads(_native._orders_order(order_id, stored))))

    async def _handle(self, handling: Handling) -> BaseException | None:
        calls, event, tx = handling.calls, handling.event, handling.tx
        subject = _logged(_native._orders_subject(event))
        if subject["order_id"] is None:
            return None
        if self._only:
            is_ours, error = await _value_of(calls, (self._only, False), subject["order_id"], tx)
            if error is not None or not is_ours:
                return error

        stored = answer_in(await handling.query("lock_order", {"key": subject["key"]})) or ""
        answer = partial(_native._orders_answer, event, stored, bool(self._on_paid), self._accept)
        try:
            step = _logged(answer([]))["step"]
            if step["do"] == "ask_price":
                asked = PaymentOrder(**members(step["order"]), event=event)  # type: ignore[arg-type]
                price, error = await _value_of(calls, self._price, asked, tx)
                if error is not None:
                    return error
                step = _logged(answer([price]))["step"]
        except ConfigurationError as mistake:
            return Unusable(mistake)

        if "reason" in step:
            return (NeedsReview if step["do"] == "review" else Postponed)(step["reason"])
        if step["do"] == "nothing":
            return None
        await handling.query(
            "write_order", {"key": subject["key"], "before": stored, "record": step["record"]}
        )
        for view in step["calls"]:
            is_refund = "refund" in view
            order = (RefundOrder if is_refund else PaymentOrder)(**members(view), event=event)  # type: ignore[arg-type]
            functions = self._on_refund if is_refund else self._on_paid
            if (error := await calls.call_handlers(functions, order, tx)) is not None:
                return error
        return None


def _logged(text: str) -> Any:
    """An answer of the core's, once its warning is in the log."""
    answer = json.loads(text)
    if answer["warning"]:
        log("warn", answer["warning"])
    return answer


async def _value_of(
    calls: Calls, handler: Handler, subject: object, tx: object
) -> tuple[object, BaseException | None]:
    """What a plain or async function returns, or else what it raises."""
    function, takes_tx = handler
    value: Any = None

    async def finish() -> None:
        nonlocal value
        while is_awaitable(value):
            value = await value

    def start(*arguments: object) -> object:
        nonlocal value
        value = function(*arguments)
        return finish() if is_awaitable(value) else None

    error = await calls.call_handlers([(start, takes_tx)], subject, tx)
    return value, error
