import { readEvent } from "./event/read.js";
import { DEFAULT_MAX_BODY_BYTES, DEFAULT_TOLERANCE, type Source } from "./generated/constants.js";
import type { EventsBySource } from "./generated/events.js";
import { checkOptionNames } from "./options.js";
import { type RawBody, toBytes } from "./request/body.js";
import { timeOfReceipt, type VerifyOptions } from "./request/clock.js";
import { readFetchBody } from "./request/fetch-body.js";
import { packHeaders, type RequestHeaders } from "./request/headers.js";
import { NO_BODY, send } from "./wire/protocol.js";
import {
  packSettings,
  type Secret,
  VERIFIER_OPTIONS,
  type VerifierOptions,
} from "./wire/settings.js";

/** Checks that a request came from Cashfree, and reads it. It remembers nothing. */
export class Verifier<S extends Source = "payments"> {
  /** The product whose deliveries this accepts. */
  readonly source: S;
  /** The size at which a server can stop reading a body. */
  readonly maxBodyBytes: number;
  readonly #request: string;

  /** @throws {ConfigurationError} if a secret or an option cannot be used. */
  constructor(secret: Secret, options: VerifierOptions<S> = {}) {
    checkOptionNames(options, VERIFIER_OPTIONS);
    const settings = packSettings(secret, options, DEFAULT_TOLERANCE);
    send(`check${settings}`, NO_BODY, 0);
    // Joined, so that V8 holds one flat string rather than a tree to walk at every call.
    this.#request = ["verify", settings].join("");
    this.source = options.source ?? ("payments" as S);
    this.maxBodyBytes = options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
  }

  /**
   * Verifies the body as received against the request's headers.
   * @throws {VerificationError} if the delivery is refused.
   * @throws {ConfigurationError} if the body has been parsed.
   */
  verify(
    body: RawBody,
    headers: RequestHeaders | null,
    options?: VerifyOptions,
  ): EventsBySource[S] {
    const bytes = toBytes(body);
    send(this.#request + packHeaders(headers), bytes, timeOfReceipt(options));
    return readEvent(bytes) as EventsBySource[S];
  }

  /** Reads and verifies a Fetch API request. It stops reading at the size limit. */
  async verifyRequest(request: Request, options?: VerifyOptions): Promise<EventsBySource[S]> {
    return this.verify(await readFetchBody(request, this.maxBodyBytes), request.headers, options);
  }
}
