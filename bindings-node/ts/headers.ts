import { HEADER_INITIALS } from "./generated/constants.js";
import { invalidOption } from "./mistakes.js";
import { packText } from "./wire.js";

type HeaderValue = string | number | readonly string[] | null | undefined;

/** A `Headers`, a `Map`, a plain object, a list of pairs or Node's `rawHeaders`, in any letter case. */
export type RequestHeaders =
  | Iterable<readonly [string, HeaderValue]>
  | { readonly [name: string]: HeaderValue }
  | { forEach(visit: (value: string, name: string) => void): void }
  | readonly string[]
  | readonly (readonly string[])[];

const notHeaders = (): Error =>
  invalidOption("headers", "the request's headers: a Headers, a Map, an object or a list of pairs");

function packHeader(name: unknown, value: unknown): string {
  if (typeof name !== "string") throw notHeaders();
  if (!HEADER_INITIALS.includes(name.charAt(0))) return "";
  if (typeof value === "string") return packText(name) + packText(value);
  if (Array.isArray(value)) return value.map((one) => packHeader(name, one)).join("");
  return typeof value === "number" ? packHeader(name, String(value)) : "";
}

/** Names and values, as the last arguments of a request. */
export function packHeaders(headers: RequestHeaders | null): string {
  if (headers === null) return "";
  if (typeof headers !== "object") throw notHeaders();
  let packed = "";
  if (Array.isArray(headers) && typeof headers[0] === "string") {
    for (let at = 0; at < headers.length; at += 2)
      packed += packHeader(headers[at], headers[at + 1]);
  } else if (Symbol.iterator in headers) {
    for (const pair of headers as Iterable<unknown>) {
      if (!Array.isArray(pair)) throw notHeaders();
      packed += packHeader(pair[0], pair[1]);
    }
  } else if (typeof headers.forEach === "function") {
    headers.forEach((value, name) => {
      packed += packHeader(name, value);
    });
  } else {
    const values = headers as Record<string, unknown>;
    for (const name of Object.keys(values)) packed += packHeader(name, values[name]);
  }
  return packed;
}
