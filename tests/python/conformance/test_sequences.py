"""Which deliveries a Receiver runs, one after another."""

import itertools
import json
from pathlib import Path

import pytest
from conformance.receiving import Shop, vectors_in

import conformance

BY_NAME = {
    v["name"]: v for v in vectors_in("events", "identity", "payloads", "schemes", "successes")
}
MARKS = json.loads((Path(conformance.__file__).parent / "released/marks.json").read_text())
GROUPS = {
    name: list(group)
    for name, group in itertools.groupby(vectors_in("keys"), lambda v: v["name"].rpartition(",")[0])
}
PAID = BY_NAME["payments PAYMENT_SUCCESS_WEBHOOK"]
CONTRADICTED = [v for v in vectors_in("successes") if v["event"]["warnings"]]


def test_a_pending_payment_is_not_fulfilled_and_its_success_is_once():
    shop = Shop("payments", only="PAYMENT_SUCCESS_WEBHOOK")
    pending = BY_NAME["payments PAYMENT_PENDING"]
    replies = [shop.deliver(vector) for vector in [pending, PAID, pending, PAID]]
    assert replies == ["ignored", "handled", "ignored", "duplicate"]
    assert [event.data.payment.payment_status for event in shop.events] == ["SUCCESS"]


def test_a_handled_pending_payment_leaves_its_success_free():
    shop = Shop("payments")
    assert [shop.deliver(v) for v in [BY_NAME["payments PAYMENT_PENDING"], PAID]] == ["handled"] * 2
    assert [event.type for event in shop.events] == ["PAYMENT_PENDING", "PAYMENT_SUCCESS_WEBHOOK"]


@pytest.mark.parametrize("false", CONTRADICTED, ids=lambda vector: vector["name"])
def test_a_false_success_runs_no_success_handler_and_leaves_the_real_one_free(false):
    source, sent = false["source"], false["event"]["raw_type"]
    assert Shop(source, only=sent).deliver(false) == "unreadable_event"
    shop = Shop(source)
    replies = [shop.deliver(vector) for vector in [false, false, BY_NAME[f"{source} {sent}"]]]
    assert replies == ["handled", "duplicate", "handled"]
    assert [event.type for event in shop.events] == ["UNKNOWN", sent]


@pytest.mark.parametrize("name", GROUPS)
def test_each_occurrence_runs_once_in_any_order(name):
    group = GROUPS[name]
    for order in [group, group[::-1]]:
        shop = Shop(group[0]["source"])
        runs = len(group) if name.startswith("own key") else 1
        replies = [shop.deliver(vector) for vector in order * 2]
        assert replies == ["handled"] * runs + ["duplicate"] * (2 * len(group) - runs)


@pytest.mark.parametrize(
    ("real", "copy"),
    [
        ("payments_legacy as JSON", "payments_legacy leaves boundaries unsigned"),
        ("payouts_v1 as a form", "payouts_v1 leaves boundaries unsigned"),
        ("secure_id_legacy as JSON", "secure_id_legacy leaves the time unsigned"),
        ("secure_id_legacy as JSON", "secure_id_legacy leaves the type's spelling unsigned"),
    ],
)
def test_a_rearranged_copy_of_a_handled_delivery_is_a_duplicate(real, copy):
    shop = Shop(BY_NAME[real]["source"])
    assert [shop.deliver(BY_NAME[name]) for name in [real, copy]] == ["handled", "duplicate"]


def test_what_the_first_release_marked_is_a_duplicate():
    replies = {
        name: Shop(BY_NAME[name]["source"], done=[mark]).deliver(BY_NAME[name])
        for name, mark in MARKS.items()
    }
    assert len(replies) > 300
    assert {name: reply for name, reply in replies.items() if reply != "duplicate"} == {}


def test_a_pending_payment_that_the_first_release_marked_leaves_its_success_free():
    assert Shop("payments", done=[MARKS["payments PAYMENT_PENDING"]]).deliver(PAID) == "handled"


def test_a_delivery_that_shares_a_mark_with_the_api_keeps_the_key_that_a_release_marked():
    groups = [group for name, group in GROUPS.items() if name.startswith("one run")]
    assert len(groups) == 5
    for vector in itertools.chain(*groups):
        assert vector["event"]["key"] == vector["event"]["id"]
        assert Shop("payments", done=[vector["event"]["id"]]).deliver(vector) == "duplicate"


def test_a_flagged_payment_is_pending_and_leaves_its_success_free():
    shop = Shop("payments", only="PAYMENT_SUCCESS_WEBHOOK")
    flagged = BY_NAME["a payment that is FLAGGED"]
    assert [shop.deliver(vector) for vector in [flagged, PAID]] == ["ignored", "handled"]
