// The receivers behind support/cases.mjs, each served at /<its name>. Runs in every runtime.
import { Receiver } from "cashfree-webhooks";

const SECRET = "test-secret";
const hasThrown = new Set();

function payments(options) {
  const receiver = new Receiver(SECRET, { maxBodyBytes: 4096, ...options });
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", async ({ data }) => {
    const { cf_payment_id: id, payment_message: message } = data.payment;
    console.log(`ran ${id} ${message}`);
    if (message === "slow") await new Promise((resolve) => setTimeout(resolve, 200));
    if (message === "throw once" && !hasThrown.has(id)) {
      hasThrown.add(id);
      throw new Error("The handler failed.");
    }
  });
  return receiver;
}

const form = new Receiver(SECRET, { source: "payouts_v1" });
form.on("TRANSFER_FAILED", ({ data }) => console.log(`ran ${data.transfer_id} ${data.reason}`));

export const receivers = {
  main: payments(),
  form,
  loopback: payments({ allowedIps: ["127.0.0.1"] }),
  elsewhere: payments({ allowedIps: ["192.0.2.7"] }),
  oneProxy: payments({ allowedIps: ["192.0.2.7"], trustedProxies: 1 }),
  proxied: payments({ allowedIps: ["192.0.2.7"], trustedProxies: ["127.0.0.1"] }),
};
