# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from typing import Literal

QUIET_SECONDS = 60
AUTO_DRAIN_SECONDS = 60
DRAINED_WITH_A_REQUEST = 3
REASON_PATTERN = "[A-Za-z0-9_]{1,64}"
REASON_RULE = "a code of 1 to 64 letters, digits or underscores, such as out_of_stock"

Happened = Literal["finished", "joined", "claimed", "busy", "done", "saved", "overdue", "dead", "taken", "bad_answer", "store_failed", "locked", "conflict", "lost", "missing_table", "disconnected", "timed_out", "raised", "needs_review", "postponed", "raised_after_commit", "unusable"]
Action = Literal["query", "claim", "complete", "release", "run", "enqueue", "begin", "commit", "rollback", "reply", "skip", "raise"]
Level = Literal["warn", "error"]
Notice = Literal["error_hook_failed", "outcome_hook_failed", "still_running", "auto_drain_failed", "shared_namespace"]
Via = Literal["request", "api", "drain", "run", "look"]
StoreKind = Literal["lease", "transaction", "batch"]
Patience = Literal["handlers", "rival"]
Nesting = Literal["none", "other", "blocking"]
