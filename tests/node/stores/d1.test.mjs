import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import { D1Store, SQLiteStore } from "cashfree-webhooks/stores";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { ROOT } from "../support/processes.mjs";
import { CASES } from "./suite.mjs";

const FORMAT = JSON.parse(readFileSync(`${ROOT}tests/stores/format-1.json`));

describe("D1 in workerd", () => {
  let miniflare;
  before(async () => {
    const { outputFiles } = await build({
      entryPoints: [`${ROOT}tests/node/stores/d1-worker.mjs`],
      bundle: true,
      format: "esm",
      conditions: ["workerd"],
      write: false,
    });
    const script = outputFiles[0].text;
    miniflare = new Miniflare({ cf: false, modules: true, script, d1Databases: ["DB", "EMPTY"] });
    await miniflare.ready;
  });
  after(() => miniflare.dispose());

  async function run(steps) {
    const init = { method: "POST", body: JSON.stringify(steps) };
    assert.equal(await (await miniflare.dispatchFetch("http://localhost/", init)).text(), "passed");
  }

  it("creates its table under a race", () => run([["race", "a", 12]]));

  for (const [title, steps] of Object.entries(CASES)) it(title, () => run(steps));

  it("writes format 1", async () => {
    const database = await miniflare.getD1Database("EMPTY");
    const rows = (sql) => database.prepare(sql).raw();
    await new D1Store(database, { timeout: 120 }).claim(FORMAT.event_id, FORMAT.token, 600);
    assert.deepEqual(
      await rows("SELECT namespace, event_id, token, typeof(expires_at) FROM cashfree_webhooks_v1"),
      [[...FORMAT.rows.claimed, "integer"]],
    );
    assert.deepEqual(await rows("SELECT sql FROM sqlite_master WHERE name LIKE 'cashfree%'"), [
      [FORMAT.sqlite],
    ]);
  });

  it("is refused by SQLiteStore", async () => {
    const database = await miniflare.getD1Database("EMPTY");
    assert.throws(() => new SQLiteStore(database), { code: "invalid_option" });
  });
});
