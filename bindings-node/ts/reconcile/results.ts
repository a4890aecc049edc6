// What a look-up gives.
import type { PaymentSuccessEvent } from "../generated/events.js";

export type ApiCode =
  | "credentials_refused"
  | "rate_limited"
  | "server_error"
  | "redirected"
  | "unexpected_status"
  | "timed_out"
  | "connection_failed"
  | "reply_too_large"
  | "unreadable_reply"
  | "wrong_order";

/** The API gave no answer about an order, which may be paid. It holds no credential. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  /** The stable code to branch on. */
  readonly code: ApiCode;
  /** The likely cause, and its fix. */
  readonly hint: string;

  constructor(code: ApiCode, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

export type PaidOutcome =
  | "handled"
  | "duplicate"
  | "ignored"
  | "in_progress"
  | "handler_failed"
  | "store_failed"
  | "too_old";

export type UnpaidOutcome = "pending" | "unpaid" | "not_found";

interface Result<Paid, Outcome, Event, Failure> {
  readonly orderId: string;
  /** Whether Cashfree has a successful payment. `outcome` says whether it is fulfilled. */
  readonly paid: Paid;
  readonly outcome: Outcome;
  /** The payment, if the order is paid. */
  readonly event: Event;
  /** Why the outcome is `api_failed`. */
  readonly error: Failure;
}

/** What Cashfree says of one order, and what came of it. */
export type Confirmation =
  | Result<true, PaidOutcome, PaymentSuccessEvent, null>
  | Result<false, UnpaidOutcome, null, null>
  | Result<false, "api_failed", null, ApiError>;
