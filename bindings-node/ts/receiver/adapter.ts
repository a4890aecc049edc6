// What a framework adapter needs of a `Receiver`. It imports no engine, so an adapter stays tiny.
import type { RawBody } from "../request/body.js";
import type { VerifyOptions } from "../request/clock.js";
import type { RequestHeaders } from "../request/headers.js";

/** What to answer Cashfree. */
export interface Reply {
  readonly status: number;
  /** A plain code, such as `handled` or `signature_mismatch`, to send as text/plain. */
  readonly body: string;
}

export interface HandleOptions extends VerifyOptions {
  /** The address at the other end of the socket, for the allow-list and the log. */
  remoteAddress?: string | null | undefined;
}

export const REPLY_CONTENT_TYPE = "text/plain; charset=utf-8";

/** A shared symbol, because each entry point has its own copy of this file. */
export const BODY_CONSUMED: unique symbol = /* @__PURE__ */ Symbol.for(
  "cashfree-webhooks.bodyConsumed",
);

/** A `Receiver` of any source. */
export interface AnyReceiver {
  readonly maxBodyBytes: number;
  handle(body: RawBody, headers: RequestHeaders | null, options?: HandleOptions): Promise<Reply>;
  /**
   * Logs that other code has read the body, with the framework's `fix`, and gives the 500. With no
   * `fix`, the sender left before the body's end, and only the outcome hooks hear of it.
   */
  [BODY_CONSUMED](fix?: string): Promise<Reply>;
}
