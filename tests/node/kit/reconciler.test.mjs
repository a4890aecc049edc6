// What only JavaScript can get wrong. tests/python/reconcile has the cases that every host shares.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Receiver } from "cashfree-webhooks";
import { Reconciler } from "cashfree-webhooks/reconcile";
import { MemoryStore } from "cashfree-webhooks/stores";
import { FakeApi } from "cashfree-webhooks/testing";
import { SECRET, signedHeaders } from "../support/deliveries.mjs";

const SANDBOX = { environment: "sandbox" };

function durableReceiver(options) {
  const marks = new Set();
  const store = {
    retention: 3600.5,
    claim: (key) => (marks.has(key) ? "done" : "claimed"),
    complete: (key) => void marks.add(key),
    release() {},
  };
  return new Receiver(SECRET, { store, ...options }).onAny(() => {});
}

test("a mistake is refused at construction", () => {
  for (const [receiver, options, cause] of [
    [new Receiver(SECRET), SANDBOX, /MemoryStore/],
    [new Receiver(SECRET, { store: new MemoryStore() }), SANDBOX, /MemoryStore/],
    [durableReceiver({ source: "payouts" }), SANDBOX, /payments/],
    [{}, SANDBOX, /a Receiver/],
    [durableReceiver(), undefined, /sandbox/],
    [durableReceiver(), { baseUrl: "http://shop.example/pg" }, /https/i],
    [durableReceiver(), { ...SANDBOX, timeout: "5" }, /timeout/],
    [durableReceiver(), { ...SANDBOX, base_url: "" }, /baseUrl/],
  ]) {
    assert.throws(
      () => new Reconciler(receiver, "test-id", SECRET, options),
      ({ code, message, hint }) => code === "invalid_option" && cause.test(message + hint),
    );
  }
});

test("the fake gives a payment's webhook, its replies and its failures", async (t) => {
  const api = await new FakeApi().listen();
  t.after(() => api.close());
  const receiver = durableReceiver();
  const reconciler = new Reconciler(receiver, "test-id", SECRET, { baseUrl: api.baseUrl });
  const body = api.addPayment("paid", { overrides: { "order.order_amount": "99.50" } });
  api.addOrder("new");

  api.fail(401);
  await assert.rejects(reconciler.confirm("paid"), { code: "credentials_refused" });
  const { outcome, event } = await reconciler.confirm("paid");
  assert.deepEqual([outcome, event.data.order.order_amount], ["handled", "99.50"]);
  assert.equal((await receiver.handle(body, signedHeaders(body))).body, "duplicate");
  const outcomes = (await reconciler.sweep(new Set(["new", "absent"]))).map((it) => it.outcome);
  assert.deepEqual(outcomes, ["unpaid", "not_found"]);
});

test("the fake serves refunds, links and charges, as a partner's merchant too", async (t) => {
  const api = new FakeApi({ merchantId: "m1" });
  t.mock.method(globalThis, "fetch", api.fetch);
  const receiver = durableReceiver({ source: "partner" });
  const reconciler = Reconciler.forPartner(receiver, api.clientSecret, "m1", {
    baseUrl: api.baseUrl,
  });
  const bodies = [
    api.addPayment("o1", { linkId: "l1" }),
    api.addRefund("o1", { auto: true }),
    api.addCharge("s1"),
  ];
  api.addOrder("late", { status: "EXPIRED" });
  const results = [
    ...(await reconciler.confirmLink("l1")),
    ...(await reconciler.sweepRefunds(["o1"])),
    ...(await reconciler.confirmSubscription("s1")),
  ];
  assert.deepEqual(
    results.map((it) => it.event.type),
    bodies.map((it) => JSON.parse(it).type),
  );
  for (const body of bodies)
    assert.equal((await receiver.handle(body, signedHeaders(body))).body, "duplicate");
  assert.equal((await reconciler.confirm("late")).orderStatus, "EXPIRED");
});

test("a status given as in Python gets an error that shows the call", () => {
  const api = new FakeApi();
  for (const name of ["addOrder", "addPayment", "addRefund", "addCharge"])
    assert.throws(
      () => api[name]("o1", "FAILED"),
      ({ message, hint }) => message.includes(name) && hint.includes(`${name}(id, { status: "`),
    );
});

test("a parsed query's array is not found, and a number is the program's mistake", async (t) => {
  const api = new FakeApi();
  t.mock.method(globalThis, "fetch", api.fetch);
  const reconciler = new Reconciler(durableReceiver(), "test-id", SECRET, { baseUrl: api.baseUrl });
  api.addPayment("paid");
  assert.equal((await reconciler.confirm(["paid"])).outcome, "not_found");
  await assert.rejects(reconciler.confirm(1042), { code: "invalid_option" });
  await assert.rejects(reconciler.sweep("paid"), { code: "invalid_option" });
  assert.deepEqual(api.requests, []);
  assert.equal((await reconciler.confirm("paid")).outcome, "handled");
});
