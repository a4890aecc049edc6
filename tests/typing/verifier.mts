// Checked by tsc, never run.
import type { IncomingMessage } from "node:http";
import {
  affects,
  type PaymentSuccessEvent,
  toMinorUnits,
  VerificationError,
  Verifier,
  type WebhookEvent,
} from "cashfree-webhooks";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): {
  is<B>(...proof: Same<A, B> extends true ? [] : [never]): void;
};
declare const incoming: IncomingMessage;
declare const request: Request;
declare const caught: unknown;

const verifier = new Verifier(process.env.SECRET);
const event = verifier.verify(Buffer.from(""), incoming.headers);
typeOf(event).is<WebhookEvent<"payments">>();
typeOf(await verifier.verifyRequest(request)).is<WebhookEvent<"payments">>();
verifier.verify("", incoming.rawHeaders, { now: new Date() });
verifier.verify(new ArrayBuffer(0), incoming.headersDistinct);
verifier.verify(new Uint8Array(0), request.headers);
verifier.verify("", new Map([["name", "value"]]));

if (event.type === "PAYMENT_SUCCESS_WEBHOOK") {
  typeOf(event).is<PaymentSuccessEvent>();
  typeOf(event.data.payment.payment_amount).is<string>();
  typeOf(event.data.payment.payment_time).is<string | null>();
  console.log(event.data.payment.payment_status === "A_NEW_STATUS");
  // @ts-expect-error: a payment has no refund
  console.log(event.data.refund);
  // @ts-expect-error: fields are read-only
  event.data.payment.payment_amount = "0.00";
  // @ts-expect-error: the amount may be null
  toMinorUnits(event.data.order.order_amount);
  // @ts-expect-error: not an incident
  affects(event, "upi");
}
if (event.type === "HEALTH_ALERT") {
  typeOf(affects(event, "card", null, { cardScheme: "VISA" })).is<boolean>();
  // @ts-expect-error: not an instrument
  affects(event, "cash");
}

const baas = new Verifier(["new", "old"], { source: "baas", tolerance: null }).verify("", null);
switch (baas.type) {
  case "TRANSFER_SUCCESS":
    typeOf(baas.data.transfer.transfer_id).is<string>();
    break;
  case "WEBHOOK":
  case "UNKNOWN":
    break;
  default:
    baas satisfies never;
}

if (caught instanceof VerificationError) {
  typeOf(caught.hint).is<string>();
  // @ts-expect-error: not a code
  console.log(caught.code === "bad_signature");
}

// @ts-expect-error: `typeOf` itself can fail
typeOf(event.id).is<string | null>();
// @ts-expect-error: another source's type
console.log(event.type === "TRANSFER_SUCCESS");
// @ts-expect-error: not narrowed
console.log(event.data.payment);
// @ts-expect-error: not a source
new Verifier("secret", { source: "payment" });
// @ts-expect-error: not an option
new Verifier("secret", { max_body_bytes: 1 });
// @ts-expect-error: a parsed body
verifier.verify({ parsed: true }, {});
// @ts-expect-error: `now` is a Date
verifier.verify("", {}, { now: 1790000000 });
// @ts-expect-error: an amount is text or a whole number
toMinorUnits(null);
