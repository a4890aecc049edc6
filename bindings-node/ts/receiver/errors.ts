// Describes an error for a log line.
import { ConfigurationError, reasonOf } from "../errors.js";
import type { Failure } from "./seam.js";

const CAUSES_SHOWN = 5;

export const withFix = (error: ConfigurationError): string =>
  `${error.code}: ${error.message} ${error.hint}`;

/** Anything can be thrown, even an object whose getters throw. */
function orUnreadable(describe: () => string): string {
  try {
    return describe();
  } catch {
    return "an unreadable value";
  }
}

// Not `instanceof`, which fails for the errors of another realm.
const isError = (value: unknown): value is Error =>
  typeof (value as Error | null)?.message === "string";

/** A minifier renames our own classes. */
const classOf = (error: Error): string => (reasonOf(error) ? error.name : error.constructor.name);

export const messageOf = (error: unknown): string =>
  orUnreadable(() => (isError(error) ? error.message : String(error)));

/** The name of an error's class, for an inbox entry. */
export const nameOf = (error: unknown): string =>
  orUnreadable(() => (isError(error) ? classOf(error) : typeof error));

/** Where each client keeps the error that it wraps. */
const WRAPPED = ["cause", "parent", "originalError", "meta", "driverAdapterError"];
const CODES = ["code", "errno", "errcode", "originalCode"];

/** The codes of a database's error, whichever client wrapped it. */
export function codesOf(error: unknown, depth = CAUSES_SHOWN): string[] {
  if (typeof error !== "object" || error === null || depth === 0) return [];
  const members = error as Record<string, unknown>;
  const own = CODES.map((name) => String(members[name] ?? "")).filter((code) => /^\w+$/.test(code));
  return [...own, ...WRAPPED.flatMap((name) => codesOf(members[name], depth - 1))];
}

const KEPT_POOL =
  " On Cloudflare Workers, a connection that was opened for one request never answers in another." +
  " If you keep a pool between requests, make the pool and the Receiver inside fetch() instead.";

/** Only workerd has `WebSocketPair`. */
const hintFor = (error: Error): string =>
  "WebSocketPair" in globalThis && codesOf(error).includes("ETIMEDOUT") ? KEPT_POOL : "";

/** For a database's error that could quote customer data. */
function withCode(error: unknown): string {
  return orUnreadable(() => {
    if (!isError(error)) return `a value of type ${typeof error}`;
    return [error.constructor.name, ...new Set(codesOf(error))].join(" ") + hintFor(error);
  });
}

/** For a store's error about a mark, whose message holds no customer data. */
function withMessage(error: unknown): string {
  return orUnreadable(() => {
    if (!isError(error)) return String(error);
    const message = error.message || ((error as { code?: unknown }).code ?? "");
    return `${error.name}: ${message}${hintFor(error)}`;
  });
}

/** The stack starts with the message that the error was made with, whose lines can look like frames. */
function frames({ stack = "", message }: Error): string[] {
  const [name = ""] = /^[^:\n]*/.exec(stack) ?? [];
  const header = [`${name}\n`, `${name}: ${message}\n`].find((text) => stack.startsWith(text));
  // The message has been changed since, so there is no telling where the first one ends.
  if (!header) return [];
  const lines = stack.slice(header.length).split("\n");
  // What follows the frames can be another error's message, which a library has appended.
  const end = lines.findIndex((line) => !/^ {4}at [^\p{C}\p{Zl}\p{Zp}]*$/u.test(line));
  return lines.slice(0, end < 0 ? undefined : end).filter((line) => /:\d+:\d+\)?$/.test(line));
}

/** For an error from the user's code: its class and stack, and those of its causes. */
function withFrames(error: unknown, causes = CAUSES_SHOWN): string {
  return orUnreadable(() => {
    if (!isError(error)) return `A value of type ${typeof error}`;
    const lines = [error.constructor.name, ...frames(error)];
    if (error.cause !== undefined && causes > 0)
      lines.push(`Caused by ${withFrames(error.cause, causes - 1)}`);
    return lines.join("\n");
  });
}

/** Its summary, its message and its stack. The core chooses which is safe for a line. */
export function described(failure: Failure | undefined): string[] {
  if (!failure) return [];
  const { error } = failure;
  const message = error instanceof ConfigurationError ? withFix(error) : withMessage(error);
  return [reasonOf(error) ?? withCode(error), message, withFrames(error)];
}
