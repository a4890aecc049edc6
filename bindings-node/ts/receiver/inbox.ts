// The inbox's public types. Its code comes with the store, from `stores/inbox.ts`.
import type { WebhookEvent } from "../generated/events.js";

export interface InboxEntry<E = WebhookEvent> {
  readonly key: string;
  /** The event's type when it was saved. */
  readonly type: string;
  /** `drain` no longer tries a dead entry. */
  readonly state: "waiting" | "dead";
  readonly attempts: number;
  readonly receivedAt: Date;
  /** Read afresh from the saved body. It is null if the entry is damaged. */
  readonly event: E | null;
  /** The reason of a `NeedsReview`, or else the last reply's code. Null if none was recorded. */
  readonly reason: string | null;
  /** The class name of the last error. */
  readonly error: string | null;
  /** When it runs next. Null if it is dead. */
  readonly dueAt: Date | null;
}

export interface InboxSummary {
  readonly waiting: number;
  readonly dead: number;
  /** The age of the oldest entry in seconds, or null if there is none. */
  readonly oldest: number | null;
  /** How many entries have each reason. */
  readonly reasons: Readonly<Record<string, number>>;
}

export interface DrainResult {
  /** How many entries are done with, including those whose event had been handled already. */
  readonly handled: number;
  /** How many were tried, and stay. */
  readonly failed: number;
}

/** The events that were received and are not yet handled. */
export interface Inbox<E = WebhookEvent> {
  /** Runs the entries that are due, one at a time, up to `limit`. The default is 100. */
  drain(options?: { limit?: number | undefined }): Promise<DrainResult>;
  /** The entries, oldest first and 100 to a page. The first page is 1. */
  entries(options?: { page?: number | undefined }): Promise<InboxEntry<E>[]>;
  /** Runs one entry now, whatever its state. It gives the reply's code, or `not_found`. */
  run(key: string): Promise<string>;
  /** Deletes one entry unhandled, and says whether there was one. */
  discard(key: string): Promise<boolean>;
  summary(): Promise<InboxSummary>;
}
