// A receiver's handlers and hooks, and which of them an event reaches.
import type { WebhookEvent } from "../generated/events.js";
import type { Routing } from "../generated/steps.js";
import type { Arrival, BuiltIn } from "./seam.js";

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

/** A minifier gives the same code other short names in each bundle. */
const SHORT_NAME = /(?<![\w$."'`])[A-Za-z_$][\w$]?(?![\w$"'`])/g;
const SHORTEST_MINIFIED = 60;

function codeOf(handler: AnyHandler): unknown {
  const code = Function.prototype.toString.call(handler);
  if (code.includes("[native code]")) return handler;
  return code.length < SHORTEST_MINIFIED ? code : code.replace(SHORT_NAME, "_");
}

/** Each list is replaced rather than changed, so an event under way keeps the one it began with. */
export class Routes {
  errorHooks: readonly ErrorHook[] = [];
  outcomeHooks: readonly OutcomeHook[] = [];
  readonly builtIn = new Map<string, BuiltIn>();
  readonly #byType = new Map<string | null, readonly AnyHandler[]>();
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

  handlersOf(type: string): readonly AnyHandler[] {
    const own = this.#byType.get(type);
    if (!own) return this.#catchAll;
    return this.#catchAll.length > 0 ? [...own, ...this.#catchAll] : own;
  }

  routingOf({ event, intendedType }: Arrival): Routing {
    const isMissed = this.#byType.has(intendedType);
    if (this.#byType.has(event.type)) return isMissed ? "own_and_missed" : "own";
    if (isMissed) return "missed";
    if (this.#catchAll.length > 0) return "catch_all";
    return this.#byType.size > 0 ? "others" : "none";
  }
}
