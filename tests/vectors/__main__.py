"""`make vectors`: rewrites the vectors, and adds new events' ids and keys to their snapshots."""

import json

from .files import FOLDER, KEY_SNAPSHOT, SNAPSHOT, rendered, stated_ids, stated_keys

for name, text in rendered().items():
    (FOLDER / name).write_text(text, encoding="utf-8")

# What is in a snapshot stays as it is.
ids = stated_ids() | json.loads(SNAPSHOT.read_text())
SNAPSHOT.write_text(json.dumps(ids, indent=2, sort_keys=True) + "\n")
keys = stated_keys() | json.loads(KEY_SNAPSHOT.read_text())
lines = ",\n".join(f"  {json.dumps(name)}: {json.dumps(keys[name])}" for name in sorted(keys))
KEY_SNAPSHOT.write_text(f"{{\n{lines}\n}}\n")
