// Reads a Node request, and has the Receiver answer it.

import { type AnyReceiver, BODY_CONSUMED, type Reply } from "../receiver/adapter.js";
import type { RawBody } from "../request/body.js";
import { firstRawBody } from "./checks.js";
import type { BodyStream, NodeRequest } from "./node-types.js";

export type Reading = { readonly body: RawBody } | "consumed" | "aborted";

/** Where other code may have left a body that it read. */
export interface SavedBodies {
  readonly rawBody?: unknown;
  readonly body?: unknown;
}

/** Stops once it is over `limit`, for the core to refuse. */
function readStream(stream: BodyStream, limit: number): Promise<Reading> {
  return new Promise((resolve) => {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const finish = (reading: Reading): void => {
      stream.off("data", keep);
      chunks.length = 0;
      resolve(reading);
    };
    const done = (): void => finish({ body: Buffer.concat(chunks) });
    const keep = (chunk: unknown): void => {
      const bytes =
        typeof chunk === "string"
          ? Buffer.from(chunk, (stream.readableEncoding ?? "utf8") as BufferEncoding)
          : (chunk as Uint8Array);
      chunks.push(bytes);
      length += bytes.length;
      if (length <= limit) return;
      stream.pause();
      done();
    };
    stream.on("data", keep);
    stream.on("end", done);
    // HTTP/2 says `aborted`, and then ends the stream as if the body were whole.
    for (const event of ["aborted", "error", "close"]) stream.on(event, () => finish("aborted"));
    stream.resume();
  });
}

/** Vercel reads each request, and then gives it a `read` of its own that replays the bytes. */
const replayed = (stream: BodyStream): RawBody | undefined =>
  Object.hasOwn(stream, "read") ? firstRawBody(stream.read?.()) : undefined;

export async function readBody(
  stream: BodyStream,
  saved: SavedBodies,
  limit: number,
): Promise<Reading> {
  // The stream comes first: Express 4's parsers set `body` to `{}` even when they read nothing.
  if (stream.readable && !stream.readableDidRead) return readStream(stream, limit);
  const body = replayed(stream) ?? firstRawBody(saved.rawBody, saved.body);
  if (body !== undefined) return { body };
  if (stream.readableDidRead) return "consumed";
  // A parser that met an empty body has lost nothing.
  return stream.readableEnded ? { body: "" } : "aborted";
}

/** The reply, or nothing if the client left before its body had arrived. */
export async function answer(
  receiver: AnyReceiver,
  request: NodeRequest,
  pending: Promise<Reading>,
  fix: string,
): Promise<Reply | undefined> {
  // Taken first, because a closed socket has no address.
  const remoteAddress = request.socket?.remoteAddress;
  const reading = await pending;
  if (reading === "aborted") return void (await receiver[BODY_CONSUMED]());
  if (reading === "consumed") return receiver[BODY_CONSUMED](fix);
  // `rawHeaders` keeps repeats apart. Serverless shims leave it empty.
  const headers = request.rawHeaders?.length ? request.rawHeaders : request.headers;
  return receiver.handle(reading.body, headers, { remoteAddress });
}
