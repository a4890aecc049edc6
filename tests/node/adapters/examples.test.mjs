// Each example, started as its first lines say. next.test.mjs has the Next.js one.
import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, test } from "node:test";
import { bin, ROOT } from "../support/processes.mjs";
import { start, suiteApp } from "./support/app.mjs";
import { post } from "./support/client.mjs";
import { assertRunsTheShop } from "./support/shop.mjs";

const COMMANDS = {
  "express/server.mjs": [process.execPath],
  "fastify/server.mjs": [process.execPath],
  "node-http/server.mjs": [process.execPath],
  "lambda-node/serve.mjs": [process.execPath],
  "hono/server.mjs": [process.execPath],
  "workerd/serve.mjs": [process.execPath],
  "deno/server.mjs": [bin("deno"), "run", "--allow-env", "--allow-net"],
  "bun/server.mjs": [bin("bun")],
};

for (const [file, command] of Object.entries(COMMANDS)) {
  describe(`examples/${file}`, () => {
    const app = suiteApp(() => start([...command, `examples/${file}`], { cwd: ROOT }));
    test("checks amount and currency, and never downgrades an order", () => assertRunsTheShop(app));
  });
}

test("stopping examples/workerd/serve.mjs stops workerd", { timeout: 180_000 }, async (t) => {
  const server = await start([process.execPath, "examples/workerd/serve.mjs"], { cwd: ROOT });
  t.after(server.stop);
  server.process.kill("SIGTERM");
  assert.deepEqual(await once(server.process, "close"), [0, null]);
  await assert.rejects(post(server.url, ""), { code: "ECONNREFUSED" });
});
