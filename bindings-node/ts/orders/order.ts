// What the library knows of an order. Each amount is a decimal string, as in events.
import type {
  AutoRefundStatusEvent,
  PaymentSuccessEvent,
  RefundStatusEvent,
} from "../generated/events.js";

/** A successful payment. An offer or a surcharge makes its amount differ from the order's. */
export interface Payment {
  readonly id: string;
  readonly amount: string;
  readonly currency: string | null;
  /** In ISO 8601. */
  readonly paidAt: string | null;
  readonly refunded: string;
}

/** A successful refund or auto-refund. */
export interface Refund {
  readonly id: string;
  readonly amount: string;
  readonly currency: string | null;
}

/** An order with no record is `unpaid`, and has no amount. */
export interface Order {
  readonly id: string;
  readonly state: "unpaid" | "paid" | "refunded";
  readonly amount: string | null;
  readonly currency: string | null;
  /** The total that has gone back, of the payment that paid for the order. */
  readonly refunded: string;
  readonly payments: readonly Payment[];
}

/** What `price` and `onPaid` get. */
export interface PaymentOrder extends Order {
  readonly event: PaymentSuccessEvent;
}

/** What `onRefund` gets. */
export interface RefundOrder extends Order {
  /** It is the payment, if the refund arrived before it. */
  readonly event: RefundStatusEvent | AutoRefundStatusEvent | PaymentSuccessEvent;
  readonly refund: Refund;
}
