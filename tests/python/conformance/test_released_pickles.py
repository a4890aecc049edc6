"""Events that commit 76934f9 pickled."""

import gzip
import json
import pickle
from pathlib import Path

import conformance
from cashfree_webhooks import Record

FIXTURE = Path(conformance.__file__).parent / "released/events.pickle.gz"
RELEASED = [
    (name, *pickle.loads(pickled), json.loads(read))
    for name, (pickled, read) in pickle.loads(gzip.decompress(FIXTURE.read_bytes())).items()
]


def lost(old, new, path=""):
    """The paths at which `new` lacks a value of `old`. An enum may be respelt."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [p for key in old for p in lost(old[key], new.get(key, ...), f"{path}.{key}")]
    is_respelt = isinstance(old, str) and old.upper() == new
    return [] if old == new or is_respelt else [path]


def test_a_lost_value_would_be_noticed():
    assert lost({"a": {"b": None, "c": "1"}, "d": "x"}, {"a": {"c": "2"}, "d": "x"}) == [
        ".a.b",
        ".a.c",
    ]


def test_an_event_whose_type_stands_loads_whole():
    standing = [row for row in RELEASED if row[1].type == row[3]["type"]]
    assert len(standing) > 300
    for name, event, _, read in standing:
        assert lost(read, event.to_dict()) == [], name
        assert event.delivery.origin == "webhook", name


def test_pickled_data_loads_whole_whatever_its_event_has_become():
    for name, _, data, read in RELEASED:
        assert lost(read["data"], data.to_dict() if isinstance(data, Record) else data) == [], name


def test_an_event_that_was_typed_keeps_its_id_and_delivery_under_its_corrected_type():
    corrected = [row for row in RELEASED if row[3]["type"] not in ("UNKNOWN", row[1].type)]
    assert {event.type for _, event, _, _ in corrected} == {"PAYMENT_PENDING", "UNKNOWN"}
    for name, event, _, read in corrected:
        kept = {
            key: read[key] for key in ["id", "raw_type", "event_time", "merchant_id", "delivery"]
        }
        assert lost(kept, event.to_dict()) == [], name
        assert event.type == "UNKNOWN" or lost(read["data"], event.data.to_dict()) == [], name


def test_an_event_that_was_unknown_gains_its_type():
    gained = {event.type for _, event, _, read in RELEASED if read["type"] == "UNKNOWN"}
    assert gained == {
        "UNKNOWN",
        "CREDIT_CONFIRMATION",
        "LOW_BALANCE_ALERT",
        "SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS",
        "SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS",
    }
