# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

MEMORY_RETENTION = 3600
DURABLE_RETENTION = 604800
MAX_RETENTION = 1576800000
DEFAULT_TIMEOUT = 5
DEFAULT_NAMESPACE = "default"
NAMESPACE_PATTERN = "[A-Za-z0-9_.-]{1,64}"
NAMESPACE_RULE = "1 to 64 letters, digits, dots, hyphens or underscores"
REDIS_PREFIX = "cashfree-webhooks:1:"
PAGE_SIZE = 100
SWEEP_EVERY = 32

REDIS = {
    "claim": "local held = redis.call('GET', KEYS[1]) local mine = 'claimed:' .. ARGV[1] if held == 'done' then return 'done' end if held and held ~= mine then return 'busy' end redis.call('SET', KEYS[1], mine, 'PX', ARGV[2]) return 'claimed'",
    "complete": "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])",
    "release": "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then redis.call('DEL', KEYS[1]) end",
}

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Literal

    Operation = Literal["check", "create", "claim", "complete", "release", "look", "guard", "unguard", "try_mark", "hold", "after_hold", "seal", "mark", "sweep", "clear", "check_inbox", "create_inbox", "save", "defer", "due", "take", "take_now", "forget", "discard", "entry", "entries", "summary", "clear_inbox"]
    Trouble = Literal["missing_table", "busy", "conflict", "lost", "unfit"]
    # The text around each parameter, the parameters' names, and whether it gives rows.
    Statement = tuple[list[str], list[str], bool]
