# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from typing import Literal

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
SCHEMA_MARKER = "@schema."
SOURCES = ["payments", "partner", "payouts", "secure_id", "ppi", "baas", "partner_legacy", "payouts_v1", "auto_collect", "global_collections", "subscriptions_v1", "payments_legacy", "secure_id_legacy"]

REDIS = {
    "claim": "local held = redis.call('GET', KEYS[1]) local mine = 'claimed:' .. ARGV[1] if held == 'done' then return 'done' end if held and held ~= mine then return 'busy' end redis.call('SET', KEYS[1], mine, 'PX', ARGV[2]) return 'claimed'",
    "complete": "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])",
    "release": "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then redis.call('DEL', KEYS[1]) end",
}

Operation = Literal["locate", "check", "create", "claim", "complete", "release", "renew", "renew_and_forget", "look", "guard", "unguard", "try_mark", "try_mark_and_forget", "hold", "limit_waits", "restore_waits", "seal", "mark", "require_free", "sweep", "clear", "check_inbox", "create_inbox", "save", "save_unsynced", "defer", "due", "take", "take_now", "explain", "review", "forget", "discard", "entry", "entries", "summary", "clear_inbox", "check_orders", "create_orders", "read_order", "lock_order", "write_order", "clear_orders"]
Trouble = Literal["missing_table", "locked", "conflict", "lost", "unfit"]
Values = dict[str, str | int]
# The text around each parameter, the parameters' names, and whether it gives rows.
Statement = tuple[list[str], list[str], bool]

TABLES: dict[str, dict[str, Operation]] = {
    "marks": {"check": "check", "create": "create", "clear": "clear"},
    "inbox": {"check": "check_inbox", "create": "create_inbox", "clear": "clear_inbox"},
    "orders": {"check": "check_orders", "create": "create_orders", "clear": "clear_orders"},
}
