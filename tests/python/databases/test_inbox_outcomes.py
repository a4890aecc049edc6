"""What people are told: why an entry waits, what needs their review, and each outcome."""

import json
import re
import time
import uuid

import pytest

from cashfree_webhooks.testing import FakeApi
from databases.clients import WITH_INBOX
from databases.inspection import FORMATS
from databases.workers import (
    DUPLICATE,
    HANDLED,
    HANDLER_FAILED,
    NEEDS_REVIEW,
    STORED,
    key_of,
    new_order,
)
from support.deliveries import payment, signed_headers

CLIENTS = WITH_INBOX
HOUR = 3600
CUSTOMER = "Asha Rao, 9876543210"
REVIEW = ("write", "review out_of_stock")
IN_REVIEW = ("dead", "out_of_stock", "NeedsReview")


@pytest.fixture
def shop(shop):
    """Each test has an empty inbox."""
    with shop.using(namespace=uuid.uuid4().hex, inbox=True):
        yield shop


@pytest.fixture
def said(shop):
    """Gives the rest of each line that has started with some words during this test."""
    start = len(shop.first.output())
    return lambda words: re.findall(f"^{words} (.*)$", shop.first.output()[start:], re.MULTILINE)


@pytest.fixture(scope="module")
def api():
    with FakeApi() as fake:
        yield fake


def paid_order(api):
    order = new_order()
    api.add_payment(order, "SUCCESS", {"payment.cf_payment_id": order})
    return order


def test_an_event_that_needs_review_waits_for_a_person_and_then_runs_once(shop, said):
    worker, order = shop.first, new_order()
    plan = REVIEW if shop.client.transacts else REVIEW[1:]
    assert worker.deliver(order, *plan) == NEEDS_REVIEW
    assert worker.call("reasons") == [{key_of(order): [*IN_REVIEW, None]}, {"out_of_stock": 1}]
    assert (worker.call("summary")[:2], shop.credits(order)) == ([0, 1], 0)
    assert [hook.partition(":")[0] for hook in said("hook")] == ["NeedsReview"]
    (line,) = said("log ERROR")
    assert f"{key_of(order)}: needs_review, with the reason out_of_stock" in line

    shop.let_pass(HOUR)
    assert (worker.drain(), shop.runs(order)) == ((0, 0), 1)
    assert worker.deliver(order, *plan) == NEEDS_REVIEW
    assert worker.run(order, "review wrong_amount") == "needs_review"
    assert worker.reasons() == {key_of(order): ("dead", "wrong_amount", "NeedsReview")}

    assert [worker.run(order), worker.run(order)] == ["handled", "duplicate"]
    assert (worker.deliver(order), shop.credits(order), shop.stored()) == (DUPLICATE, 1, {})


def test_a_drain_and_the_return_url_can_send_an_event_to_review_too(shop, api):
    worker, deferred, returned = shop.first, new_order(), paid_order(api)
    assert worker.deliver(deferred, defer=True) == STORED
    assert worker.drain({deferred: REVIEW[1:]}) == (0, 1)
    worker.confirm(returned, api, *REVIEW[1:])
    assert worker.reasons() == {key_of(deferred): IN_REVIEW, key_of(returned): IN_REVIEW}
    assert [worker.run(order) for order in (deferred, returned)] == ["handled"] * 2
    assert (shop.credits(deferred), shop.credits(returned), shop.stored()) == (1, 1, {})


def test_without_an_inbox_needs_review_is_an_ordinary_failure(shop, said):
    order = new_order()
    assert shop.first.deliver(order, *REVIEW[1:], inbox=False) == HANDLER_FAILED
    assert "Turn on the inbox" in said("log ERROR")[0]
    assert (shop.first.entries(), shop.first.deliver(order)) == ([], HANDLED)


def test_an_entry_says_why_it_waits_and_when_it_runs_next(shop):
    worker = shop.first
    failed, deferred, unreadable = orders = [new_order() for _ in range(3)]
    before = time.time()
    assert worker.deliver(failed, "raise no stock") == HANDLER_FAILED
    assert worker.deliver(deferred, defer=True) == STORED
    body = payment(unreadable, unreadable, payment_amount="1,700.00")
    assert worker.deliver(unreadable, body=body) == (500, "unreadable_event")
    entries, counts = worker.call("reasons")
    error = "ValueError" if shop.client.runtime == "py" else "RangeError"
    assert [entry[:3] for entry in entries.values()] == [
        ["waiting", "handler_failed", error],
        ["waiting", "stored", None],
        ["waiting", "unreadable_event", None],
    ]
    assert counts == {"handler_failed": 1, "stored": 1, "unreadable_event": 1}
    due = [entries[key_of(order)][3] for order in orders[:2]]
    assert before + 59 < due[0] < time.time() + 76
    assert before - 1 < due[1] < time.time() + 1


