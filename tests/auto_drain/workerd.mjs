// Runs worker.mjs in workerd. D1 is kept in the folder DATABASE_URL.
import { build } from "esbuild";
import { Miniflare } from "miniflare";

const { CASHFREE_WEBHOOK_SECRET: SECRET, DATABASE_URL: folder, PORT } = process.env;
const { outputFiles } = await build({
  entryPoints: ["worker.mjs"],
  bundle: true,
  format: "esm",
  conditions: ["workerd"],
  loader: { ".wasm": "copy" },
  outdir: folder,
  write: false,
});
await new Miniflare({
  cf: false,
  host: "127.0.0.1",
  port: Number(PORT),
  // The first is the entry.
  modules: outputFiles.reverse().map(({ path, contents }) => ({
    type: path.endsWith(".wasm") ? "CompiledWasm" : "ESModule",
    path,
    contents,
  })),
  modulesRoot: folder,
  bindings: { SECRET },
  d1Databases: ["DB"],
  d1Persist: folder,
}).ready;
