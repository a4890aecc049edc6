// The function's handler is `index.handler`. serve.mjs runs it on this machine.
// Instances share no file, so give a deployed shop a database server: see docs/stores.md.
import { handler as lambdaHandler } from "cashfree-webhooks/aws-lambda";
import { receiver } from "../sqlite.mjs";

export const handler = lambdaHandler(receiver);
