// Checks on what the stores are given. This entry point has no engine to word them.
import { ConfigurationError } from "../errors.js";
import {
  DEFAULT_NAMESPACE,
  DEFAULT_TIMEOUT,
  DURABLE_RETENTION,
  MAX_RETENTION,
  NAMESPACE_PATTERN,
  NAMESPACE_RULE,
} from "../generated/statements.js";

export interface StoreOptions {
  /** Keeps apart apps that share a store and must each handle every event. The default is `"default"`. */
  namespace?: string | undefined;
  /** Seconds for which a handled event is remembered. The default is seven days. */
  retention?: number | undefined;
  /** Seconds to wait for the store before a call fails. The default is 5. */
  timeout?: number | undefined;
}

export interface Settings {
  readonly namespace: string;
  readonly retention: number;
  readonly timeout: number;
}

export const invalidOption = (name: string, expected: string): ConfigurationError =>
  new ConfigurationError(
    "invalid_option",
    `The value of ${name} cannot be used.`,
    `It must be ${expected}.`,
  );

/** A misspelt option would otherwise leave its default silently in force. */
export function checkNames(options: unknown, known: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null;
  if (!isObject || Object.keys(options).some((name) => !known.includes(name))) {
    throw invalidOption("options", `an object with no keys but ${known.join(", ")}`);
  }
}

export function checkedSeconds(name: string, seconds: unknown): number {
  if (typeof seconds === "number" && seconds > 0 && seconds <= MAX_RETENTION) return seconds;
  throw invalidOption(name, `a number of seconds above 0, up to ${MAX_RETENTION}`);
}

function checkedNamespace(namespace: unknown): string {
  if (typeof namespace === "string" && new RegExp(`^${NAMESPACE_PATTERN}$`).test(namespace)) {
    return namespace;
  }
  throw invalidOption("namespace", NAMESPACE_RULE);
}

export function readOptions(options: StoreOptions): Settings {
  checkNames(options, ["namespace", "retention", "timeout"]);
  const { namespace = DEFAULT_NAMESPACE, retention = DURABLE_RETENTION } = options;
  const { timeout = DEFAULT_TIMEOUT } = options;
  return {
    retention: checkedSeconds("retention", retention),
    namespace: checkedNamespace(namespace),
    timeout: checkedSeconds("timeout", timeout),
  };
}

export const openTransaction = (): ConfigurationError =>
  new ConfigurationError(
    "invalid_option",
    "The store's connection is in a transaction, which the store will not commit or join.",
    "Give the store a connection of its own, or end each transaction in its handler.",
  );

/** Clients are told apart by their methods, so that no library is imported to ask. */
export const hasMethods = (client: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof Object(client)[name] === "function");
