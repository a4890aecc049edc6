// Generated from the core by `make generate`. Do not edit.

/** The event is the dashboard's test, and has no marks. */
export const IS_PING = 1;
/** The event's type is `UNKNOWN`. */
export const IS_UNKNOWN = 2;
/** The event's first mark is the id that format 1 knew it by, to hold and never complete. */
export const HAS_FORMER_MARK = 4;
/** The event has a mark for what an older scheme signed. */
export const HAS_SIGNED_MARK = 8;
/** The receiver has some handler, of whatever type. */
export const HAS_ROUTES = 16;
/** The event's own type has a handler. */
export const HAS_OWN_HANDLER = 32;
/** The receiver has a handler for every event. */
export const HAS_CATCH_ALL = 64;
/** The type that an `UNKNOWN` event was sent as has a handler. */
export const MISSES_HANDLER = 128;
/** The store is a `TransactionalStore`. */
export const TRANSACTS = 256;
/** The receiver has an inbox. */
export const HAS_INBOX = 512;
/** The receiver answers before it handles. */
export const DEFERS = 1024;
/** `defer` is a function. */
export const ENQUEUES = 2048;
/** The event came in a request. With neither this nor the next, it came from the API. */
export const FROM_REQUEST = 4096;
/** The event came from the inbox. */
export const FROM_ENTRY = 8192;
/** How long a copy waits for the holder of a lease. */
export const WAIT_SECONDS = 5;
/** The least time between two log lines of one topic. */
export const QUIET_SECONDS = 60;

export type Happened = "arrived" | "finished" | "claimed" | "busy" | "done" | "overdue" | "bad_answer" | "store_failed" | "raised" | "unusable" | "rolled_back" | "conflict" | "commit_failed" | "raised_after_commit" | "hook_failed" | "misconfigured" | "body_cut_short";
export type Action = "look" | "save" | "defer" | "enqueue" | "claim" | "run" | "transact" | "complete" | "release" | "forget" | "reply";
export type Level = "warn" | "error";
