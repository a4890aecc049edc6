// Generated from the core by `make generate`. Do not edit.

export const QUIET_SECONDS = 60;
export const AUTO_DRAIN_SECONDS = 60;
export const DRAINED_WITH_A_REQUEST = 3;
export const REASON_PATTERN = "[A-Za-z0-9_]{1,64}";
export const REASON_RULE = "a code of 1 to 64 letters, digits or underscores, such as out_of_stock";

export type Happened = "finished" | "joined" | "claimed" | "busy" | "done" | "saved" | "overdue" | "dead" | "taken" | "bad_answer" | "store_failed" | "locked" | "conflict" | "lost" | "missing_table" | "disconnected" | "timed_out" | "raised" | "needs_review" | "postponed" | "raised_after_commit" | "unusable";
export type Action = "query" | "claim" | "complete" | "release" | "run" | "enqueue" | "begin" | "commit" | "rollback" | "reply" | "skip" | "raise";
export type Level = "warn" | "error";
export type Notice = "error_hook_failed" | "outcome_hook_failed" | "still_running" | "auto_drain_failed" | "shared_namespace";
export type Via = "request" | "api" | "drain" | "run" | "look";
export type StoreKind = "lease" | "transaction" | "batch";
export type Patience = "handlers" | "rival";
export type Nesting = "none" | "other" | "blocking";
