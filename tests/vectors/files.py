"""The files of vectors: one for each module of cases, with one vector on a line."""

import json
from pathlib import Path

from .cases import events, headers, identity, payloads, schemes, values

FOLDER = Path(__file__).parent
SNAPSHOT = FOLDER.parent / "snapshots" / "event-ids.json"


def rendered():
    files = {}
    for module in [events, headers, identity, payloads, schemes, values]:
        vectors = [case.vector(name) for name, case in module.cases()]
        lines = ",\n".join(json.dumps(vector, separators=(",", ":")) for vector in vectors)
        files[f"{module.__name__.rpartition('.')[2]}.json"] = f"[\n{lines}\n]\n"
    return files


def stated_ids():
    return {name: case.vector(name)["event"]["id"] for name, case in events.cases()}
