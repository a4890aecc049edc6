// Builds the npm package's engines: the native addon, and the WebAssembly modules.
// `node scripts/engines.mjs [wasm | native [FOLDER]]`; PROFILE=quick does without optimisation.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "./entries.mjs";
import { MODULES } from "./modules.mjs";

const isQuick = process.env.PROFILE === "quick";
// Cargo's own `dev` profile, so that the tests and the wheel share this build of the core.
const [profile, folder] = isQuick ? ["dev", "debug"] : ["release", "release"];
const targetDir = process.env.CARGO_TARGET_DIR ?? "target";
const pkg = "bindings-wasm/pkg";

// Keeps the builder's home directory out of a release's panic messages.
const home = process.env.HOME ?? process.env.USERPROFILE ?? "/nonexistent";
const remap = isQuick ? [] : [`--remap-path-prefix=${home}=~`];

function run(command, args, rustflags = []) {
  const flags = [...(process.env.RUSTFLAGS ?? "").split(" ").filter(Boolean), ...rustflags];
  const env = { ...process.env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  const { status, error } = spawnSync(command, args, { stdio: ["ignore", 2, 2], env });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(1);
}

const building = (crate) => ["--locked", "--profile", profile, "-p", crate];

const isMuslHost = () =>
  process.platform === "linux" && !process.report.getReport().header.glibcVersionRuntime;

function nameOfAddon(target) {
  if (!target) return `${process.platform}-${process.arch}${isMuslHost() ? "-musl" : ""}`;
  const [cpu, , system, libc] = target.split("-");
  const arch = { x86_64: "x64", aarch64: "arm64" }[cpu] ?? cpu;
  return `${system === "windows" ? "win32" : system}-${arch}${libc === "musl" ? "-musl" : ""}`;
}

function buildAddon(out = `${DIST}/native`) {
  const target = process.env.CARGO_BUILD_TARGET ?? "";
  run(
    "cargo",
    ["rustc", ...building("cashfree-webhooks-node"), "--", "-Cstrip=symbols"],
    [...remap, ...(!target && isMuslHost() ? ["-Ctarget-feature=-crt-static"] : [])],
  );
  const library =
    { darwin: "libcashfree_webhooks_node.dylib", win32: "cashfree_webhooks_node.dll" }[
      process.platform
    ] ?? "libcashfree_webhooks_node.so";
  const addon = `${out}/cashfree-webhooks.${nameOfAddon(target)}.node`;
  mkdirSync(out, { recursive: true });
  rmSync(addon, { force: true });
  copyFileSync(join(targetDir, target, folder, library), addon);
}

/** Every module but `main` is named after the cargo feature that it adds. */
function buildWasm(name, modules) {
  const features = modules.filter((module) => module !== "main").join();
  // wasm-bindgen needs the sections that stripping symbols removes.
  const settings = ['strip="debuginfo"', "debug=false"];
  // That crate only converts. Compiling it for size takes some 7 kB off each gzipped module.
  if (!isQuick) settings.push('package.cashfree-webhooks-wire.opt-level="s"');
  run(
    "bash",
    [
      "scripts/for-target.sh",
      "wasm32-unknown-unknown",
      "cargo",
      "build",
      ...building("cashfree-webhooks-wasm"),
      `--features=${features}`,
      ...settings.map((setting) => `--config=profile.${profile}.${setting}`),
    ],
    [...remap, "-Ctarget-feature=+simd128"],
  );
  const built = `${targetDir}/wasm32-unknown-unknown/${folder}/cashfree_webhooks_wasm.wasm`;
  run("cargo", ["run", "--quiet", "--locked", "-p", "wasm-glue", built, pkg, name]);
}

// A release has a module for each opt-in part, so that a bundle carries only what it imports.
function buildEachModule() {
  for (const name of MODULES) {
    buildWasm(name, [name]);
    const wasm = `${pkg}/${name}_bg.wasm`;
    run(process.execPath, ["node_modules/binaryen/bin/wasm-opt", "-O3", wasm, "-o", wasm]);
  }
}

function buildOneModuleForAll() {
  const [first, ...others] = MODULES;
  buildWasm(first, MODULES);
  for (const name of others) {
    for (const end of [".js", "_bg.wasm"])
      copyFileSync(`${pkg}/${first}${end}`, `${pkg}/${name}${end}`);
  }
}

const [only, out] = process.argv.slice(2);
if (only !== "wasm") buildAddon(out);
if (only !== "native") (isQuick ? buildOneModuleForAll : buildEachModule)();
