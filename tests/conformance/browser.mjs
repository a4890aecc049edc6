// Runs every vector through the browser build, in headless Chromium.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const vectors = readdirSync(`${here}../vectors`)
  .filter((name) => name.endsWith(".json"))
  .flatMap((name) => JSON.parse(readFileSync(`${here}../vectors/${name}`, "utf8")));

const directory = mkdtempSync(join(tmpdir(), "browser-"));
try {
  const contents = `
    import * as library from "cashfree-webhooks";
    import { run } from "./runner.mjs";
    const { engine, count, failures } = run(library, JSON.parse(${JSON.stringify(JSON.stringify(vectors))}));
    document.body.textContent = JSON.stringify({ engine, count, failures });`;
  await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    platform: "browser",
    outfile: join(directory, "page.js"),
  });
  const page = join(directory, "page.html");
  writeFileSync(page, '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>');

  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (name) => `--disable-${name}`,
  );
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const flags = [
    "--headless",
    "--no-first-run",
    ...quiet,
    ...asRoot,
    `--user-data-dir=${directory}/profile`,
  ];
  const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? "chromium", [
    ...flags,
    "--dump-dom",
    pathToFileURL(page).href,
  ]);
  const report = JSON.parse(stdout.match(/<body>(\{.*\})/)?.[1] ?? "null");
  assert.deepEqual(report, { engine: "wasm", count: vectors.length, failures: [] });
  console.log(`${report.count} vectors passed in Chromium`);
} finally {
  rmSync(directory, { recursive: true, force: true });
}
