import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { bin, ROOT } from "../support/processes.mjs";

const installed = `${ROOT}tests/node_modules/cashfree-webhooks`;
const { version } = JSON.parse(readFileSync(`${installed}/package.json`, "utf8"));
const tarball = `${ROOT}dist/cashfree-webhooks-${version}.tgz`;

function passes(command, ...args) {
  const { status, stdout, stderr } = spawnSync(bin(command), args, { encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
}

test("publint finds nothing", () => passes("publint", "run", "--strict", tarball));

test("the types resolve under every module setting", () =>
  passes("attw", "--no-definitely-typed", tarball));

test("the package has the workspace's version", () => {
  assert.match(
    readFileSync(`${ROOT}Cargo.toml`, "utf8"),
    new RegExp(`^version = "${version}"$`, "m"),
  );
});

test("the WebAssembly is within 150 kB gzipped", () => {
  const { length } = gzipSync(readFileSync(`${installed}/bindings-node/dist/wasm/main.wasm`));
  assert(length <= 150_000, `${length} bytes; only a release build can pass this`);
});

test("the main WebAssembly module holds nothing of the opt-in ones", () => {
  const wasm = (name) => readFileSync(`${installed}/bindings-node/dist/wasm/${name}.wasm`);
  const marks = { "buyer@example.com": "testing", body_reserialized: "testing" };
  for (const [text, module] of Object.entries(marks))
    assert.deepEqual([wasm("main").includes(text), wasm(module).includes(text)], [false, true]);
});
