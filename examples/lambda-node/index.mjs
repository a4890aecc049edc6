// The function's handler is `index.handler`. serve.mjs runs it on this machine.
import { Receiver } from "cashfree-webhooks";
import { handler as lambdaHandler } from "cashfree-webhooks/aws-lambda";
import { addShopHandlers } from "../shop.mjs";

// Each Lambda instance has its own memory. In production, pass a `store`: see docs/stores.md.
const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

export const handler = lambdaHandler(receiver);
