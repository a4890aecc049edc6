// What only JavaScript can get wrong: promises, odd throws, loggers and option names.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { PACKAGES, recordingLogger } from "./engines.mjs";

const PAID = "PAYMENT_SUCCESS_WEBHOOK";
const INVALID = { code: "invalid_option" };

function delivery(paymentId = "71") {
  const body = payment({ paymentId });
  return [body, signedHeaders(body)];
}

for (const { engine, Receiver, isIpAllowed, PRODUCTION_IPS, SANDBOX_IPS } of PACKAGES) {
  function failingOnce(thrown, logger = recordingLogger()) {
    const [left, reported] = [[thrown], []];
    const receiver = new Receiver(SECRET, { logger }).onError((error) => reported.push(error));
    receiver.on(PAID, async function fulfil() {
      if (left.length > 0) throw left.pop();
    });
    return { receiver, logger, reported };
  }

  describe(`Receiver, ${engine}`, () => {
    test("copies at once, in two versions, are handled once", async () => {
      const runs = new Map();
      const receiver = new Receiver(SECRET, { logger: recordingLogger() });
      receiver.on(PAID, async (event) => {
        const number = Number(event.data.payment.cf_payment_id);
        runs.set(number, (runs.get(number) ?? 0) + 1);
        await sleep(5);
        if (number % 5 === 0 && runs.get(number) === 1) throw new Error("once");
      });
      const numbers = Array.from({ length: 50 }, (_, index) => index + 1);
      const copies = numbers.flatMap((id) => [id, `${id}`, id, `${id}`]).map(delivery);
      const replies = await Promise.all(copies.map((copy) => receiver.handle(...copy)));
      const count = (body) => replies.filter((reply) => reply.body === body).length;
      assert.deepEqual(["handled", "handler_failed", "duplicate"].map(count), [50, 10, 140]);
      assert.deepEqual(runs, new Map(numbers.map((id) => [id, id % 5 === 0 ? 2 : 1])));
    });

    test("a copy is never answered 200 while the handler runs", async () => {
      let finish;
      const receiver = new Receiver(SECRET, { logger: recordingLogger() });
      receiver.onAny(() => new Promise((resolve) => (finish = resolve)));
      const first = receiver.handle(...delivery());
      assert.deepEqual(await receiver.handle(...delivery()), { status: 503, body: "in_progress" });
      finish();
      assert.deepEqual(await first, { status: 200, body: "handled" });
    });

    test("whatever is thrown is a failure, and reaches the hook", async () => {
      const looped = new Error("private");
      looped.cause = looped;
      const hostile = {
        get message() {
          throw new Error("private");
        },
      };
      const lookalike = new Error("x\n    at private (private:1:1)");
      for (const thrown of [undefined, null, "private", Symbol(), looped, hostile, lookalike]) {
        const { receiver, logger, reported } = failingOnce(thrown);
        assert.equal((await receiver.handle(...delivery())).body, "handler_failed");
        assert.ok(reported.length === 1 && reported[0] === thrown);
        assert.doesNotMatch(logger.lines.join(), /private/);
        assert.equal((await receiver.handle(...delivery())).body, "handled");
      }
    });

    test("the log locates a failure without its messages", async () => {
      const lookUp = () => new RangeError("private");
      const { receiver, logger } = failingOnce(new TypeError("private", { cause: lookUp() }));
      await receiver.handle(...delivery());
      assert.match(logger.lines[0], /TypeError\n.*receiver\.test.*by RangeError\n +at lookUp/s);
      assert.doesNotMatch(logger.lines[0], /private/);
    });

    test("an option logs the message too", async () => {
      const lines = [];
      const logger = { warn: assert.fail, error: (line) => lines.push(line) };
      const receiver = new Receiver(SECRET, { logger, logErrorMessages: true });
      await receiver.on(PAID, () => assert.fail("out of stock")).handle(...delivery());
      assert.match(lines[0], /out of stock/);
    });

    test("a sandbox key beside a production one is warned of", () => {
      const lines = [];
      const logger = { warn: (line) => lines.push(line), error: assert.fail };
      new Receiver(["cfsk_ma_prod_old", "cfsk_ma_prod_new", "another"], { logger });
      assert.deepEqual(lines, []);
      new Receiver(["cfsk_ma_prod_one", "cfsk_ma_test_two"], { logger });
      assert.match(lines[0], /both a sandbox and a production key/);
      assert.doesNotMatch(lines[0], /cfsk/);
    });

    test("a broken logger changes nothing", async () => {
      for (const log of [() => assert.fail(), async () => assert.fail()]) {
        const { receiver } = failingOnce(new Error(), { warn: log, error: log });
        assert.equal((await receiver.handle("", {})).status, 400);
        assert.equal((await receiver.handle(...delivery())).status, 500);
        assert.equal((await receiver.handle(...delivery())).status, 200);
      }
    });

    test("the default logger is the console", async (context) => {
      const warn = context.mock.method(console, "warn", () => {});
      await new Receiver(SECRET).handle("", {});
      assert.match(warn.mock.calls[0].arguments[0], /refused: missing_signature/);
    });

    test("a handler that changes the event does not change what is recorded", async () => {
      const receiver = new Receiver(SECRET).onAny((event) => Object.assign(event, { id: "mine" }));
      await receiver.handle(...delivery());
      assert.equal((await receiver.handle(...delivery())).body, "duplicate");
    });

    test("what could never run is refused at registration", () => {
      const receiver = new Receiver(SECRET);
      for (const handler of [undefined, {}, function* () {}, async function* () {}]) {
        assert.throws(() => receiver.on(PAID, handler), INVALID);
        assert.throws(() => receiver.onAny(handler), INVALID);
        assert.throws(() => receiver.onError(handler), INVALID);
      }
    });

    test("a misspelt option is refused", () => {
      for (const options of [{ allowed_ips: "production" }, { logger: console.log }, null])
        assert.throws(() => new Receiver(SECRET, options), INVALID);
    });

    test("a bad argument is a 500 with its fix", async () => {
      const logger = recordingLogger();
      const receiver = new Receiver(SECRET, { logger });
      const replies = [
        await receiver.handle(...delivery(), { remoteAddr: "127.0.0.1" }),
        await receiver.handle(...delivery(), "127.0.0.1"),
        await receiver.handle(...delivery(), { remoteAddress: { address: "127.0.0.1" } }),
        await receiver.handle(...delivery(), { now: Date.now() }),
        await receiver[Symbol.for("cashfree-webhooks.bodyConsumed")]("Mount this first."),
      ];
      const fixes = [/remoteAddress/, /remoteAddress/, /the address/, /Date/, /Mount this first/];
      fixes.forEach((fix, index) => {
        assert.deepEqual(replies[index], { status: 500, body: "misconfigured" });
        assert.match(logger.lines[index], fix);
      });
    });

    test("an address cannot add arguments to the engine's request", async () => {
      const options = { allowedIps: "production", logger: recordingLogger() };
      const remoteAddress = "52.66.101.190\0x\0y";
      const reply = await new Receiver(SECRET, options).handle(...delivery(), { remoteAddress });
      assert.equal(reply.status, 403);
    });

    test("the secret stays inside", () => {
      const receiver = new Receiver(SECRET, { source: "payouts", maxBodyBytes: 10 });
      assert.equal(JSON.stringify(receiver), '{"source":"payouts","maxBodyBytes":10}');
      assert.ok(!inspect(receiver, { showHidden: true, depth: null }).includes(SECRET));
    });

    test("isIpAllowed", () => {
      assert.equal(
        PRODUCTION_IPS.join(),
        "52.66.101.190,3.109.102.144,18.60.134.245,18.60.183.142",
      );
      assert.equal(SANDBOX_IPS.join(), "52.66.25.127,15.206.45.168");
      assert.equal(isIpAllowed("::ffff:52.66.101.190", "production"), true);
      assert.equal(isIpAllowed("10.1.2.3:80", [...SANDBOX_IPS, "10.0.0.0/8"]), true);
      for (const address of ["52.66.25.127", null, undefined, "", "\ud800"])
        assert.equal(isIpAllowed(address, "production"), false);
      for (const allowed of [[], undefined, ["10.0.0"]])
        assert.throws(() => isIpAllowed("10.0.0.1", allowed), INVALID);
    });
  });
}
