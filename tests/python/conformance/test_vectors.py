import json

import pytest
from conformance.runner import is_expected, load_vectors, outcome_of, run
from conformance.runtimes import RUNTIMES, disagreements, run_in
from vectors import files
from vectors.model import catalogue

VECTORS = load_vectors()
BY_NAME = {vector["name"]: vector for vector in VECTORS}


def test_python_gives_every_expected_outcome():
    report = run(VECTORS)
    assert report["count"] == len(BY_NAME) > 0
    assert {name: outcome_of(BY_NAME[name]) for name in report["failures"]} == {}


@pytest.mark.parametrize("runtime", RUNTIMES)
def test_javascript_gives_every_expected_outcome_in_the_same_words(runtime):
    report = run_in(runtime, VECTORS)
    assert report["failures"] == []
    assert disagreements(VECTORS, run(VECTORS), report) == []


def test_the_runners_notice_a_wrong_outcome():
    accepted, refused = BY_NAME["payments WEBHOOK"], BY_NAME["no signature"]
    wrong = [
        accepted | {"event": accepted["event"] | {"id": "other"}},
        accepted | {"secrets": ["other"]},
        refused | {"error": "invalid_body"},
        refused | {"hint": ["words that no hint has"]},
    ]
    assert not any(is_expected(vector, outcome_of(vector)) for vector in wrong)
    assert len(run_in("node-native", wrong)["failures"]) == len(wrong)


def test_the_files_are_what_the_cases_give():
    committed = {path.name: path.read_text() for path in files.FOLDER.glob("*.json")}
    rendered = files.rendered()
    stale = [name for name in committed | rendered if committed.get(name) != rendered.get(name)]
    assert not stale, "run `make vectors`"


def test_every_event_has_a_vector_for_each_source_and_spelling():
    events = [(vector["source"], vector["event"]) for vector in VECTORS if "event" in vector]
    types = {(source, event["type"]) for source, event in events}
    spellings = {(event["raw_type"], event["type"]) for _, event in events}
    for event in catalogue()["events"]:
        for source in event["sources"]:
            assert (source, event["type"]) in types, "add it to tests/vectors/cases/events.py"
        for name in event["other_names"]:
            assert (name, event["type"]) in spellings, "add it to tests/vectors/cases/identity.py"


def test_no_event_id_has_changed():
    snapshot = json.loads(files.SNAPSHOT.read_text())
    vectors = json.loads((files.FOLDER / "events.json").read_text())
    ids = {vector["name"]: outcome_of(vector)["event"]["id"] for vector in vectors}
    assert {name: ids.get(name) for name in snapshot} == snapshot, (
        "An event.id may never change: people store ids, and would handle a retry twice. "
        "Undo the change, and leave the snapshot as it is."
    )
    assert ids.keys() == snapshot.keys(), "run `make vectors` to record a new event's id"


def test_events_of_one_source_have_different_ids():
    ids = [(name.split()[0], id) for name, id in json.loads(files.SNAPSHOT.read_text()).items()]
    assert len(set(ids)) == len(ids)


def test_no_event_key_or_its_rule_has_changed():
    snapshot = json.loads(files.KEY_SNAPSHOT.read_text())
    assert files.stated_keys() == snapshot, (
        "An event.key may never change: stores hold keys, and would let a retry run twice. "
        "Undo the change. For a new event, run `make vectors`."
    )
    keys = {name: outcome_of(BY_NAME[name])["event"]["key"] for name in snapshot}
    assert keys == {name: key for name, (key, _) in snapshot.items()}


def test_every_key_is_short_ascii():
    keys = [outcome_of(vector)["event"]["key"] for vector in VECTORS if "event" in vector]
    assert all(key.isascii() and key.isprintable() for key in keys)
    assert max(map(len, keys)) == 200
