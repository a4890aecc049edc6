import { invalidOption } from "../errors.js";
import { bodyConsumed } from "../wire/mistakes.js";
import { joinChunks } from "./body.js";

/** Reads a Fetch request's body, and stops once it is over `limit`, for the core to refuse. */
export async function readFetchBody(request: Request, limit: number): Promise<Uint8Array> {
  if (typeof request?.arrayBuffer !== "function")
    throw invalidOption("request", "a Fetch API Request");
  if (request.bodyUsed || request.body?.locked) {
    throw bodyConsumed(
      "Something called request.json(), text() or formData() first. Verify before that and " +
        "read event.data, or give the other code request.clone().",
    );
  }
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    length += value.length;
    if (length > limit) {
      // Released, not cancelled: some servers answer a cancel by closing the socket before the 413.
      reader.releaseLock();
      break;
    }
  }
  return joinChunks(chunks);
}
