// A file of Vercel's `api` folder. It prints each call of the host's `waitUntil`.
import { Receiver } from "cashfree-webhooks";
import { handler } from "cashfree-webhooks/node";

const context = globalThis[Symbol.for("@vercel/request-context")];
const host = context.get();
context.get = () => ({
  waitUntil(work) {
    console.log("waitUntil");
    host.waitUntil(work);
  },
});

export default handler(new Receiver("test-secret").onAny(() => {}));
