import { invalidOption } from "../errors.js";
import { bodyConsumed } from "../wire/mistakes.js";
import { readLimited } from "./body.js";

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
  return readLimited(request.body, limit);
}
