"""Writes this folder's fixtures. Run it only with a Python that has the wheel of commit 76934f9.

`marks.json` has the key under which that Receiver marked each vector as done. `events.pickle.gz`
has each event and its data as that release pickled them, and what it read.
"""

import gzip
import json
import pickle
import sys
from pathlib import Path

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parents[1]))

from conformance.receiving import Shop, vectors_in  # noqa: E402

marks, pickles = {}, {}
for vector in vectors_in("events", "identity", "payloads", "schemes", "successes"):
    shop = Shop(vector["source"])
    if "event" in vector and shop.deliver(vector) == "handled":
        [event] = shop.events
        assert not hasattr(event, "key"), "this is a later release"
        pickles[vector["name"]] = pickle.dumps((event, event.data)), event.to_json()
        if event.type != "WEBHOOK":
            [marks[vector["name"]]] = shop.store.done

(HERE / "marks.json").write_text(json.dumps(marks, indent=2) + "\n")
(HERE / "events.pickle.gz").write_bytes(gzip.compress(pickle.dumps(pickles), mtime=0))
