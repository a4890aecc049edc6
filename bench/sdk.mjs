// The official SDK's verification, which parses too.
import { Cashfree, CFEnvironment } from "cashfree-pg";
import { plan } from "./rounds.mjs";

// The seventh argument keeps the SDK from starting Sentry.
const unset = Array(3).fill(undefined);
const sdk = new Cashfree(CFEnvironment.SANDBOX, "app-id", plan.secret, ...unset, false);

export const verifyWithSdk = (body, headers) =>
  sdk.PGVerifyWebhookSignature(
    headers["x-webhook-signature"],
    body.toString(),
    headers["x-webhook-timestamp"],
  ).object;
