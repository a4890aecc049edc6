// Tests that more than one file registers.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { SQLiteStore } from "cashfree-webhooks/stores";
import { ROOT } from "../support/processes.mjs";
import { runCase } from "./cases.mjs";
import { openStore } from "./clients.mjs";

export const CASES = JSON.parse(readFileSync(`${ROOT}tests/stores/contract.json`)).cases;

export function contract(name, open) {
  describe(`the contract on ${name}`, () => {
    let opened;
    before(async () => {
      opened = await open();
    });
    after(() => opened?.close?.());
    for (const [title, steps] of Object.entries(CASES)) {
      it(title, () => runCase(opened.store, steps));
    }
  });
}

export function sqliteSuite(kind) {
  contract(kind, () => openStore(kind, ":memory:"));

  describe(kind, () => {
    it("neither commits nor joins an open transaction", async () => {
      const { store, client } = await openStore(kind, ":memory:");
      client.exec("CREATE TABLE orders (id TEXT); BEGIN; INSERT INTO orders VALUES ('1')");
      await assert.rejects(store.claim("a", "t1", 600), { name: "ConfigurationError" });
      client.exec("ROLLBACK");
      assert.deepEqual(client.prepare("SELECT * FROM orders").all(), []);
      assert.equal(await store.claim("a", "t2", 600), "claimed");
    });

    it("waits for another writer, up to the timeout", async (t) => {
      const folder = mkdtempSync(join(tmpdir(), "store-"));
      const [ours, theirs] = await Promise.all([1, 2].map(() => openStore(kind, `${folder}/a.db`)));
      t.after(() => {
        ours.close();
        theirs.close();
        rmSync(folder, { recursive: true });
      });
      ours.client.exec("PRAGMA busy_timeout = 0");
      theirs.client.exec("BEGIN EXCLUSIVE");
      const impatient = new SQLiteStore(ours.client, { timeout: 0.05 });
      await assert.rejects(impatient.claim("a", "t1", 600), /did not answer/);
      const claim = ours.store.claim("a", "t2", 600);
      await sleep(50);
      theirs.client.exec("COMMIT");
      assert.equal(await claim, "claimed");
    });
  });
}
