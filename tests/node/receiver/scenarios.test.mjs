// Runs tests/scenarios, whose README describes the format.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { MemoryStore } from "cashfree-webhooks/stores";
import { SECRET } from "../support/deliveries.mjs";
import { ROOT } from "../support/processes.mjs";
import { PACKAGES } from "./engines.mjs";

const FOLDER = `${ROOT}tests/scenarios`;
const load = (name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
const BODIES = load("bodies.json");
const SCENARIOS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".json") && name !== "bodies.json")
  .flatMap(load);
assert.ok(SCENARIOS.length > 0);
const NOW = 1_790_000_000;
const PRIVATE = "private-name";

class HandlerError extends Error {
  name = "HandlerError";
}

class StoreError extends Error {
  name = "StoreError";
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
  return (...given) => {
    const event = given.pop();
    trace.push([name, event.type, ...given.map(String)].join(" "));
    const deed = does.shift();
    if (deed === "raise") throw new HandlerError(PRIVATE);
    if (deed === "take_50_ms") return sleep(50);
    return deed === "give_generator" ? (function* () {})() : undefined;
  };
}

function setUp(Receiver, scenario) {
  const { options = {}, store, handlers = [] } = structuredClone(scenario);
  const [trace, tokens, logged] = [[], [], []];
  const log = (level) => (line) => {
    logged.push(line);
    trace.push(`${level} ${line}`);
  };
  const camelCase = (name) => name.replace(/_(.)/g, (_, initial) => initial.toUpperCase());
  const receiver = new Receiver(SECRET, {
    store: scriptedStore(store, trace, tokens),
    logger: { warn: log("warn"), error: log("error") },
    ...Object.fromEntries(Object.entries(options).map(([name, value]) => [camelCase(name), value])),
  });
  for (const handler of handlers) {
    const call = scriptedHandler(handler, trace);
    if (handler.on === "any") receiver.onAny(call);
    else if (handler.on === "error") receiver.onError(call);
    else receiver.on(handler.on, call);
  }
  return { receiver, trace, tokens, logged };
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

async function checkDeliveries(Receiver, scenario) {
  const { receiver, trace, tokens, logged } = setUp(Receiver, scenario);
  const earlierTokens = [];
  for (const delivery of scenario.deliveries) {
    const { status, body } = await receiver.handle(...requestOf(delivery));
    assert.equal(`${status} ${body}`, delivery.reply);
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
