// Builds the npm package's engines: the native addon, and two WebAssembly modules.
// `node scripts/engines.mjs [native|wasm]`; PROFILE=quick trades speed for build time.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const profile = process.env.PROFILE ?? "release";
const targetDir = process.env.CARGO_TARGET_DIR ?? "target";
const pkg = "bindings-wasm/pkg";

// Keeps the builder's home directory out of panic messages.
const home = process.env.HOME ?? process.env.USERPROFILE ?? "/nonexistent";
const remap = `--remap-path-prefix=${home}=~`;

function run(command, args, rustflags = []) {
  const flags = [...(process.env.RUSTFLAGS ?? "").split(" ").filter(Boolean), remap, ...rustflags];
  const env = { ...process.env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  execFileSync(command, args, { stdio: ["ignore", 2, 2], env });
}

function buildAddon() {
  const isMusl =
    process.platform === "linux" && !process.report.getReport().header.glibcVersionRuntime;
  const build = ["build", "--locked", "--profile", profile, "-p", "cashfree-webhooks-node"];
  run(
    "cargo",
    [...build, "--target-dir", `${targetDir}/node`],
    isMusl ? ["-Ctarget-feature=-crt-static"] : [],
  );
  const library =
    { darwin: "libcashfree_webhooks_node.dylib", win32: "cashfree_webhooks_node.dll" }[
      process.platform
    ] ?? "libcashfree_webhooks_node.so";
  const name = `cashfree-webhooks.${process.platform}-${process.arch}${isMusl ? "-musl" : ""}.node`;
  mkdirSync("bindings-node/dist/native", { recursive: true });
  rmSync(`bindings-node/dist/native/${name}`, { force: true });
  copyFileSync(`${targetDir}/node/${profile}/${library}`, `bindings-node/dist/native/${name}`);
}

// The testing kit has a module of its own, so that a bundle without it does not carry it.
function buildWasm(name, features) {
  const build = [
    "build",
    "--locked",
    "--profile",
    profile,
    "-p",
    "cashfree-webhooks-wasm",
    ...features,
  ];
  // wasm-bindgen needs the sections that stripping removes.
  const options = [
    "--target-dir",
    `${targetDir}/wasm`,
    "--config",
    `profile.${profile}.strip="debuginfo"`,
  ];
  run("bash", ["scripts/wasm-cargo.sh", ...build, ...options], ["-Ctarget-feature=+simd128"]);
  const built = resolve(
    `${targetDir}/wasm/wasm32-unknown-unknown/${profile}/cashfree_webhooks_wasm.wasm`,
  );
  run("cargo", [
    "run",
    "--quiet",
    "--locked",
    "--target-dir",
    `${targetDir}/node`,
    "-p",
    "wasm-glue",
    built,
    pkg,
    name,
  ]);
  if (profile !== "release") return;
  const wasm = `${pkg}/${name}_bg.wasm`;
  run(process.execPath, ["node_modules/binaryen/bin/wasm-opt", "-O3", wasm, "-o", wasm]);
}

const only = process.argv[2];
if (only !== "wasm") buildAddon();
if (only !== "native") {
  buildWasm("main", []);
  buildWasm("testing", ["--features", "testing"]);
}
