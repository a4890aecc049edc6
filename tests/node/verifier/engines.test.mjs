import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { Worker } from "node:worker_threads";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";

const here = (name) => new URL(name, import.meta.url);
const envFor = (engine) => ({ ...process.env, CASHFREE_WEBHOOKS_ENGINE: engine });

/** A fresh copy of the installed build, with its private `call`. */
function loadWithInternals(engine) {
  const file = createRequire(import.meta.url).resolve("cashfree-webhooks");
  const scope = {
    module: {},
    require: createRequire(file),
    __dirname: dirname(file),
    process: Object.create(process, { env: { value: envFor(engine) } }),
  };
  const source = `${readFileSync(file, "utf8")}\nreturn { ...module.exports, call };`;
  return compileFunction(source, Object.keys(scope))(...Object.values(scope));
}

for (const engine of ["native", "wasm"]) {
  test(`${engine}: a panic is an exception, and the next call works`, () => {
    const library = loadWithInternals(engine);
    assert.equal(library.engine, engine);
    const verifier = new library.Verifier(SECRET);
    const body = payment();
    for (let round = 0; round < 3; round++) {
      assert.throws(() => library.call("panic"), /a panic was asked for|unreachable/);
      assert.equal(verifier.verify(body, signedHeaders(body)).data.order.order_id, "order_1042");
    }
  });

  test(`${engine}: worker threads verify at the same time`, async () => {
    const names = ["a", "b", "c", "d"];
    const start = (name) =>
      new Worker(here("thread.mjs"), { workerData: name, env: envFor(engine) });
    const messages = await Promise.all(names.map((name) => once(start(name), "message")));
    for (const [index, [message]] of messages.entries()) {
      assert.equal(message.engine, engine);
      const ids = message.events.map((event) => event.data.payment.cf_payment_id);
      assert.deepEqual(
        ids,
        Array.from({ length: 500 }, (_, number) => names[index] + number),
      );
    }
  });
}

for (const file of ["arguments.test.mjs", "events.test.mjs"]) {
  test(`wasm: ${file} passes too`, () => {
    const { NODE_TEST_CONTEXT: _context, ...env } = envFor("wasm");
    const result = spawnSync(process.execPath, [fileURLToPath(here(file))], { env });
    assert.equal(result.status, 0, `${result.stdout}${result.stderr}`);
  });
}
