// Compiled, never run. An expected error that does not occur is an error too.
import { type PaymentSuccessEvent, Receiver, type Reply } from "cashfree-webhooks";
import { Hono } from "hono";

const receiver = new Receiver("key", { allowedIps: "production", logger: console });
const payouts = new Receiver("key", { source: "payouts", trustedProxies: 1 });
const paid = (event: PaymentSuccessEvent): string => event.data.payment.payment_amount;

receiver
  .on("PAYMENT_SUCCESS_WEBHOOK", async (event) => paid(event))
  .on("UNKNOWN", (event) => event.type satisfies "UNKNOWN")
  .onAny((event) => event.type === "PAYMENT_SUCCESS_WEBHOOK" && paid(event))
  .onError((_error, event) => event.id satisfies string);
payouts.on("TRANSFER_SUCCESS", (event) => event.data.transfer_id satisfies string);
(await receiver.handle("", {}, { remoteAddress: undefined })) satisfies Reply;
receiver.fetch satisfies (request: Request, context: { params: object }) => Promise<Response>;
new Hono().post("/", receiver.fetch).mount("/payouts", payouts.fetch);

// @ts-expect-error: another event's handler
receiver.on("PAYMENT_FAILED_WEBHOOK", paid);
// @ts-expect-error: another event's field
receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event) => event.data.refund);
// @ts-expect-error: misspelt
receiver.on("PAYMENT_SUCESS_WEBHOOK", () => {});
// @ts-expect-error: another source's type
receiver.on("TRANSFER_SUCCESS", () => {});
// @ts-expect-error: a catch-all gets every event
receiver.onAny(paid);
// @ts-expect-error: not one of the two names
new Receiver("key", { allowedIps: "prod" });
