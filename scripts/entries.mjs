// The npm package's entry points. `node scripts/entries.mjs` rewrites `exports` in package.json.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const DIST = "bindings-node/dist";

/**
 * `source` is under bindings-node/ts. An entry that calls the core names its WebAssembly module,
 * and is built once for each runtime; any other is built once.
 */
export const ENTRIES = [
  { name: "index", source: "index", wasm: "main" },
  { name: "testing", source: "testing/index", wasm: "testing" },
  { name: "reconcile", source: "reconcile/index", wasm: "reconcile" },
  { name: "orders", source: "orders/index", wasm: "orders" },
  { name: "compat", source: "compat", wasm: "main" },
  {
    name: "cli",
    source: "cli/index",
    wasm: "testing",
    isCommand: true,
    runtimes: ["node"],
    formats: ["esm"],
  },
  { name: "stores", source: "stores/index" },
  { name: "express", source: "adapters/express" },
  { name: "fastify", source: "adapters/fastify" },
  { name: "node", source: "adapters/node" },
  { name: "aws-lambda", source: "adapters/aws-lambda" },
];

const compiled = "bindings-wasm/loaders/compiled.ts";

export const RUNTIMES = {
  node: { loader: "bindings-node/ts/engine/node.ts", formats: ["esm", "cjs"] },
  web: { loader: "bindings-wasm/loaders/inline.ts", formats: ["esm", "cjs"] },
  workerd: { loader: compiled, formats: ["esm"] },
  "edge-light": { loader: compiled, formats: ["esm"], wasmQuery: "?module" },
};

// The first match wins. Edge runtimes also match `browser`, and Deno also matches `node`.
function conditions({ name, source, wasm }) {
  const file = (directory, extension) => `./${DIST}/${directory}/${name}.${extension}`;
  const both = (directory) => ({ import: file(directory, "js"), require: file(directory, "cjs") });
  const types = {
    import: `./${DIST}/types/${source}.d.ts`,
    require: `./${DIST}/types-cjs/${source}.d.ts`,
  };
  if (!wasm) return { types, ...both("any") };
  return {
    types,
    workerd: file("workerd", "js"),
    "edge-light": file("edge-light", "js"),
    deno: both("web"),
    bun: both("node"),
    node: both("node"),
    browser: both("web"),
    default: both("web"),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const exported = ENTRIES.filter((entry) => !entry.isCommand);
  const subpaths = exported.filter(({ name }) => name !== "index");
  manifest.exports = {
    ...Object.fromEntries(
      exported.map((entry) => [
        entry.name === "index" ? "." : `./${entry.name}`,
        conditions(entry),
      ]),
    ),
    "./package.json": "./package.json",
  };
  // For TypeScript's `moduleResolution: node10`, which does not read `exports`.
  manifest.typesVersions = {
    "*": Object.fromEntries(
      subpaths.map(({ name, source }) => [name, [`./${DIST}/types-cjs/${source}.d.ts`]]),
    ),
  };
  writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}
