import copy
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone
from decimal import Decimal

import pytest

from cashfree_webhooks import (
    BANK_NAMES,
    WALLET_NAMES,
    ConfigurationError,
    VerificationError,
    Verifier,
    _native,
    affects,
    events,
    to_minor_units,
)
from support.deliveries import SECRET, payment, signed_headers

IST = timezone(timedelta(hours=5, minutes=30))
verifier = Verifier(SECRET)


def verified(body):
    return verifier.verify(body, signed_headers(body))


def test_an_event_has_its_own_class_and_exact_amounts():
    event = verified(payment(payment_amount="90071992547409931.1"))
    assert type(event) is events.PaymentSuccessEvent
    assert isinstance(event, events.AnyPaymentsEvent)
    assert not isinstance(event, events.AnyPayoutsEvent)
    assert repr(event.data.payment.payment_amount) == "Decimal('90071992547409931.10')"
    match event:
        case events.PaymentSuccessEvent(data=events.PaymentData(order=order)):
            assert order.order_id == "order_1042"
        case _:
            pytest.fail("the pattern did not match")


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        ("2026-02-03T04:05:06+0530", datetime(2026, 2, 3, 4, 5, 6, tzinfo=IST)),
        ("2026-02-03T04:05:06.123456789+05:30", datetime(2026, 2, 3, 4, 5, 6, 123456, IST)),
        ("2026-02-03T04:05:06.7Z", datetime(2026, 2, 3, 4, 5, 6, 700000, timezone.utc)),
        ("2026-02-03 04:05", datetime(2026, 2, 3, 4, 5)),
        ("2026-02-03", datetime(2026, 2, 3)),
    ],
)
def test_a_time_keeps_its_offset_and_never_gains_one(sent, expected):
    time = verified(payment(payment_time=sent)).data.payment.payment_time
    assert (time, time.utcoffset()) == (expected, expected.utcoffset())


def test_the_event_time_is_a_datetime():
    assert verified(payment()).event_time == datetime(2026, 3, 2, 11, 4, 5, tzinfo=IST)


def test_nothing_can_be_changed():
    event = verified(payment(extra={"list": ["a"]}))
    before = event.to_json()
    attempt = event.data.payment
    owners = {"id": event, "new": event, "attempt": event.delivery, "payment": event.data}
    for name, owner in (owners | {"payment_amount": attempt, "extra": attempt}).items():
        with pytest.raises(AttributeError):
            setattr(owner, name, 1)
        with pytest.raises(AttributeError):
            delattr(owner, name)
    attempt.extra["list"].clear()
    event.to_dict()["data"].clear()
    assert event.to_json() == before
    assert attempt.extra == {"list": ["a"]}


@pytest.mark.parametrize("made", [events.PaymentSuccessEvent, events.Payment])
def test_only_a_verifier_makes_an_event(made):
    with pytest.raises(TypeError):
        made()


@pytest.mark.parametrize("kind", ["PAYMENT_SUCCESS_WEBHOOK", "NEW_TYPE"])
@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_a_copy_is_equal(clone, kind):
    event = verified(payment(type=kind))
    assert (clone(event), hash(clone(event)), clone(event).raw) == (event, hash(event), event.raw)
    assert clone(event.data) == event.data
    assert clone(event.delivery) == event.delivery


def test_a_pickle_loads_in_a_new_process():
    event = verified(payment())
    program = "import pickle, sys; print(pickle.load(sys.stdin.buffer).to_json())"
    output = subprocess.check_output([sys.executable, "-c", program], input=pickle.dumps(event))
    assert json.loads(output) == event.to_dict()


def test_data_compares_prints_and_unpacks_by_value():
    data = verified(payment(newField=1)).data
    assert data == verified(payment(7100000001, payment_amount="170.0", newField=1)).data
    assert data != verified(payment(newField=2)).data
    assert len({data.order, verified(payment("2")).data.order}) == 1
    assert "order_id='order_1042', order_amount=Decimal('170.00')" in repr(data)
    assert {**data.order}["order_amount"] == Decimal(170)
    assert data.payment.new_field == data.payment["new_field"] == "1"
    assert data.payment.auth_id is None
    with pytest.raises(AttributeError, match="amont"):
        _ = data.payment.amont


