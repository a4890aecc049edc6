"""Each module's `cases()` gives names and cases. A new event goes in `events.py`."""
