// Times the workerd contenders from outside, since a worker's own clock is coarse.
import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bin, freePort, serve } from "../tests/node/support/processes.mjs";
import { delivery, measure, plan } from "./rounds.mjs";

const directory = process.argv[2];

const copyWasm = ({ path, resolveDir }) => {
  copyFileSync(join(resolveDir, path), join(directory, basename(path)));
  return { path: `./${basename(path)}`, external: true };
};
await build({
  entryPoints: [fileURLToPath(new URL("worker.mjs", import.meta.url))],
  outfile: join(directory, "worker.js"),
  bundle: true,
  format: "esm",
  conditions: ["workerd"],
  plugins: [
    { name: "wasm", setup: (bundler) => bundler.onResolve({ filter: /\.wasm$/ }, copyWasm) },
  ],
});

const port = await freePort();
writeFileSync(
  join(directory, "config.capnp"),
  `using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "main.wasm", wasm = embed "main.wasm")],
      bindings = [(name = "SECRET", text = "${plan.secret}"), (name = "TOLERANCE", text = "${plan.tolerance}")],
      compatibilityDate = "2026-01-01",
    ))],
    sockets = [(name = "http", address = "127.0.0.1:${port}", service = "main")],
  );`,
);

const server = await serve([bin("workerd"), "serve", "config.capnp"], { cwd: directory, port });

function batchesFor(size) {
  const { body, headers } = delivery(size);
  const batch = (name) => async (count) => {
    const response = await fetch(`${server.url}/${name}/${count}`, {
      method: "POST",
      body,
      headers,
    });
    assert.equal(response.status, 200, await response.text());
  };
  return Object.fromEntries(["ours", "by hand"].map((name) => [name, batch(name)]));
}

try {
  // Long slices, so that the request itself is a small part of each.
  await measure(batchesFor, 0.1);
} finally {
  await server.stop();
}
