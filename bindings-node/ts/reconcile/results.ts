// What a look-up gives.
import type {
  AutoRefundStatusEvent,
  PaymentSuccessEvent,
  RefundStatusEvent,
  SubscriptionPaymentSuccessEvent,
} from "../generated/events.js";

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

type EventOutcome =
  | "handled"
  | "duplicate"
  | "ignored"
  | "in_progress"
  | "handler_failed"
  | "store_failed"
  | "needs_review"
  | "too_old";

interface Result<Paid, Outcome, Event, Failure> {
  /** For a charge, the subscription's id. */
  readonly orderId: string;
  /** Whether Cashfree has a payment that stands. `outcome` says whether it is fulfilled. */
  readonly paid: Paid;
  readonly outcome: Outcome;
  /** The payment, refund or charge that the outcome is about. */
  readonly event: Event;
  /** Why the outcome is `api_failed`. */
  readonly error: Failure;
  /** Cashfree's own, such as `EXPIRED`, if it was read. */
  readonly orderStatus: string | null;
}

type Failed = Result<false, "api_failed", null, ApiError>;

/** What Cashfree says of one order, and what came of it. */
export type Confirmation =
  | Result<true, EventOutcome, PaymentSuccessEvent, null>
  | Result<false, "refunded" | "pending" | "unpaid" | "not_found", null, null>
  | Failed;

/** What came of one order's refunds. `paid` is false, as that is not asked. */
export type RefundConfirmation =
  | Result<false, EventOutcome, RefundStatusEvent | AutoRefundStatusEvent, null>
  | Result<false, "no_refund" | "not_found", null, null>
  | Failed;

/** What came of one charge of a subscription. */
export type ChargeConfirmation =
  Result<true, EventOutcome | "in_doubt", SubscriptionPaymentSuccessEvent, null> | Failed;
