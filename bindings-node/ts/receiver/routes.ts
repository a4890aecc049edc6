// A receiver's handlers and hooks.
import type { WebhookEvent } from "../generated/events.js";
import { HAS_CATCH_ALL, HAS_OWN_HANDLER, HAS_ROUTES, MISSES_HANDLER } from "../generated/steps.js";
import type { Arrival } from "./seam.js";

/** It gets `tx` only from a `TransactionalStore`. */
export type Handler<E = WebhookEvent, Tx = never> = [Tx] extends [never]
  ? (event: E) => unknown
  : (event: E, tx: Tx) => unknown;
export type ErrorHook<E = WebhookEvent> = (error: unknown, event: E) => unknown;

export type AnyHandler = (event: WebhookEvent, tx?: unknown) => unknown;

/** Each list is replaced rather than changed, so an event under way keeps the one it began with. */
export class Routes {
  hooks: readonly ErrorHook[] = [];
  readonly #byType = new Map<string | null, readonly AnyHandler[]>();
  #catchAll: readonly AnyHandler[] = [];

  add(type: string, handler: AnyHandler): void {
    this.#byType.set(type, [...(this.#byType.get(type) ?? []), handler]);
  }

  addCatchAll(handler: AnyHandler): void {
    this.#catchAll = [...this.#catchAll, handler];
  }

  handlersOf(type: string): readonly AnyHandler[] {
    const own = this.#byType.get(type);
    if (!own) return this.#catchAll;
    return this.#catchAll.length > 0 ? [...own, ...this.#catchAll] : own;
  }

  /** The routes' share of the first state. */
  flagsOf({ event, intendedType }: Arrival): number {
    return (
      (this.#byType.size > 0 ? HAS_ROUTES : 0) |
      (this.#catchAll.length > 0 ? HAS_ROUTES | HAS_CATCH_ALL : 0) |
      (this.#byType.has(event.type) ? HAS_OWN_HANDLER : 0) |
      (this.#byType.has(intendedType) ? MISSES_HANDLER : 0)
    );
  }
}
