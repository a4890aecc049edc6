// Describes an error for a log line.
import type { ConfigurationError } from "../errors.js";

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

export const messageOf = (error: unknown): string =>
  orUnreadable(() => (isError(error) ? error.message : String(error)));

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

/** For a database's error that could quote customer data. */
export function withCode(error: unknown): string {
  return orUnreadable(() => {
    if (!isError(error)) return `a value of type ${typeof error}`;
    return [error.constructor.name, ...new Set(codesOf(error))].join(" ");
  });
}

/** For a store's error about a mark, whose message holds no customer data. */
export function withMessage(error: unknown): string {
  return orUnreadable(() => {
    if (!isError(error)) return String(error);
    return `${error.name}: ${error.message || ((error as { code?: unknown }).code ?? "")}`;
  });
}

function frames({ stack = "", message }: Error): string[] {
  // The stack starts with the message, whose own lines can look like frames.
  const start = stack.indexOf(`: ${message}\n`);
  const lines = stack.slice(start < 0 ? 0 : start + message.length + 2).split("\n");
  return lines.filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line));
}

/** For an error from the user's code: its class and stack, and those of its causes. */
export function withFrames(error: unknown, causes = CAUSES_SHOWN): string {
  return orUnreadable(() => {
    if (!isError(error)) return `A value of type ${typeof error}`;
    const lines = [error.constructor.name, ...frames(error)];
    if (error.cause !== undefined && causes > 0)
      lines.push(`Caused by ${withFrames(error.cause, causes - 1)}`);
    return lines.join("\n");
  });
}
