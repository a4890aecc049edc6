// pg in workerd, where a connection belongs to the request that opened it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Miniflare } from "miniflare";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin, ROOT } from "../support/processes.mjs";

const [DATE, FLAGS] = ["2025-09-01", ["nodejs_compat"]];

function build(folder) {
  const main = `${ROOT}tests/node/stores/pg-worker.mjs`;
  const settings = { name: "shop", main, compatibility_date: DATE, compatibility_flags: FLAGS };
  writeFileSync(join(folder, "wrangler.json"), JSON.stringify(settings));
  const offline = { WRANGLER_SEND_METRICS: "false", WRANGLER_HIDE_BANNER: "true" };
  const env = { ...process.env, ...offline, XDG_CONFIG_HOME: folder };
  const args = ["deploy", "--dry-run", "--outdir", folder];
  const { status, stderr } = spawnSync(bin("wrangler"), args, { cwd: folder, env });
  assert.equal(status, 0, String(stderr));
  const wasm = readdirSync(folder).find((name) => name.endsWith(".wasm"));
  return [
    { type: "ESModule", path: join(folder, "pg-worker.js") },
    { type: "CompiledWasm", path: join(folder, wasm) },
  ];
}

test("a pool for each request works, and one that is kept is named as the cause", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "workers-pg-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const miniflare = new Miniflare({
    cf: false,
    host: "127.0.0.1",
    modules: build(folder),
    modulesRoot: folder,
    compatibilityDate: DATE,
    compatibilityFlags: FLAGS,
    bindings: { DATABASE_URL: process.env.DATABASE_URL, SECRET, NAMESPACE: randomUUID() },
  });
  t.after(() => miniflare.dispose());
  async function deliver(path, paymentId, timeout = "60") {
    const body = payment({ paymentId });
    const init = { method: "POST", body, headers: { ...signedHeaders(body), timeout } };
    return (await miniflare.dispatchFetch(`http://localhost${path}`, init)).json();
  }

  assert.deepEqual(await deliver("/fresh", "1"), ["handled", ""]);
  assert.deepEqual(await deliver("/fresh", "2"), ["handled", ""]);
  assert.deepEqual(await deliver("/kept", "3"), ["handled", ""]);
  const [reply, log] = await deliver("/kept", "4", "0.3");
  assert.equal(reply, "store_failed");
  assert.match(log, /If you keep a pool between requests/);
});