def test_a_damaged_entry_is_unreadable_and_holds_up_no_other(shop, said):
    worker, order = shop.first, new_order()
    assert worker.deliver(order, defer=True) == STORED
    row = json.loads((FORMATS / "inbox-1.json").read_text())["rows"][0]
    row |= {"namespace": worker.options["namespace"], "received_at": int(time.time() * 1000)}
    damages = [{"body": "AAAA"}, {"body": "#"}, {"delivery": "{"}, {"delivery": "[]"}]
    keys = [key_of(str(number)) for number in range(len(damages))]
    for key, damage in zip(keys, damages, strict=True):
        shop.database.add_entry({**row, "event_key": key, **damage})
    assert (worker.drain(), shop.credits(order)) == ((1, 4), 1)
    assert worker.reasons() == dict.fromkeys(keys, ("waiting", "unreadable_event", None))
    assert worker.run("0", outcomes="tell") == "unreadable_event"
    assert said("outcome")[0].startswith("inbox 500 unreadable_event - ")
    assert [worker.call("discard", key) for key in keys] == [True] * 4


@pytest.mark.parametrize("hook", ["tell", "raise"])
def test_the_outcome_hook_sees_each_way_in_once_and_changes_nothing(shop, said, api, hook):
    worker, expected = shop.first, []

    def expect(via, reply, order=None):
        expected.append(f"{via} {reply[0]} {reply[1]} {key_of(order) if order else '-'}")
        return reply

    good, failed, reviewed, deferred = (new_order() for _ in range(4))
    returned = paid_order(api)
    forged = signed_headers(payment(good, good), "another secret")
    unhandled = payment(good, good, type="PAYMENT_FAILED_WEBHOOK", payment_status="FAILED")
    with shop.using(outcomes=hook):
        assert worker.deliver(good) == expect("request", HANDLED, good)
        assert worker.deliver(good) == expect("request", DUPLICATE, good)
        for _ in range(2):
            reply = worker.deliver(good, headers=forged)
            assert reply == expect("request", (400, "signature_mismatch"))
        assert worker.deliver(good, body=unhandled) == (200, "ignored")
        expected.append(f"request 200 ignored payments:PAYMENT_FAILED_WEBHOOK:{good}:FAILED")
        assert worker.deliver(failed, "raise") == expect("request", HANDLER_FAILED, failed)
        assert worker.deliver(reviewed, *REVIEW[1:]) == expect("request", NEEDS_REVIEW, reviewed)
        assert worker.deliver(deferred, defer=True) == expect("request", STORED, deferred)
        assert worker.drain() == (1, 0)
        expect("inbox", HANDLED, deferred)
        assert worker.run(failed, "raise") == expect("inbox", HANDLER_FAILED, failed)[1]
        assert worker.run(reviewed) == expect("inbox", HANDLED, reviewed)[1]
        assert worker.confirm(returned, api) == expect("api", HANDLED, returned)[1]
        assert worker.confirm(returned, api) == expect("api", DUPLICATE, returned)[1]
    told = [line.rpartition(" ") for line in said("outcome")]
    assert [outcome for outcome, _, _ in told] == expected
    assert all(0 <= float(seconds) < 100 for _, _, seconds in told)
    failures = [line for line in said("log ERROR") if "an outcome hook raised" in line]
    assert len(failures) == (len(expected) if hook == "raise" else 0)


def test_no_customers_text_reaches_an_entrys_reason_or_the_log(shop):
    worker, start = shop.first, len(shop.first.output())
    steps = [f"raise {CUSTOMER}", f"review {CUSTOMER}"]
    if shop.client.transacts:
        # The database quotes the key that it refuses.
        worker.deliver(new_order(), f"insert {CUSTOMER}")
        steps.append(f"insert {CUSTOMER}")
    with shop.using(outcomes="raise"):
        plans = {new_order(): [step] for step in steps}
        for order, (step,) in plans.items():
            body = payment(order, order, payment_message=CUSTOMER)
            assert worker.deliver(order, step, body=body)[0] == 500
        shop.let_pass(100 * HOUR)
        assert worker.drain(plans) == (0, len(steps))
    assert {reason for _, reason, _ in worker.reasons().values()} == {"handler_failed"}
    # The error hook is the one place that gets an error whole, with the database's further lines.
    logged = re.sub(r"^(hook |DETAIL: |\[).*$", "", worker.output()[start:], flags=re.MULTILINE)
    assert "A handler raised an error" in logged
    assert not re.search("Asha|9876543210", logged + str(worker.call("reasons")))
