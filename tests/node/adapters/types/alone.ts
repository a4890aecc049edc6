import { Receiver, Verifier } from "cashfree-webhooks";
import { handler as lambda } from "cashfree-webhooks/aws-lambda";
import { middleware } from "cashfree-webhooks/express";
import { plugin } from "cashfree-webhooks/fastify";
import { handler } from "cashfree-webhooks/node";

for (const adapt of [lambda, middleware, plugin, handler]) {
  adapt(new Receiver("secret"));
  adapt(new Receiver("secret", { source: "payouts_v1" }));
  // @ts-expect-error A Verifier has no handlers.
  adapt(new Verifier("secret"));
}
