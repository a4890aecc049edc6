// The packed tarball, built by wrangler and run in workerd.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { Miniflare } from "miniflare";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin } from "../support/processes.mjs";
import { assertPrints, start, suiteApp } from "./support/app.mjs";
import { sharedCases } from "./support/cases.mjs";
import { addPackages, copy, newProject, run, write } from "./support/project.mjs";
import { assertRunsTheShop } from "./support/shop.mjs";

// Cloudflare adds this header to every request.
const CONNECTING_IP = '(name = "CF-Connecting-IP", value = "127.0.0.1")';

let project;
before(async () => {
  project = await newProject();
  addPackages(project, ["hono"]);
  copy("examples/workerd", project, "workerd");
  copy("examples/shop.mjs", project, "shop.mjs");
  copy("tests/node/adapters/apps", project, "apps");
});

async function deploy(entry, ...script) {
  const [cwd, out] = [join(project, "workerd"), join(project, entry)];
  const args = ["deploy", ...script, "--dry-run", "--outdir", out];
  const env = { XDG_CONFIG_HOME: join(project, "settings") };
  const { stderr } = await run(bin("wrangler"), args, { cwd, env });
  assert.doesNotMatch(stderr, /WARNING/);
  const modules = readdirSync(out).filter((name) => name.endsWith(".wasm"));
  const settings = JSON.parse(readFileSync(join(cwd, "wrangler.json")));
  return { out, modules, settings };
}

async function inWorkerd(entry, ...script) {
  const { out, modules, settings } = await deploy(entry, ...script);
  assert.equal(modules.length, 1);
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", http = (injectRequestHeaders = [${CONNECTING_IP}]), service = "main")],
      services = [(name = "main", worker = (
        compatibilityDate = "${settings.compatibility_date}",
        modules = [
          (name = "main.js", esModule = embed "${entry}.js"),
          (name = "${modules[0]}", wasm = embed "${modules[0]}"),
        ],
        bindings = [(name = "CASHFREE_WEBHOOK_SECRET", text = "${SECRET}")],
      ))],
    );`;
  write(out, "config.capnp", config);
  const socket = "--socket-addr=http=127.0.0.1:{port}";
  return start([bin("workerd"), "serve", "config.capnp", socket], { cwd: out });
}

describe("a Worker", () => {
  const app = suiteApp(() => inWorkerd("fetch", "../apps/fetch.mjs", "--config", "wrangler.json"));
  sharedCases(app, { hasParsedRoute: true });
});

describe("a Worker whose sender hangs up", () => {
  const app = suiteApp(() =>
    inWorkerd("hang-up", "../apps/hang-up.mjs", "--config", "wrangler.json"),
  );
  for (const route of ["all", "context", "hono"]) {
    test(`finishes its handler, mounted as /${route}`, async () => {
      const body = payment({ paymentId: route, orderId: route });
      const sent = request(app.url(route), { method: "POST", headers: signedHeaders(body) });
      sent.on("error", () => {}).end(body);
      await assertPrints(app, `began ${route}`);
      sent.socket.resetAndDestroy();
      await assertPrints(app, `ended ${route}`);
    });
  }
});

describe("examples/workerd after wrangler deploy --dry-run", () => {
  const app = suiteApp(async () => {
    const { out, modules, settings } = await deploy("worker");
    // Miniflare is workerd with a D1.
    const miniflare = new Miniflare({
      cf: false,
      compatibilityDate: settings.compatibility_date,
      modulesRoot: out,
      modules: [
        { type: "ESModule", path: join(out, "worker.js") },
        ...modules.map((name) => ({ type: "CompiledWasm", path: join(out, name) })),
      ],
      bindings: { CASHFREE_WEBHOOK_SECRET: SECRET },
      d1Databases: settings.d1_databases.map(({ binding }) => binding),
    });
    return { url: (await miniflare.ready).origin, stop: () => miniflare.dispose() };
  });
  test("runs the shop", () => assertRunsTheShop(app));
});
