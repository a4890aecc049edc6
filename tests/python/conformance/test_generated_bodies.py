import json
import os
import pickle

import pytest
from conformance.mutations import generated
from conformance.runner import body_of, canonical, load_vectors, run, verify
from conformance.runtimes import RUNTIMES, disagreements, run_in
from vectors.signer import BODY_SCHEMES, HEADER_SOURCES

from cashfree_webhooks import Record

SEED = int(os.environ.get("SEED", "1"))


@pytest.fixture(scope="module")
def bodies():
    return generated(SEED, 4000)


@pytest.fixture(scope="module")
def report(bodies):
    return run(bodies)


def test_the_bodies_reach_every_source_and_kind_of_outcome(bodies, report):
    kinds = {source: set() for source in [*HEADER_SOURCES, *BODY_SCHEMES]}
    for body, outcome in zip(bodies, report["outcomes"], strict=True):
        event = outcome.get("event")
        kinds[body["source"]].add(event["type"] == "UNKNOWN" if event else outcome["error"])
    assert all(False in seen for seen in kinds.values())
    assert set().union(*kinds.values()) >= {True, "invalid_body", "signature_mismatch"}


@pytest.mark.parametrize("runtime", RUNTIMES)
def test_javascript_agrees_with_python(runtime, bodies, report):
    assert disagreements(bodies, report, run_in(runtime, bodies)) == []


def records_in(value):
    """Reads every field on the way, so each amount and time becomes a Python object."""
    if isinstance(value, Record):
        yield value
        value = [value[name] for name in value]
    if isinstance(value, list):
        for item in value:
            yield from records_in(item)


def test_every_event_can_be_read_printed_and_pickled(bodies, report):
    pairs = zip(bodies, report["outcomes"], strict=True)
    accepted = [body for body, outcome in pairs if "event" in outcome]
    for vector in accepted + [vector for vector in load_vectors() if "event" in vector]:
        event, name = verify(vector), vector["name"]
        assert event.raw == body_of(vector), name
        assert canonical(json.loads(event.to_json())) == canonical(event.to_dict()), name
        assert pickle.loads(pickle.dumps(event)).to_dict() == event.to_dict(), name
        assert repr(event).startswith(type(event).__name__), name
        for record in records_in(event.data):
            assert pickle.loads(pickle.dumps(record)) == record, name
