// Makes the call that a request describes, as `PythonShop` in ../shops.py does.
import { engine, Receiver } from "cashfree-webhooks";
import { ApiError, Reconciler } from "cashfree-webhooks/reconcile";

const marks = new Set();

const described = (error) =>
  error && { code: error.code, hint: error.hint, text: `${error.stack} ${JSON.stringify(error)}` };

const plain = ({ orderId, paid, outcome, event, error }) => ({
  order_id: orderId,
  paid,
  outcome,
  event,
  error: described(error),
});

async function answer({ call, argument, base_url, secret, timeout, broken }) {
  const store = {
    retention: 3600,
    claim(key) {
      if (broken === "store") throw new Error("down");
      return marks.has(key) ? "done" : "claimed";
    },
    complete: (key) => void marks.add(key),
    release() {},
  };
  const runs = [];
  const receiver = new Receiver("test-secret", { store, logger: { warn() {}, error() {} } });
  receiver.on(broken === "route" ? "REFUND_STATUS_WEBHOOK" : "PAYMENT_SUCCESS_WEBHOOK", (event) => {
    if (broken === "handler") throw new Error("out of stock");
    runs.push(event);
  });
  if (call === "webhook") return { result: (await receiver.handle(...argument)).body, runs };
  const reconciler = new Reconciler(receiver, "test-id", secret, { baseUrl: base_url, timeout });
  try {
    const result = await reconciler[call](argument);
    return { result: call === "sweep" ? result.map(plain) : plain(result), runs };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { raised: described(error), runs };
  }
}

export default {
  fetch: async (request) => Response.json({ ...(await answer(await request.json())), engine }),
};
