// What a handler returns can be work that has not been done, and a 200 would then lose the event.
import type { ConfigurationError } from "../errors.js";
import { invalidOption } from "../errors.js";
import { hasMethods as has } from "../options.js";
import { isThenable } from "./seam.js";

interface Observable {
  subscribe(observer: { error(error: unknown): void; complete(): void }): unknown;
}

type Members = Record<PropertyKey, unknown>;

export const isAsyncFunction = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === "[object AsyncFunction]";

// `subscribe` alone would also match a Redis client.
const isObservable = (value: unknown): value is Observable =>
  has(value, "subscribe") &&
  (has(value, "@@observable") || has(value, (Symbol as unknown as Members).observable as symbol));

/** Whether this is a generator or its function. A call runs none of such a function's body. */
export const isGenerator = (value: unknown): boolean =>
  /^\[object (Async)?Generator/.test(Object.prototype.toString.call(value));

/** Names a value whose work starts only when it is asked, in a way that we cannot guess. */
function unstarted(value: unknown): string | undefined {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return undefined;
  if (has(value, "next") && has(value, Symbol.iterator)) return "a generator or an iterator";
  // Each exception is a logger or a client that returns itself once the work is under way.
  if (has(value, Symbol.asyncIterator) && !has(value, "write"))
    return "a generator, a stream or a cursor";
  const isQuery =
    (has(value, "execute") && !("query" in value)) ||
    (has(value, "exec") && has(value, "get") && !has(value, "connect") && !has(value, "each")) ||
    (has(value, "run") && has(value, "all") && !has(value, "each"));
  return isQuery ? "a query that has not been run" : undefined;
}

/** Marks the errors that blame the program, not the event. */
const UNUSABLE = /* @__PURE__ */ Symbol.for("cashfree-webhooks.unusable");

export const isUnusable = (error: unknown): error is ConfigurationError =>
  UNUSABLE in Object(error);

export const asUnusable = (error: ConfigurationError): ConfigurationError =>
  Object.defineProperty(error, UNUSABLE, { value: true });

const unusable = (expected: string) => asUnusable(invalidOption("the handler", expected));

export const notAHandler = (): ConfigurationError =>
  unusable("a plain or async function, not a generator");

export const notSynchronous = (): ConfigurationError =>
  unusable(
    "synchronous, because this store's SQLite transaction ends when the handler returns. Do " +
      "asynchronous work afterwards, from a row that the handler writes",
  );

const isPending = (value: unknown): boolean => isThenable(value) || isObservable(value);

/** supabase-js gives a query's error in its result, and does not throw it. */
function throwIfFailedQuery(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  const { error, data, status, statusText } = value as Members;
  if (!error || data !== null || typeof status !== "number" || typeof statusText !== "string")
    return;
  throw new Error("The handler returned a supabase-js result that holds an error.", {
    cause: error,
  });
}

function refuseUndone(value: unknown): void {
  throwIfFailedQuery(value);
  if (isGenerator(value)) throw notAHandler();
  const kind = unstarted(value);
  if (kind) throw unusable(`a function that does its work. This one returned ${kind}`);
}

async function finishOne(value: unknown): Promise<void> {
  if (isThenable(value)) return finish(await value);
  if (!isObservable(value)) return refuseUndone(value);
  await new Promise<void>((complete, error) => value.subscribe({ complete, error }));
}

/** Waits for every item even after a failure, so that a retry cannot overlap one. */
async function finishAll(values: unknown[]): Promise<void> {
  for (const result of await Promise.allSettled(values.map(finishOne)))
    if (result.status === "rejected") throw result.reason;
}

/**
 * Waits for a promise or a lazy query, runs an Observable to its end, and does the same for an
 * array of them. It gives no promise if there is nothing to wait for.
 */
export function finish(result: unknown): Promise<void> | undefined {
  if (typeof result !== "object" && typeof result !== "function") return undefined;
  if (isPending(result)) return finishOne(result);
  if (!Array.isArray(result)) return void refuseUndone(result);
  if (result.some(isPending)) return finishAll(result);
  return void result.forEach(refuseUndone);
}

/** As `finish`, where nothing can be waited for. */
export function finishNow(result: unknown): void {
  const values = Array.isArray(result) ? result : [result];
  if (!values.some(isPending)) return void values.forEach(refuseUndone);
  // An unhandled rejection would end the process. A lazy query is left unstarted.
  for (const value of values) if (value instanceof Promise) value.catch(() => {});
  throw notSynchronous();
}
