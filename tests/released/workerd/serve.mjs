// CASHFREE_WEBHOOK_SECRET=... node examples/workerd/serve.mjs
// Runs the Worker in workerd, with no Cloudflare account and no network. D1 is kept under SHOP_DB,
// and a request to /cdn-cgi/handler/scheduled stands in for the cron trigger.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const project = JSON.parse(readFileSync(here("wrangler.json"), "utf8"));

const { outputFiles } = buildSync({
  entryPoints: [here(project.main)],
  outdir: here("."),
  write: false,
  bundle: true,
  format: "esm",
  conditions: ["workerd"],
  loader: { ".wasm": "copy" },
});
const modules = outputFiles
  .map(({ path, contents }) => ({
    type: path.endsWith(".wasm") ? "CompiledWasm" : "ESModule",
    path,
    contents,
  }))
  .sort((one) => (one.type === "ESModule" ? -1 : 0));

const settings = Object.entries(process.env).filter(([name]) => name.startsWith("CASHFREE_"));
await new Miniflare({
  host: "127.0.0.1",
  port: Number(process.env.PORT ?? 3000),
  cf: false,
  compatibilityDate: project.compatibility_date,
  modules,
  modulesRoot: here("."),
  bindings: Object.fromEntries(settings),
  d1Databases: ["DB"],
  d1Persist: process.env.SHOP_DB ?? "shop.d1",
  unsafeTriggerHandlers: true,
}).ready;
