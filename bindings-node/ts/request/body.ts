import { bodyNotRaw } from "../wire/mistakes.js";

/** A body as received: bytes in any usual form, or a string taken as UTF-8. */
export type RawBody = string | ArrayBuffer | ArrayBufferView;

const encoder = new TextEncoder();

function typeName(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return tag === "Object" ? "a parsed object" : `of type ${tag}`;
}

/** A plain `Uint8Array` over the same memory. */
export function toBytes(body: RawBody): Uint8Array {
  // `isView` and the tag also know the buffers of another realm, such as Jest's.
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  if (typeof body === "string") return encoder.encode(body);
  if (Object.prototype.toString.call(body) === "[object ArrayBuffer]") return new Uint8Array(body);
  throw bodyNotRaw(typeName(body));
}

/** Reads to the end of a Fetch body, or until it is over `limit`. */
export async function readLimited(body: Request["body"], limit: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (reader && length <= limit) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    length += value.length;
  }
  // Released, not cancelled: some servers answer a cancel by closing the socket before the 413.
  if (length > limit) reader?.releaseLock();
  const joined = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
