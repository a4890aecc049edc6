// What JavaScript adds. tests/python/databases/test_orders.py has the rules, on every runtime.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { Reconciler } from "cashfree-webhooks/reconcile";
import { SQLiteStore, TransactionalStore } from "cashfree-webhooks/stores";
import { FakeApi } from "cashfree-webhooks/testing";
import { build } from "esbuild";
import { Decimal128 } from "mongodb";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin, ROOT } from "../support/processes.mjs";

const ORDER = "order_1042";
const price = () => 170;

function open(options = {}) {
  const lines = [];
  const logger = { warn: (line) => lines.push(line), error: (line) => lines.push(line) };
  const store = new TransactionalStore(new Database(":memory:"));
  const receiver = new Receiver(SECRET, { store, inbox: true, logger, ...options });
  const deliver = async (body = payment()) =>
    (await receiver.handle(body, signedHeaders(body))).body;
  return { receiver, deliver, log: () => lines.join("\n") };
}

test("a receiver or an option that cannot be used is told the fix", () => {
  const refuses = (receiver, options, hint) =>
    assert.throws(() => new Orders(receiver, options), { name: "ConfigurationError", hint });
  refuses({}, { price }, /a Receiver/);
  const store = new SQLiteStore(new Database(":memory:"));
  refuses(open({ store }).receiver, { price }, /a TransactionalStore on your app's database/);
  refuses(open({ inbox: false }).receiver, { price }, /`inbox` to true/);
  refuses(open({ source: "payouts" }).receiver, { price }, /Payment Gateway/);
  const { receiver } = open();
  refuses(receiver, undefined, /price, only, accept/);
  refuses(receiver, { price: 170 }, /takes \(order, tx\)/);
  refuses(receiver, { price: async () => 170 }, /synchronous/);
  refuses(receiver, { price, only: "shop_" }, /takes \(orderId\)/);
  refuses(receiver, { price, accept: "authorization" }, /a list that holds/);
  const orders = new Orders(receiver, { price });
  refuses(receiver, { price }, /Make one Orders/);
  assert.throws(() => orders.onPaid(async () => {}), { hint: /synchronous/ });
});

test("each spelling of a price", async () => {
  for (const given of [170, 170n, "170.00", Decimal128.fromString("170.0"), [170, "INR"]]) {
    const { receiver, deliver } = open();
    const orders = new Orders(receiver, { price: () => given });
    assert.deepEqual([await deliver(), (await orders.get(ORDER)).state], ["handled", "paid"]);
  }
});

test("on a synchronous client, a promise from any function commits nothing", async () => {
  const later = (value) => () => Promise.resolve(value);
  for (const [options, onPaid = price] of [
    [{ price: later(170) }],
    [{ price, only: later(true) }],
    [{ price }, later()],
  ]) {
    const { receiver, deliver, log } = open();
    const orders = new Orders(receiver, options).onPaid(onPaid);
    assert.equal(await deliver(), "misconfigured");
    assert.equal((await orders.get(ORDER)).state, "unpaid");
    assert.match(log(), /synchronous/);
  }
});

test("plain handlers still run, and `get` inside one sees the transaction", async () => {
  const { receiver, deliver, log } = open();
  const orders = new Orders(receiver, { price }).onPaid(price).onPaid(price);
  assert.match(log(), /the same code twice/);
  let inside;
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", () => {
    inside = orders.get(ORDER);
    throw new Error("down");
  });
  assert.equal(await deliver(), "handler_failed");
  assert.deepEqual([(await inside).state, (await orders.get(ORDER)).state], ["paid", "unpaid"]);
});

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((r) => [item, ...r]));

test("webhooks and sweeps in any mix end in the same state", async (t) => {
  const api = await new FakeApi().listen();
  t.after(() => api.close());
  const began = new Date(Date.now() - 3_600_000);
  const paid = api.addPayment(ORDER, { overrides: { "payment.payment_time": began } });
  const refund = api.addRefund(ORDER, { overrides: { "refund.refund_amount": 20 } });
  const mixes = [[], [paid], [refund], [paid, refund]].flatMap((webhooks) =>
    permutations([...webhooks, "sweep", "sweepRefunds"]),
  );
  assert.equal(mixes.length, 38);
  for (const mix of mixes) {
    const { receiver, deliver } = open();
    const calls = [];
    const orders = new Orders(receiver, { price })
      .onPaid(() => calls.push("paid"))
      .onRefund((order) => calls.push(order.refund.amount));
    const { clientId, clientSecret, baseUrl } = api;
    const reconciler = new Reconciler(receiver, clientId, clientSecret, { baseUrl });
    for (const step of mix) await (step in reconciler ? reconciler[step]([ORDER]) : deliver(step));
    const { state, refunded } = await orders.get(ORDER);
    assert.deepEqual([state, refunded, calls], ["paid", "20.00", ["paid", "20.00"]]);
  }
});

test("`order` and `tx` are typed", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022";
  const file = `${ROOT}tests/node/orders/typed.mts`;
  const { status, stdout } = spawnSync(bin("tsc"), [...flags.split(" "), file]);
  assert.equal(status, 0, String(stdout));
});

test("a bundle carries Orders and its WebAssembly only if it imports them", async () => {
  for (const path of ["cashfree-webhooks", "cashfree-webhooks/orders"]) {
    const { outputFiles } = await build({
      stdin: { contents: `export * from "${path}"`, resolveDir: `${ROOT}tests` },
      bundle: true,
      format: "esm",
      conditions: ["workerd"],
      external: ["*.wasm"],
      write: false,
    });
    for (const mark of ["orders.wasm", "ask_price"])
      assert.equal(outputFiles[0].text.includes(mark), path.endsWith("orders"), mark);
  }
});
