import { invalidOption } from "../errors.js";
import { textOrEmpty } from "../options.js";
import { call } from "../wire/protocol.js";

/** `"production"`, `"sandbox"`, or a list of those names, addresses and ranges. */
export type AllowedIps = "production" | "sandbox" | readonly string[];

/** A count, then each entry. What is not text becomes empty, which the core refuses. */
export function addressList(list: unknown): [number, ...string[]] {
  const entries: unknown[] = Array.isArray(list) ? Array.from(list) : [list];
  return [entries.length, ...entries.map(textOrEmpty)];
}

export function addressText(address: unknown): string {
  if (address == null || typeof address === "string") return address ?? "";
  throw invalidOption("the address", 'text, such as "203.0.113.7"');
}

/**
 * Whether an address is on a list. It may have a port, brackets or a zone, or be IPv4-mapped.
 * @throws {ConfigurationError} if the list is empty or has an entry that cannot be read.
 */
export function isIpAllowed(address: string | null | undefined, allowed: AllowedIps): boolean {
  return call("is_ip_allowed", addressText(address), ...addressList(allowed)) as boolean;
}
