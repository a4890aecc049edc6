// Runs tests/scenarios, whose README describes the format.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { NeedsReview } from "cashfree-webhooks";
import { MemoryStore, TransactionalStore } from "cashfree-webhooks/stores";
import { SECRET } from "../support/deliveries.mjs";
import { ROOT } from "../support/processes.mjs";
import { PACKAGES } from "./engines.mjs";
import { failure, KEY, PRIVATE, StoreError, scriptedDatabase } from "./scripted-database.mjs";

const FOLDER = `${ROOT}tests/scenarios`;
const load = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
const BODIES = load("bodies.json");
const USUAL_ANSWERS = load("usual-answers.json");
const SCENARIOS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".json") && !["bodies.json", "usual-answers.json"].includes(name))
  .flatMap(load);
assert.ok(SCENARIOS.length > 0);
const NOW = 1_790_000_000;

class HandlerError extends Error {
  name = "HandlerError";
}

function scriptedStore({ retention = 3600, ...script } = {}, trace, tokens) {
  const memory = new MemoryStore();
  const method = (name, answers = []) => [
    name,
    async (key, token, ...seconds) => {
      trace.push([name, key, ...seconds].join(" "));
      tokens.push(token);
      if (answers.length === 0) return memory[name](key, token, ...seconds);
      const answer = answers.shift();
      if (answer === "raise") throw new StoreError("down\n\x1b[31mfor now");
      return answer === "busy_for_five_seconds" ? sleep(5010, "busy") : answer;
    },
  ];
  const methods = ["claim", "complete", "release"].map((name) => method(name, script[name]));
  return { retention, ...Object.fromEntries(methods) };
}

function scriptedHandler({ name, does = [] }, trace) {
  const call = (first, second) => {
    const [event, ...given] = first instanceof Error ? [second, first] : [first];
    trace.push([name, event.type, ...given.map(String)].join(" "));
    const deed = does.shift();
    if (deed?.startsWith("raise")) throw failure(HandlerError, deed, PRIVATE);
    if (deed === "review") throw new NeedsReview("out_of_stock");
    if (deed === "take_50_ms") return sleep(50);
    return deed === "give_generator" ? (function* () {})() : undefined;
  };
  // Bound, or two of them would be taken for the same code added twice.
  return call.bind(null);
}

function setUp(Receiver, scenario) {
  const { options = {}, store, database: script, handlers = [] } = structuredClone(scenario);
  const [trace, tokens, logged] = [[], [], []];
  const log = (level) => (line) => {
    logged.push(line);
    trace.push(`${level} ${line}`);
  };
  const camelCase = (name) => name.replace(/_(.)/g, (_, initial) => initial.toUpperCase());
  const database = script && scriptedDatabase(script, USUAL_ANSWERS, BODIES.paid, trace);
  const kept = database
    ? new TransactionalStore(database, { timeout: script.timeout ?? 60 })
    : scriptedStore(store, trace, tokens);
  if (options.defer === "function") options.defer = (key) => database.act("enqueue", key);
  const receiver = new Receiver(SECRET, {
    store: kept,
    logger: { warn: log("warn"), error: log("error") },
    ...Object.fromEntries(Object.entries(options).map(([name, value]) => [camelCase(name), value])),
  });
  for (const handler of handlers) {
    const call = scriptedHandler(handler, trace);
    if (handler.on === "any") receiver.onAny(call);
    else if (handler.on === "outcome")
      receiver.onOutcome(({ via, code }) => trace.push(`outcome ${via} ${code}`));
    else if (handler.on === "error") receiver.onError(call);
    else receiver.on(handler.on, call);
  }
  return { receiver, kept, database, trace, tokens, logged };
}

function requestOf({ secret = SECRET, age = 0, ...delivery }) {
  const [body, headers] = [BODIES[delivery.body], {}];
  if (secret) {
    const timestamp = String((NOW - age) * 1000);
    const mac = createHmac("sha256", secret).update(timestamp + body);
    headers["x-webhook-timestamp"] = timestamp;
    headers["x-webhook-signature"] = mac.digest("base64");
  }
  return [
    delivery.is_parsed ? JSON.parse(body) : body,
    { ...headers, ...delivery.headers },
    { remoteAddress: delivery.remote_addr, now: new Date(NOW * 1000) },
  ];
}

const wildcard = (pattern) =>
  new RegExp(`^${pattern.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*")}$`, "s");

async function replyTo(receiver, delivery) {
  try {
    if (delivery.call === "run") return await receiver.inbox.run(KEY);
    if (delivery.call === "drain") {
      const { handled, failed } = await receiver.inbox.drain();
      return `${handled} handled, ${failed} failed`;
    }
  } catch (error) {
    return error.name;
  }
  const { status, body } = await receiver.handle(...requestOf(delivery));
  return `${status} ${body}`;
}

async function checkDeliveries(Receiver, scenario) {
  const { receiver, kept, database, trace, tokens, logged } = setUp(Receiver, scenario);
  const earlierTokens = [];
  if (database) {
    database.isPreparing = true;
    await kept.release(KEY, "first use");
    database.isPreparing = false;
  }
  for (const delivery of scenario.deliveries) {
    let reply;
    for (let left = delivery.is_repeated_until_a_sweep ? 2000 : 1; left > 0; left--) {
      if (reply) trace.length = 0;
      reply = await replyTo(receiver, delivery);
      if (trace.includes("sweep") && !trace.includes("check_inbox")) break;
    }
    if (!delivery.is_repeated_until_a_sweep)
      trace.splice(0, trace.length, ...trace.filter((line) => line !== "sweep"));
    assert.equal(reply, delivery.reply, trace.join("\n"));
    assert.equal(trace.length, delivery.trace.length, trace.join("\n"));
    for (const pattern of delivery.trace) assert.match(trace.shift(), wildcard(pattern));
    assert.ok(tokens.every((token) => token === tokens[0] && !earlierTokens.includes(token)));
    earlierTokens.push(...tokens.splice(0));
  }
  assert.doesNotMatch(logged.join("\n"), new RegExp(`${SECRET}|${PRIVATE}`));
}

function checkMistake(Receiver, scenario) {
  assert.throws(
    () => setUp(Receiver, scenario),
    ({ code, message, hint }) => {
      assert.match(`${message} ${hint}`, wildcard(scenario.error));
      return code === "invalid_option";
    },
  );
}

for (const { engine, Receiver } of PACKAGES) {
  describe(`scenarios, ${engine}`, () => {
    for (const scenario of SCENARIOS) {
      const check = scenario.error ? checkMistake : checkDeliveries;
      test(scenario.name, () => check(Receiver, scenario));
    }
  });
}
