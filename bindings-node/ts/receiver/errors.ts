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

/** For a store's error. A store sees only ids, so its message holds no customer data. */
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
export function withoutMessage(error: unknown, causes = CAUSES_SHOWN): string {
  return orUnreadable(() => {
    if (!isError(error)) return `A value of type ${typeof error}`;
    const lines = [error.constructor.name, ...frames(error)];
    if (error.cause !== undefined && causes > 0)
      lines.push(`Caused by ${withoutMessage(error.cause, causes - 1)}`);
    return lines.join("\n");
  });
}
