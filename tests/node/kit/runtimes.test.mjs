import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { sample } from "cashfree-webhooks/testing";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { SECRET, signedHeaders } from "../support/deliveries.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));

function bundle(contents, options) {
  return build({
    stdin: { contents, resolveDir: HERE },
    outdir: HERE,
    bundle: true,
    format: "esm",
    loader: { ".wasm": "copy" },
    metafile: true,
    write: false,
    ...options,
  });
}

for (const file of ["testing.test.mjs", "compat.test.mjs"]) {
  test(`${file} passes on WebAssembly`, () => {
    const { NODE_TEST_CONTEXT: _, ...inherited } = process.env;
    const env = { ...inherited, CASHFREE_WEBHOOKS_ENGINE: "wasm" };
    const run = spawnSync(process.execPath, [join(HERE, file)], { env, encoding: "utf8" });
    assert.equal(run.status, 0, run.stdout + run.stderr);
  });
}

for (const options of [
  { conditions: ["workerd"] },
  { platform: "browser" },
  { platform: "node" },
]) {
  test(`only a bundle that imports the kit has it: ${JSON.stringify(options)}`, async () => {
    const hasKit = async (entry) => {
      const { metafile } = await bundle(`export * from "cashfree-webhooks${entry}";`, options);
      return Object.keys(metafile.inputs).some((path) => /\/wasm\/testing\./.test(path));
    };
    const found = await Promise.all(["", "/compat", "/testing"].map(hasKit));
    assert.deepEqual(found, [false, false, true]);
  });
}

const WORKER = `
  import { Verifier } from "cashfree-webhooks";
  import { Cashfree } from "cashfree-webhooks/compat";
  import { diagnose, sample, sign } from "cashfree-webhooks/testing";

  export default {
    async fetch(request, { SECRET }) {
      const [body, { headers }] = [await request.text(), request];
      const signed = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), SECRET);
      const [signature, timestamp] = ["signature", "timestamp"].map((name) => headers.get("x-webhook-" + name));
      return Response.json([
        signed.body,
        new Verifier(SECRET).verify(signed.body, signed.headers).type,
        diagnose(JSON.parse(body), headers, SECRET)[0].code,
        new Cashfree(1, "app-id", SECRET).PGVerifyWebhookSignature(signature, body, timestamp).type,
      ]);
    },
  };`;

test("the kit and the drop-in run in workerd", async (t) => {
  const { outputFiles } = await bundle(WORKER, { conditions: ["workerd"] });
  const modules = outputFiles
    .map(({ path, contents }) => ({
      type: basename(path).endsWith(".wasm") ? "CompiledWasm" : "ESModule",
      path,
      contents,
    }))
    .sort((a, b) => b.type.localeCompare(a.type));
  const worker = new Miniflare({ modules, modulesRoot: HERE, bindings: { SECRET }, cf: false });
  t.after(() => worker.dispose());
  const body = sample("PAYMENT_SUCCESS_WEBHOOK");
  const request = { method: "POST", body, headers: signedHeaders(body) };
  const response = await worker.dispatchFetch(await worker.ready, request);
  assert.deepEqual(await response.json(), [
    body,
    "PAYMENT_SUCCESS_WEBHOOK",
    "body_reserialized",
    "PAYMENT_SUCCESS_WEBHOOK",
  ]);
});
