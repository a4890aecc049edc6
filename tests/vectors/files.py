"""The files of vectors: one for each module of cases, with one vector on a line."""

import json
from pathlib import Path

from .cases import events, headers, identity, keys, payloads, schemes, successes, values
from .model import declaration_of

FOLDER = Path(__file__).parent
SNAPSHOT = FOLDER.parent / "snapshots" / "event-ids.json"
KEY_SNAPSHOT = SNAPSHOT.with_name("event-keys.json")


def rendered():
    files = {}
    for module in [events, headers, identity, keys, payloads, schemes, successes, values]:
        vectors = [case.vector(name) for name, case in module.cases()]
        lines = ",\n".join(json.dumps(vector, separators=(",", ":")) for vector in vectors)
        files[f"{module.__name__.rpartition('.')[2]}.json"] = f"[\n{lines}\n]\n"
    return files


def stated_ids():
    return {name: case.vector(name)["event"]["id"] for name, case in events.cases()}


def stated_keys():
    """With each rule, since a vector's body leaves most of a rule's fields null."""
    stated = {}
    for name, case in events.cases():
        event = case.vector(name)["event"]
        stated[name] = [event["key"], declaration_of(case.source, event["type"])["key"]]
    return stated