def test_a_senders_key_cannot_pose_as_a_method():
    attempt = verified(payment(to_dict="x", __deepcopy__="x")).data.payment
    assert attempt.to_dict()["to_dict"] == attempt["__deepcopy__"] == "x"
    assert copy.deepcopy(attempt) == attempt


def test_minor_units_are_exact_or_raise():
    amounts = [Decimal("19.99"), "1.1", 3, Decimal("1E+2"), "-0.07"]
    assert [to_minor_units(amount) for amount in amounts] == [1999, 110, 300, 10000, -7]
    assert (to_minor_units("170.00", "JPY"), to_minor_units("1.234", "KWD")) == (170, 1234)
    for arguments in [("0.005",), ("lots",), (Decimal("NaN"),), ("1e30",), ("1", "rupees")]:
        with pytest.raises(ValueError, match=r"amount|currency"):
            to_minor_units(*arguments)
    for inexact in [19.99, True, None]:
        with pytest.raises(TypeError):
            to_minor_units(inexact)


def test_what_an_incident_affects():
    card = {"type": "ALL", "scheme": "VISA", "issuers": ["All Banks"]}
    data = {
        "incident": {"id": "1"},
        "instruments": {"upi": {"issuers": ["Axis Bank"]}, "card": card},
    }
    event = verified(json.dumps({"type": "HEALTH_ALERT", "data": data}).encode())
    assert ("Axis Bank" in BANK_NAMES, "Paytm" in WALLET_NAMES) == (True, True)
    assert affects(event, "upi")
    assert affects(event, "upi", "axis bank")
    assert affects(event, "card", "Canara Bank", card_type="DEBIT_CARD", card_scheme="VISA")
    assert not affects(event, "upi", "Canara Bank")
    assert not affects(event, "card", card_scheme="RUPAY")
    assert not affects(event, "wallet")
    for arguments in [(event, "cash"), (verified(payment()), "upi")]:
        with pytest.raises(ConfigurationError):
            affects(*arguments)


def test_an_account_that_was_not_sent_is_none():
    vendor = {"type": "VENDOR_SETTLEMENT_SUCCESS", "data": {"settlement": {"settlement_id": 1}}}
    paid_to = verified(json.dumps(vendor).encode()).data.settlement
    assert (paid_to.account_number, paid_to.ifsc, paid_to.vpa) == (None, None, None)
    details = {"beneficiary_instrument_details": {}}
    data = {"transfer_id": "1", "beneficiary_details": details}
    body = json.dumps({"type": "TRANSFER_SUCCESS", "data": data}).encode()
    payout = Verifier(SECRET, source="payouts").verify(body, signed_headers(body)).data
    assert payout.beneficiary_details.beneficiary_instrument_details.vpa is None


def test_an_incident_takes_a_payments_own_spellings():
    card = {"type": "CREDIT_CARD", "scheme": "MASTER", "issuers": ["Yes Bank Ltd"]}
    data = {"incident": {"id": "1"}, "instruments": {"card": card}}
    event = verified(json.dumps({"type": "HEALTH_ALERT", "data": data}).encode())
    assert affects(event, "card", "YES BANK", card_type="credit_card", card_scheme="mastercard")
    assert not affects(event, "card", card_scheme="visa")


def test_a_panic_is_an_ordinary_exception_and_the_next_call_works():
    with pytest.raises(RuntimeError):
        _native._panic()
    assert verified(payment()).type == "PAYMENT_SUCCESS_WEBHOOK"


def test_threads_share_a_verifier_and_its_events():
    shared = verified(payment())

    def work(number):
        # A large body is verified without the interpreter's lock.
        body = payment(str(number), payment_message="x" * (number % 2 * 50_000))
        with pytest.raises(VerificationError):
            verifier.verify(body + b" ", signed_headers(body))
        return verified(body).data.payment.cf_payment_id, shared.data.order.order_id

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(800))) == [(str(n), "order_1042") for n in range(800)]
