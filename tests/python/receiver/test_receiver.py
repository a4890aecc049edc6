"""What only Python can get wrong: imports, kinds of function, exits and logging."""

import asyncio
import functools
import logging
import pickle
import subprocess
import sys

import pytest

from cashfree_webhooks import (
    PRODUCTION_IPS,
    SANDBOX_IPS,
    ConfigurationError,
    Receiver,
    Reply,
    is_ip_allowed,
)
from cashfree_webhooks.stores import MemoryStore
from support.deliveries import SECRET, payment, signed_headers

PAID = "PAYMENT_SUCCESS_WEBHOOK"
HANDLED = Reply(200, "handled")
MISCONFIGURED = Reply(500, "misconfigured")


def delivery():
    return payment(), signed_headers(payment())


@pytest.fixture(params=["handle", "handle_async"])
def deliver(request):
    if request.param == "handle":
        return lambda receiver: receiver.handle(*delivery())
    return lambda receiver: asyncio.run(receiver.handle_async(*delivery()))


def test_the_import_loads_only_what_is_used():
    program = """
import sys, cashfree_webhooks
print([name for name in ("logging", "asyncio") if name in sys.modules])
print("Receiver" in dir(cashfree_webhooks), hasattr(cashfree_webhooks, "Reciever"))
print(cashfree_webhooks.Receiver("key").handle(b"", {}).status, "asyncio" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.splitlines() == ["[]", "True False", "400 False"]
    assert "refused: missing_signature" in done.stderr


def test_decorators_return_the_function():
    def function(*arguments):
        pass

    receiver = Receiver(SECRET)
    for decorator in (receiver.on(PAID), receiver.on_any, receiver.on_error):
        assert decorator(function) is function


def generator(*arguments):
    yield


async def async_generator(*arguments):
    yield


@pytest.mark.parametrize(
    "function",
    [generator, async_generator, functools.partial(generator), None, lambda: 0, lambda a, b, c: 0],
)
def test_what_could_never_run_is_refused_at_registration(function):
    receiver = Receiver(SECRET)
    for decorator in (receiver.on(PAID), receiver.on_any, receiver.on_error):
        with pytest.raises(ConfigurationError, match="the handler"):
            decorator(function)


def test_on_needs_a_type_and_store_an_instance():
    with pytest.raises(ConfigurationError, match="the event type"):
        Receiver(SECRET).on(lambda event: None)
    with pytest.raises(ConfigurationError, match="store"):
        Receiver(SECRET, store=MemoryStore)


def test_every_kind_of_async_handler_really_runs(deliver):
    runs = []

    async def handler(event):
        await asyncio.sleep(0)
        runs.append(event.type)

    async def forgets_to_await(event):
        return handler(event)

    class Callable:
        async def __call__(self, event):
            await handler(event)

    receiver = Receiver(SECRET)
    kinds = [handler, functools.partial(handler), lambda event: handler(event), Callable()]
    for kind in [*kinds, forgets_to_await]:
        receiver.on(PAID)(kind)
    assert deliver(receiver) == HANDLED
    assert runs == [PAID] * 5


@pytest.mark.filterwarnings("error")
def test_handle_inside_a_loop_cannot_run_an_async_handler(caplog):
    receiver, runs = Receiver(SECRET), []

    @receiver.on(PAID)
    async def paid(event):
        runs.append(event.type)

    async def main():
        return receiver.handle(*delivery()), await receiver.handle_async(*delivery())

    assert asyncio.run(main()) == (MISCONFIGURED, HANDLED)
    assert runs == [PAID]
    assert "await handle_async" in caplog.text


@pytest.mark.filterwarnings("error")
def test_handle_refuses_an_async_store(caplog):
    class AsyncStore(MemoryStore):
        async def claim(self, *arguments):
            return "claimed"

    receiver, runs, errors = Receiver(SECRET, store=AsyncStore()), [], []
    receiver.on_any(runs.append)
    receiver.on_error(lambda error, event: errors.append(error.code))
    assert receiver.handle(*delivery()) == MISCONFIGURED
    assert (runs, errors) == ([], ["invalid_option"])
    assert "await handle_async" in caplog.text


def failing_once(error):
    receiver, errors, reported = Receiver(SECRET), [error], []
    receiver.on_error(lambda error, event: reported.append(error))

    @receiver.on(PAID)
    def paid(event):
        if errors:
            raise errors.pop()

    return receiver, reported


@pytest.mark.parametrize("kind", [KeyboardInterrupt, SystemExit, GeneratorExit])
def test_an_exit_releases_the_claim_and_goes_on(deliver, kind):
    receiver, reported = failing_once(kind())
    with pytest.raises(kind):
        deliver(receiver)
    assert reported == []
    assert deliver(receiver) == HANDLED


class Awkward(Exception):
    def __bool__(self):
        return False

    def __str__(self):
        raise ValueError


@pytest.mark.parametrize(
    "error", [StopIteration(), Awkward(), ConfigurationError("invalid_option", "", "")], ids=type
)
def test_any_exception_is_a_failure(deliver, error):
    receiver, reported = failing_once(error)
    assert deliver(receiver) == Reply(500, "handler_failed")
    assert reported == [error]
    assert deliver(receiver) == HANDLED


def test_the_log_locates_a_failure_without_its_messages(deliver, caplog):
    receiver = Receiver(SECRET)

    def look_up(order_id):
        return {}[order_id]

    @receiver.on(PAID)
    def fulfil(event):
        try:
            look_up(event.data.order.order_id)
        except KeyError as error:
            raise LookupError(event.data.order.order_id) from error

    deliver(receiver)
    for part in ("LookupError", "in fulfil", "Caused by KeyError", "in look_up", __file__):
        assert part in caplog.text
    assert "order_1042" not in caplog.text


@pytest.mark.parametrize("logs_messages", [False, True])
def test_the_log_has_no_source_text_and_a_message_only_if_asked(deliver, caplog, logs_messages):
    receiver = Receiver(SECRET, **({"log_error_messages": True} if logs_messages else {}))

    @receiver.on(PAID)
    def fulfil(event):
        raise LookupError(event.data.order.order_id, len("a-literal-key"))

    deliver(receiver)
    assert "a-literal-key" not in caplog.text
    assert ("order_1042" in caplog.text) == logs_messages


def test_a_sandbox_key_beside_a_production_one_is_warned_of(caplog):
    Receiver(["cfsk_ma_prod_old", "cfsk_ma_prod_new", "another"])
    assert caplog.messages == []
    Receiver(["cfsk_ma_prod_one", "cfsk_ma_test_two"])
    assert "both a sandbox and a production key" in caplog.text
    assert "cfsk" not in caplog.text


def test_a_broken_log_handler_changes_nothing(deliver, monkeypatch):
    class Broken(logging.Handler):
        def emit(self, record):
            raise OSError

    monkeypatch.setattr(logging.getLogger("cashfree_webhooks"), "handlers", [Broken()])
    receiver, _ = failing_once(ValueError())
    assert [deliver(receiver).status, deliver(receiver).status] == [500, 200]


def test_a_bad_argument_is_a_500_with_its_fix(caplog):
    receiver = Receiver(SECRET)
    assert receiver.handle(*delivery(), ("127.0.0.1", 4431)) == MISCONFIGURED
    assert receiver.handle(*delivery(), now=1_790_000_000) == MISCONFIGURED
    assert receiver.handle(payment(), 7) == MISCONFIGURED
    fixes = ["the address", "a time zone", "the request's headers"]
    for fix, line in zip(fixes, caplog.messages, strict=True):
        assert fix in line


def test_the_secret_stays_inside():
    receiver = Receiver(SECRET, "payouts", max_body_bytes=10)
    assert (receiver.source, receiver.max_body_bytes) == ("payouts", 10)
    assert repr(receiver) == "Receiver(source='payouts')"
    assert SECRET not in repr(vars(receiver))
    with pytest.raises(TypeError):
        pickle.dumps(receiver)


def test_is_ip_allowed():
    assert PRODUCTION_IPS == ("52.66.101.190", "3.109.102.144", "18.60.134.245", "18.60.183.142")
    assert SANDBOX_IPS == ("52.66.25.127", "15.206.45.168")
    assert is_ip_allowed("::ffff:52.66.101.190", "production")
    assert is_ip_allowed("10.1.2.3:80", (*SANDBOX_IPS, "10.0.0.0/8"))
    for address in ("52.66.25.127", None, "", "\ud800"):
        assert not is_ip_allowed(address, "production")
    for allowed in ([], None, ["10.0.0"]):
        with pytest.raises(ConfigurationError, match="allow-list"):
            is_ip_allowed("10.0.0.1", allowed)
