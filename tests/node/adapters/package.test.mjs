// The adapters' entry points: what they load, what they refuse, and their types.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { Verifier } from "cashfree-webhooks";
import { buildSync } from "esbuild";
import { SECRET } from "../support/deliveries.mjs";
import { bin, ROOT } from "../support/processes.mjs";
import { watchedReceiver } from "./support/local.mjs";
import { copy, newProject, run } from "./support/project.mjs";

const require = createRequire(import.meta.url);
const ADAPTERS = {
  express: "middleware",
  fastify: "plugin",
  node: "handler",
  "aws-lambda": "handler",
};

for (const [entry, name] of Object.entries(ADAPTERS)) {
  const path = `cashfree-webhooks/${entry}`;

  test(`${path} exports ${name} alone, which takes only a Receiver`, async () => {
    for (const exports of [await import(path), require(path)]) {
      assert.deepEqual(Object.keys(exports), [name]);
      assert.equal(typeof exports[name](watchedReceiver().receiver), "function");
      for (const wrong of [undefined, SECRET, new Verifier(SECRET)])
        assert.throws(() => exports[name](wrong), { name: "TypeError", message: /a Receiver/ });
    }
  });

  test(`${path} loads no engine and no framework`, () => {
    const entryPoints = [require.resolve(path)];
    const { metafile } = buildSync({ entryPoints, bundle: true, write: false, metafile: true });
    assert.equal(Object.keys(metafile.inputs).length, 1);
  });
}

const STRICT = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];

test("the frameworks' own types accept the adapters", async () => {
  const args = [...STRICT, "--ignoreConfig", "--skipLibCheck", "--types", "node", "frameworks.ts"];
  const cwd = `${ROOT}tests/node/adapters/types`;
  for (const extra of [[], ["--exactOptionalPropertyTypes"]])
    assert.equal((await run(bin("tsc"), [...args, ...extra], { cwd })).stdout, "");
});

test("the adapters' types need no other package, in either module format", async () => {
  const cwd = await newProject();
  const files = ["alone.mts", "alone.cts"];
  for (const file of files) copy("tests/node/adapters/types/alone.ts", cwd, file);
  assert.equal((await run(bin("tsc"), [...STRICT, ...files], { cwd })).stdout, "");
});
