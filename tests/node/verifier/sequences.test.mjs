// Which vectors a Receiver runs, one after another, on each engine.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PACKAGES, recordingLogger } from "../receiver/engines.mjs";

const json = (path) => JSON.parse(readFileSync(new URL(`../../${path}.json`, import.meta.url)));
const FILES = ["events", "identity", "payloads", "schemes", "successes"];
const BY_NAME = new Map(FILES.flatMap((file) => json(`vectors/${file}`)).map((v) => [v.name, v]));
const PAID = BY_NAME.get("payments PAYMENT_SUCCESS_WEBHOOK");
const PENDING = BY_NAME.get("payments PAYMENT_PENDING");

/** A store written to the first release's contract. */
function setStore(marks) {
  const [done, held] = [new Set(marks), new Set()];
  return {
    held,
    retention: 3600,
    claim(key) {
      if (done.has(key) || held.has(key)) return done.has(key) ? "done" : "busy";
      held.add(key);
      return "claimed";
    },
    complete: (key) => void (held.delete(key) && done.add(key)),
    release: (key) => void held.delete(key),
  };
}

for (const { engine, Receiver } of PACKAGES) {
  /** The replies, and the types that reached the handler of `only`, or the catch-all. */
  async function deliver(vectors, { only, done = [] } = {}) {
    const [store, replies, types] = [setStore(done), [], []];
    const options = {
      source: vectors[0].source,
      store,
      tolerance: null,
      logger: recordingLogger(),
    };
    const receiver = new Receiver("vector-secret", options);
    const handler = (event) => void types.push(event.type);
    if (only) receiver.on(only, handler);
    else receiver.onAny(handler);
    for (const vector of vectors) {
      const body = vector.body ?? Buffer.from(vector.body_base64, "base64");
      const reply = await receiver.handle(body, vector.headers, { now: new Date(vector.now_ms) });
      replies.push(reply.body);
      assert.equal(store.held.size, 0, vector.name);
    }
    return { replies, types };
  }

  test(`${engine}: a pending payment is not fulfilled, and its success is, once`, async () => {
    const only = "PAYMENT_SUCCESS_WEBHOOK";
    assert.deepEqual(await deliver([PENDING, PAID, PENDING, PAID], { only }), {
      replies: ["ignored", "handled", "ignored", "duplicate"],
      types: [only],
    });
    assert.deepEqual((await deliver([PENDING, PAID])).types, ["PAYMENT_PENDING", only]);
  });

  test(`${engine}: a false success runs no success handler, and blocks no real one`, async () => {
    const contradicted = json("vectors/successes").filter(({ event }) => event.warnings.length);
    assert.ok(contradicted.length > 30);
    for (const vector of contradicted) {
      const only = vector.event.raw_type;
      const real = BY_NAME.get(`${vector.source} ${only}`);
      const refused = await deliver([vector], { only });
      assert.deepEqual(refused, { replies: ["unreadable_event"], types: [] }, vector.name);
      const { types } = await deliver([vector, vector, real]);
      assert.deepEqual(types, ["UNKNOWN", only], vector.name);
    }
  });

  test(`${engine}: each occurrence runs once, in any order`, async () => {
    const groups = new Map();
    for (const vector of json("vectors/keys")) {
      const name = vector.name.replace(/, \d+$/, "");
      groups.set(name, [...(groups.get(name) ?? []), vector]);
    }
    assert.ok(groups.size > 40);
    for (const [name, group] of groups) {
      const runs = name.startsWith("own key") ? group.length : 1;
      for (const order of [group, group.toReversed()]) {
        const { replies } = await deliver([...order, ...order]);
        const expected = replies.map((_, index) => (index < runs ? "handled" : "duplicate"));
        assert.deepEqual(replies, expected, name);
      }
    }
  });

  test(`${engine}: a rearranged copy of a handled delivery is a duplicate`, async () => {
    for (const [source, unsigned] of [
      ["payments_legacy", "boundaries"],
      ["payouts_v1", "boundaries"],
      ["secure_id_legacy", "the time"],
      ["secure_id_legacy", "the type's spelling"],
    ]) {
      const names = [`${source} as a form`, `${source} leaves ${unsigned} unsigned`];
      const { replies } = await deliver(names.map((name) => BY_NAME.get(name)));
      assert.deepEqual(replies, ["handled", "duplicate"], names[1]);
    }
  });

  test(`${engine}: what the first release marked is a duplicate`, async () => {
    const marks = json("conformance/released/marks");
    for (const [name, mark] of Object.entries(marks)) {
      const { replies } = await deliver([BY_NAME.get(name)], { done: [mark] });
      assert.deepEqual(replies, ["duplicate"], name);
    }
    const { replies } = await deliver([PAID], { done: [marks[PENDING.name]] });
    assert.deepEqual(replies, ["handled"]);
  });
}
