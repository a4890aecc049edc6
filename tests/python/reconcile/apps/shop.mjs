// Makes the call that a request describes, as `PythonShop` in ../shops.py does.
import { engine, Receiver } from "cashfree-webhooks";
import { ApiError, Reconciler } from "cashfree-webhooks/reconcile";

const REBUILT = [
  "PAYMENT_SUCCESS_WEBHOOK",
  "REFUND_STATUS_WEBHOOK",
  "AUTO_REFUND_STATUS_WEBHOOK",
  "SUBSCRIPTION_PAYMENT_SUCCESS",
];

const marks = new Set();

const described = (error) =>
  error && { code: error.code, hint: error.hint, text: `${error.stack} ${JSON.stringify(error)}` };

const plain = ({ orderId, paid, outcome, event, error, orderStatus }) => ({
  order_id: orderId,
  paid,
  outcome,
  event,
  error: described(error),
  order_status: orderStatus,
});

async function answer({ call, argument, base_url, secret, timeout, broken, merchant }) {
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
  const source = merchant ? "partner" : "payments";
  const receiver = new Receiver("test-secret", {
    source,
    store,
    logger: { warn() {}, error() {} },
  });
  const fulfil = (event) => {
    if (broken === "handler") throw new Error("out of stock");
    runs.push(event);
  };
  for (const route of broken === "route" ? ["DISPUTE_CREATED"] : REBUILT)
    receiver.on(route, fulfil);
  if (call === "webhook") return { result: (await receiver.handle(...argument)).body, runs };
  const options = { baseUrl: base_url, timeout };
  const reconciler = merchant
    ? Reconciler.forPartner(receiver, secret, merchant, options)
    : new Reconciler(receiver, "test-id", secret, options);
  try {
    const result = await reconciler[call.replace(/_(.)/, (_, it) => it.toUpperCase())](argument);
    return { result: call === "confirm" ? plain(result) : result.map(plain), runs };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { raised: described(error), runs };
  }
}

export default {
  fetch: async (request) => Response.json({ ...(await answer(await request.json())), engine }),
};
