// Checks on what the stores are given.
import { ConfigurationError, invalidOption } from "../errors.js";
import {
  DEFAULT_NAMESPACE,
  DEFAULT_TIMEOUT,
  DURABLE_RETENTION,
  MAX_RETENTION,
  NAMESPACE_PATTERN,
  NAMESPACE_RULE,
} from "../generated/statements.js";
import { checkOptionNames } from "../options.js";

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
  checkOptionNames(options, ["namespace", "retention", "timeout"]);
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
