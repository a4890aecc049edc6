// The packed tarball in Next.js: the example and two more routes, built with no settings.
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { SECRET } from "../support/deliveries.mjs";
import { start, suiteApp } from "./support/app.mjs";
import { sharedCases } from "./support/cases.mjs";
import { addPackages, copy, newProject, run, write } from "./support/project.mjs";
import { assertRunsTheShop } from "./support/shop.mjs";

const WHERE = 'new Response(typeof EdgeRuntime === "string" ? "edge" : "nodejs")';

const route = (runtime) => `import app from "../../../../apps/fetch.mjs";
export const runtime = "${runtime}";
export const POST = app.fetch;
export const GET = () => ${WHERE};`;

const MIDDLEWARE = `import app from "../apps/fetch.mjs";
export const config = { matcher: "/edge/:name" };
export const middleware = (request) => (request.method === "GET" ? ${WHERE} : app.fetch(request));`;

const NODE_ROUTE = { "app/nodejs/[name]/route.js": route("nodejs") };

const BUILDS = [
  [[], { ...NODE_ROUTE, "app/edge/[name]/route.js": route("edge") }],
  // With webpack this version of Next.js cannot build even an empty edge route. Middleware runs in
  // the same sandbox.
  [["--webpack"], { ...NODE_ROUTE, "middleware.js": MIDDLEWARE }],
];

async function buildAndStart(flags, files) {
  const project = await newProject();
  addPackages(project, ["next", "react", "react-dom", "better-sqlite3"]);
  copy("examples/nextjs", project, "site");
  for (const name of ["shop.mjs", "sqlite.mjs"]) copy(`examples/${name}`, project, name);
  copy("tests/node/adapters/apps", project, "apps");
  const cwd = join(project, "site");
  for (const [name, text] of Object.entries(files)) write(cwd, name, text);
  // Otherwise the build asks an outside host about upgrades.
  write(cwd, "next.config.mjs", "export default { experimental: { agentUpgrade: false } };");
  const next = join(project, "node_modules/next/dist/bin/next");
  const env = { CASHFREE_WEBHOOK_SECRET: SECRET };
  const { stdout, stderr } = await run(process.execPath, [next, "build", ...flags], { cwd, env });
  assert.doesNotMatch(stdout + stderr, /node_modules\/cashfree-webhooks|warnings/);
  return start([process.execPath, next, "start", "--hostname", "127.0.0.1"], { cwd });
}

for (const [flags, files] of BUILDS) {
  describe(["next build", ...flags].join(" "), () => {
    const app = suiteApp(() => buildAndStart(flags, files));
    test("examples/nextjs runs the shop", () => assertRunsTheShop(app));

    for (const runtime of ["nodejs", "edge"]) {
      describe(`${runtime} runtime`, () => {
        test("runs where it asked to", async () => {
          assert.equal(await (await fetch(app.url(`${runtime}/main`))).text(), runtime);
        });
        const routed = { ...app, url: (name) => app.url(`${runtime}/${name}`) };
        // `next start` takes the whole body before it calls edge code.
        const streams = runtime !== "edge";
        sharedCases(routed, { hasParsedRoute: true, knowsAddress: false, streams });
      });
    }
  });
}
