// The packed tarball after esbuild, and without a usable addon.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin } from "../support/processes.mjs";
import { emptyDirectory, newProject, run, write } from "./support/project.mjs";

const MAIN = `
const [secret, event] = JSON.parse(process.argv[2]);
const receiver = new Receiver(secret);
receiver.on("PAYMENT_SUCCESS_WEBHOOK", ({ data }) => console.log(engine, data.order.order_id));
handler(receiver)(event).then((result) => console.log(result.statusCode));
`;
const SOURCES = {
  "app.mjs": `import { Receiver, engine } from "cashfree-webhooks";
import { handler } from "cashfree-webhooks/aws-lambda";${MAIN}`,
  "app.cjs": `const { Receiver, engine } = require("cashfree-webhooks");
const { handler } = require("cashfree-webhooks/aws-lambda");${MAIN}`,
};

let project;
let addon;
before(async () => {
  project = await newProject();
  for (const [name, text] of Object.entries(SOURCES)) write(project, name, text);
  const native = join(project, "node_modules/cashfree-webhooks/bindings-node/dist/native");
  const name = readdirSync(native).find((file) => file.endsWith(".node"));
  addon = { name, path: join(native, name), bytes: readFileSync(join(native, name)) };
});

async function assertDelivers(cwd, script, engine) {
  const body = payment();
  const input = JSON.stringify([SECRET, { body, headers: signedHeaders(body) }]);
  const env = { CASHFREE_WEBHOOKS_ENGINE: "" };
  const output = await run(process.execPath, [script, input], { cwd, env });
  assert.deepEqual({ ...output }, { stdout: `${engine} order_1042\n200\n`, stderr: "" });
}

async function bundle(source, flags) {
  const args = [source, "--bundle", "--platform=node", "--log-level=warning", ...flags];
  const { stderr } = await run(bin("esbuild"), args, { cwd: project });
  assert.equal(stderr, "");
}

describe("esbuild --bundle --platform=node", () => {
  const outputs = { "out.cjs": [], "out.mjs": ["--format=esm"], "min.cjs": ["--minify"] };
  for (const source of Object.keys(SOURCES)) {
    for (const [output, flags] of Object.entries(outputs)) {
      test(`${source} as ${output} runs alone, with no warning`, async () => {
        const elsewhere = emptyDirectory();
        await bundle(source, [...flags, `--outfile=${join(elsewhere, output)}`]);
        assert.deepEqual(readdirSync(elsewhere), [output]);
        await assertDelivers(elsewhere, output, "wasm");
      });
    }
  }

  test("a bundle loads no addon from a directory that is not the package's", async () => {
    const elsewhere = emptyDirectory();
    write(elsewhere, `native/${addon.name}`, addon.bytes);
    await bundle("app.cjs", [`--outfile=${elsewhere}/out/app.cjs`]);
    await assertDelivers(elsewhere, "out/app.cjs", "wasm");
  });

  test("the package left external keeps the addon", async () => {
    await bundle("app.mjs", ["--external:cashfree-webhooks", "--outfile=external.cjs"]);
    await assertDelivers(project, "external.cjs", "native");
  });
});

describe("WebAssembly takes over when the addon", () => {
  // Bytes 18 and 19 of an ELF file name its processor: 22 is IBM Z.
  const forAnotherProcessor = (bytes) => Buffer.from(bytes).fill(Buffer.of(22, 0), 18, 20);
  const faults = {
    "is missing": () => {},
    "is for another system": ({ path, bytes }) =>
      writeFileSync(path.replace(process.platform, "aix"), bytes),
    "is for another processor": ({ path, bytes }) =>
      writeFileSync(path, forAnotherProcessor(bytes)),
    "is empty": ({ path }) => writeFileSync(path, ""),
    "is not a library": ({ path }) => writeFileSync(path, "version 1\n".repeat(100)),
    "is cut short": ({ path, bytes }) => writeFileSync(path, bytes.subarray(0, bytes.length >> 2)),
  };
  for (const [name, damage] of Object.entries(faults)) {
    test(name, async (t) => {
      t.after(() => writeFileSync(addon.path, addon.bytes));
      await assertDelivers(project, "app.cjs", "native");
      rmSync(addon.path);
      damage(addon);
      for (const source of Object.keys(SOURCES)) await assertDelivers(project, source, "wasm");
    });
  }
});
