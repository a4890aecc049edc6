// Builds the npm package's JavaScript and types into bindings-node/dist, from the built engines.
// `node scripts/bundle.mjs [--no-types]`
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { DIST, ENTRIES, RUNTIMES } from "./entries.mjs";
import { MODULES } from "./modules.mjs";

// Unlike `import`, this reads NODE_PATH, by which the demo lends the examples' copy.
const { build } = createRequire(import.meta.url)("esbuild");

const WASM = "bindings-wasm/pkg";

function writeWasm(name) {
  copyFileSync(`${WASM}/${name}_bg.wasm`, `${DIST}/wasm/${name}.wasm`);
  const base64 = readFileSync(`${WASM}/${name}_bg.wasm`, "base64");
  writeFileSync(`${DIST}/wasm/${name}.js`, `export const base64 = () => "${base64}";\n`);
  writeFileSync(`${DIST}/wasm/${name}.cjs`, `exports.base64 = () => "${base64}";\n`);
}

function writeTypes() {
  rmSync("target/types", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });
  const filter = (path) => !/[/\\]engine$/.test(path);
  cpSync("target/types/bindings-node/ts", `${DIST}/types`, { recursive: true, filter });
  cpSync(`${DIST}/types`, `${DIST}/types-cjs`, { recursive: true });
  writeFileSync(`${DIST}/types-cjs/package.json`, '{ "type": "commonjs" }\n');
}

/** Points the `#` imports at one runtime's loader and one WebAssembly module. */
function link({ name, wasm }, runtime, format) {
  const extension = format === "cjs" ? "cjs" : "js";
  // Node takes longer to import a second module than to skip over the text in the first.
  const isInlined = name === "index" && runtime === RUNTIMES.node && format === "esm";
  const base64 = `wasm/${wasm}.${extension}`;
  const targets = {
    "#engine": { path: resolve(runtime.loader) },
    "#directory": { path: resolve(`bindings-node/ts/engine/directory-${format}.ts`) },
    "#wasm-glue": { path: resolve(`${WASM}/${wasm}.js`) },
    "#wasm-base64": isInlined
      ? { path: resolve(DIST, base64) }
      : { path: `../${base64}`, external: true },
    "#wasm-module": { path: `../wasm/${wasm}.wasm${runtime.wasmQuery ?? ""}`, external: true },
  };
  const missing = { errors: [{ text: "This entry point has no engine; see scripts/entries.mjs" }] };
  const setup = (bundler) =>
    bundler.onResolve({ filter: /^#/ }, ({ path }) => (wasm ? targets[path] : missing));
  return { name: "engine", setup };
}

function bundle(entry, directory, runtime, format) {
  return build({
    entryPoints: [`bindings-node/ts/${entry.source}.ts`],
    outfile: `${DIST}/${directory}/${entry.name}.${format === "cjs" ? "cjs" : "js"}`,
    bundle: true,
    format,
    // Node's platform setting lets ESM code import a CommonJS build's names.
    platform: format === "cjs" ? "node" : "neutral",
    target: "es2022",
    external: ["node:*"],
    plugins: [link(entry, runtime, format)],
    logLevel: "warning",
  });
}

mkdirSync(DIST, { recursive: true });
for (const stale of readdirSync(DIST).filter((name) => name !== "native")) {
  rmSync(`${DIST}/${stale}`, { recursive: true });
}
mkdirSync(`${DIST}/wasm`);
for (const name of MODULES) writeWasm(name);
if (!process.argv.includes("--no-types")) writeTypes();
for (const entry of ENTRIES) {
  const runtimes = entry.wasm ? (entry.runtimes ?? Object.keys(RUNTIMES)) : ["any"];
  for (const directory of runtimes) {
    const runtime = RUNTIMES[directory] ?? RUNTIMES.node;
    for (const format of entry.formats ?? runtime.formats)
      await bundle(entry, directory, runtime, format);
  }
}
