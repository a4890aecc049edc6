// A worker thread that verifies deliveries under a secret of its own.
import { workerData as name, parentPort } from "node:worker_threads";
import { engine, Verifier } from "cashfree-webhooks";
import { payment, signedHeaders } from "../support/deliveries.mjs";

const verifier = new Verifier(name);
const events = Array.from({ length: 500 }, (_, number) => {
  const body = payment({ paymentId: name + number });
  return verifier.verify(body, signedHeaders(body, { secret: name }));
});
parentPort.postMessage({ engine, events });
