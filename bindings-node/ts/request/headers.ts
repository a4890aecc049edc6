import { invalidOption } from "../errors.js";
import { HEADER_INITIALS, HEADER_NAMES } from "../generated/constants.js";
import { packText, withoutNul } from "../wire/protocol.js";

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

const IS_INITIAL = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  HEADER_INITIALS.includes(String.fromCharCode(code)),
);
const PACKED = /* @__PURE__ */ new Map(HEADER_NAMES.map((name) => [name, `\0${name}\0`]));

// By tag, because naming `Headers` makes Node load its whole HTTP client.
const isFetchHeaders = (headers: object): headers is { get(name: string): unknown } =>
  (headers as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "Headers";

function packHeader(name: unknown, value: unknown): string {
  if (typeof name !== "string") throw notHeaders();
  if (!IS_INITIAL[name.charCodeAt(0)]) return "";
  if (typeof value === "string")
    return (PACKED.get(name) ?? `${packText(name)}\0`) + withoutNul(value);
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
  } else if (isFetchHeaders(headers)) {
    // Iterating would copy and sort every header.
    for (const name of HEADER_NAMES) packed += packHeader(name, headers.get(name));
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
    // V8 reads properties fastest in `for...in`.
    for (const name in values) packed += packHeader(name, values[name]);
  }
  return packed;
}
