# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

IS_PING = 1  # The event is the dashboard's test, and has no marks.
IS_UNKNOWN = 2  # The event's type is `UNKNOWN`.
HAS_FORMER_MARK = 4  # The event's first mark is the id that format 1 knew it by, to hold and never complete.
HAS_SIGNED_MARK = 8  # The event has a mark for what an older scheme signed.
HAS_ROUTES = 16  # The receiver has some handler, of whatever type.
HAS_OWN_HANDLER = 32  # The event's own type has a handler.
HAS_CATCH_ALL = 64  # The receiver has a handler for every event.
MISSES_HANDLER = 128  # The type that an `UNKNOWN` event was sent as has a handler.
TRANSACTS = 256  # The store is a `TransactionalStore`.
HAS_INBOX = 512  # The receiver has an inbox.
DEFERS = 1024  # The receiver answers before it handles.
ENQUEUES = 2048  # `defer` is a function.
FROM_REQUEST = 4096  # The event came in a request. With neither this nor the next, it came from the API.
FROM_ENTRY = 8192  # The event came from the inbox.
WAIT_SECONDS = 5  # How long a copy waits for the holder of a lease.
QUIET_SECONDS = 60  # The least time between two log lines of one topic.

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Literal

    Happened = Literal["arrived", "finished", "claimed", "busy", "done", "overdue", "bad_answer", "store_failed", "raised", "unusable", "rolled_back", "conflict", "commit_failed", "raised_after_commit", "hook_failed", "misconfigured", "body_cut_short"]
    Action = Literal["look", "save", "defer", "enqueue", "claim", "run", "transact", "complete", "release", "forget", "reply"]
    Level = Literal["warn", "error"]
