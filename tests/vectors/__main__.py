"""`make vectors`: rewrites the vectors, and adds the ids of new events to their snapshot."""

import json

from .files import FOLDER, SNAPSHOT, rendered, stated_ids

for name, text in rendered().items():
    (FOLDER / name).write_text(text, encoding="utf-8")

# An id that is in the snapshot stays as it is.
ids = stated_ids() | json.loads(SNAPSHOT.read_text())
SNAPSHOT.write_text(json.dumps(ids, indent=2, sort_keys=True) + "\n")
