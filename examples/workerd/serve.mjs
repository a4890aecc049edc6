// CASHFREE_WEBHOOK_SECRET=... node examples/workerd/serve.mjs
// Bundles the Worker and runs it in workerd, with no Cloudflare account and no network.
import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const project = JSON.parse(readFileSync(here("wrangler.json"), "utf8"));
const port = Number(process.env.PORT ?? 3000);
const directory = mkdtempSync(join(tmpdir(), "worker-"));
process.on("exit", () => rmSync(directory, { recursive: true }));

buildSync({
  entryPoints: [here(project.main)],
  outfile: join(directory, "worker.js"),
  bundle: true,
  format: "esm",
  conditions: ["workerd"],
  loader: { ".wasm": "copy" },
});

const wasmModules = readdirSync(directory)
  .filter((name) => name.endsWith(".wasm"))
  .map((name) => `(name = "${name}", wasm = embed "${name}")`);
writeFileSync(
  join(directory, "config.capnp"),
  `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
  services = [(name = "main", worker = (
    compatibilityDate = "${project.compatibility_date}",
    modules = [(name = "worker.js", esModule = embed "worker.js"), ${wasmModules}],
    bindings = [(name = "CASHFREE_WEBHOOK_SECRET", fromEnvironment = "CASHFREE_WEBHOOK_SECRET")],
  ))],
);`,
);

const binary = createRequire(import.meta.url)("workerd").default;
const workerd = spawn(binary, ["serve", "config.capnp"], { cwd: directory, stdio: "inherit" });
workerd.on("exit", (code) => process.exit(code ?? (workerd.killed ? 0 : 1)));
// SIGKILL, because on SIGTERM workerd waits for its idle connections to close.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => workerd.kill("SIGKILL"));
