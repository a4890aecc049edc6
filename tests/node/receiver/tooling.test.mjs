import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { build } from "esbuild";
import { bin, ROOT } from "../support/processes.mjs";

test("handlers are typed by source and event", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022";
  const file = `${ROOT}tests/node/receiver/typed.mts`;
  const { status, stdout } = spawnSync(bin("tsc"), [...flags.split(" "), file]);
  assert.equal(status, 0, String(stdout));
});

async function bundleOf(name, conditions) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "cashfree-webhooks"`, resolveDir: `${ROOT}tests` },
    bundle: true,
    format: "esm",
    conditions,
    external: ["*.wasm"],
    write: false,
  });
  return outputFiles[0].text;
}

test("a bundle with only the Verifier leaves the Receiver out", async () => {
  for (const conditions of [["workerd"], ["browser"]]) {
    const verifier = await bundleOf("Verifier", conditions);
    const receiver = await bundleOf("Receiver", conditions);
    for (const mark of ["check_receiver", "bad_answer", "MemoryStore", "cf-connecting-ip"])
      assert.deepEqual([verifier.includes(mark), receiver.includes(mark)], [false, true], mark);
  }
});
