// Packs a request for the engine and reads its reply. `wire/src/reply.rs` defines the tags.
import { engine } from "#engine";
import { ConfigurationError, VerificationError } from "../errors.js";
import type { ConfigurationCode, VerificationCode } from "../generated/constants.js";
import type { MakeRecord } from "../generated/records.js";

const NULL = 0;
const FALSE = 1;
const TRUE = 2;
const POSITIVE = 3;
const NEGATIVE = 4;
const LIST = 5;
const LONG_TEXT = 7;
const RECORD = 8;
const SHORT_TEXT = 9;

export const NO_BODY: Uint8Array = new Uint8Array(0);

export type Argument = string | number | boolean | null | undefined;

/** A NUL would end an argument, so it becomes U+FFFD. */
export function withoutNul(text: string): string {
  return text.includes("\0") ? text.replaceAll("\0", "\ufffd") : text;
}

/** One more argument for a request. */
export function packText(text: string): string {
  return `\0${withoutNul(text)}`;
}

export function pack(...values: readonly Argument[]): string {
  return values.map((value) => packText(String(value ?? "\x01"))).join("");
}

// An object's fields, because V8 checks a module's `let` for initialisation at every use.
const reply = { text: "", at: 0 };

function readCount(): number {
  let count = 0;
  for (let weight = 1; ; weight *= 0x40) {
    const unit = reply.text.charCodeAt(reply.at++);
    count += (unit & 0x3f) * weight;
    if (!(unit >= 0x40)) return count;
  }
}

function readText(length: number): string {
  const start = reply.at;
  reply.at = start + length;
  return reply.text.slice(start, start + length);
}

/** The reply's next value. `make` builds any record found there. */
export function read(make?: MakeRecord): unknown {
  const tag = reply.text.charCodeAt(reply.at++);
  if (tag >= SHORT_TEXT) return readText(tag - SHORT_TEXT);
  return tag === NULL ? null : readOther(tag, make);
}

/** The reply's next value, which is null or has a character for each byte. */
export function readBytes(): Uint8Array<ArrayBuffer> | null {
  const text = read() as string | null;
  return text === null ? null : new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

function readOther(tag: number, make: MakeRecord | undefined): unknown {
  switch (tag) {
    case RECORD:
      return readPairsInto((make as MakeRecord)(read));
    case FALSE:
    case TRUE:
      return tag === TRUE;
    case POSITIVE:
      return readCount();
    case NEGATIVE:
      return -readCount();
    case LONG_TEXT:
      return readText(readCount());
    case LIST: {
      const items: unknown[] = [];
      for (let left = readCount(); left > 0; left--) items.push(read(make));
      return items;
    }
    default:
      return readPairsInto({});
  }
}

function readPairsInto(object: Record<string, unknown>): object {
  for (let left = readCount(); left > 0; left--) {
    const key = read() as string;
    const value = read();
    if (key in Object.prototype) {
      // Assigning to `__proto__` would replace the prototype.
      Object.defineProperty(object, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    } else {
      object[key] = value;
    }
  }
  return object;
}

function readError(kind: unknown): Error {
  const [code, message, hint] = [read(), read() as string, read() as string];
  if (kind === "verification")
    return new VerificationError(code as VerificationCode, message, hint);
  if (kind === "configuration")
    return new ConfigurationError(code as ConfigurationCode, message, hint);
  return new RangeError(message);
}

/** Sends a packed request, and throws its error if it has one. Otherwise `read` gives the result. */
export function send(request: string, body: Uint8Array, nowMs: number): void {
  reply.text = engine.run(request, body, nowMs);
  reply.at = 0;
  const kind = read();
  if (kind !== null) throw readError(kind);
}

/** Runs an operation that needs no body and no clock. */
export function call(operation: string, ...values: readonly Argument[]): unknown {
  send(operation + pack(...values), NO_BODY, 0);
  return read();
}
