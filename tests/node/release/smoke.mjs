// Verifies one delivery with whichever copy of the package is installed.
import { createHmac } from "node:crypto";
import { engine, Verifier } from "cashfree-webhooks";

const body =
  '{"type":"PAYMENT_SUCCESS_WEBHOOK","data":{"order":{"order_id":"order_1042"},' +
  '"payment":{"cf_payment_id":7100000001,"payment_amount":170}}}';
const timestamp = String(Date.now());
const signature = createHmac("sha256", "test-secret")
  .update(timestamp)
  .update(body)
  .digest("base64");
const headers = { "x-webhook-timestamp": timestamp, "x-webhook-signature": signature };
const { data } = new Verifier("test-secret").verify(body, headers);
console.log(engine, data.order.order_id, data.payment.payment_amount);
