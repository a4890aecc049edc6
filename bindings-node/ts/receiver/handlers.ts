// A receiver's handlers and hooks.
import type { WebhookEvent } from "../generated/events.js";
import type { Arrival } from "./arrival.js";
import type { Awaitable, Transaction } from "./seam.js";

/** How one request, inbox run or event from the API ended. */
export interface Outcome<E = WebhookEvent> {
  readonly via: "request" | "inbox" | "api";
  /** The reply's body, such as `handled` or `signature_mismatch`. */
  readonly code: string;
  readonly status: number;
  /** Null for a refused request, and for a damaged inbox entry. */
  readonly event: E | null;
  readonly seconds: number;
}

/** It gets `tx` only from a `TransactionalStore`. */
export type Handler<E = WebhookEvent, Tx = never> = [Tx] extends [never]
  ? (event: E) => unknown
  : (event: E, tx: Tx) => unknown;
export type ErrorHook<E = WebhookEvent> = (error: unknown, event: E) => unknown;
export type OutcomeHook<E = WebhookEvent> = (outcome: Outcome<E>) => unknown;

export type AnyHandler = (event: WebhookEvent, tx?: unknown) => unknown;

/** What one of the library's own handlers gets, inside the event's transaction. */
export interface Handling {
  readonly event: WebhookEvent;
  /** As the user's handlers get it. */
  readonly tx: unknown;
  readonly query: Transaction["query"];
  /** Waits for what a user's function returned, and refuses work that was never started. */
  finish(result: unknown): Awaitable<void>;
}

/** A handler of the library's own. It runs before the user's. */
type BuiltIn = (handling: Handling) => Awaitable<void>;

/** A minifier gives the same code other short names in each bundle. */
const SHORT_NAME = /(?<![\w$."'`])[A-Za-z_$][\w$]?(?![\w$"'`])/g;
const SHORTEST_MINIFIED = 60;

function codeOf(handler: AnyHandler): unknown {
  const code = Function.prototype.toString.call(handler);
  if (code.includes("[native code]")) return handler;
  return code.length < SHORTEST_MINIFIED ? code : code.replace(SHORT_NAME, "_");
}

/** Each list is replaced rather than changed, so an event under way keeps the one it began with. */
export class Handlers {
  errorHooks: readonly ErrorHook[] = [];
  outcomeHooks: readonly OutcomeHook[] = [];
  readonly builtIn = new Map<string, BuiltIn>();
  readonly #byType = new Map<string | null | undefined, readonly AnyHandler[]>();
  #catchAll: readonly AnyHandler[] = [];

  /** With no `type`, it is for every event. It says whether the same code was there already. */
  add(type: string | undefined, handler: AnyHandler): boolean {
    const earlier = type === undefined ? this.#catchAll : (this.#byType.get(type) ?? []);
    if (type === undefined) this.#catchAll = [...earlier, handler];
    else this.#byType.set(type, [...earlier, handler]);
    return earlier.some((other) => codeOf(other) === codeOf(handler));
  }

  addBuiltIn(type: string, handler: BuiltIn): void {
    this.builtIn.set(type, handler);
    this.#byType.set(type, this.#byType.get(type) ?? []);
  }

  of(type: string): readonly AnyHandler[] {
    const own = this.#byType.get(type);
    if (!own) return this.#catchAll;
    return this.#catchAll.length > 0 ? [...own, ...this.#catchAll] : own;
  }

  /** Which handlers there are, packed as `Handlers` in `wire/src/state.rs` is. */
  factsFor({ event, intendedType }: Arrival): string {
    const [own, intended] = [this.#byType.has(event?.type), this.#byType.has(intendedType)];
    return `${+own}${+intended}${+(this.#catchAll.length > 0)}${+(this.#byType.size > 0)}`;
  }
}
