// The shared cases, in each framework and runtime that needs no build.
import { describe } from "node:test";
import { bin, ROOT } from "../support/processes.mjs";
import { start, suiteApp } from "./support/app.mjs";
import { sharedCases } from "./support/cases.mjs";

const node = (...args) => [process.execPath, ...args];
const ADAPTER = { lingers: true };
const FETCH = { hasParsedRoute: true };

const SERVERS = {
  "Express 5": [node("node-servers.mjs", "express"), ADAPTER],
  "Express 4": [node("node-servers.mjs", "express4"), ADAPTER],
  Fastify: [node("node-servers.mjs", "fastify"), ADAPTER],
  "node:http": [node("node-servers.mjs", "http"), ADAPTER],
  "Lambda payload 1.0": [node("lambda.mjs", "v1"), { streams: false }],
  "Lambda payload 2.0": [node("lambda.mjs", "v2"), { streams: false }],
  "Lambda behind a balancer": [node("lambda.mjs", "alb"), { streams: false, knowsAddress: false }],
  Hono: [node("node-servers.mjs", "hono"), FETCH],
  Deno: [[bin("deno"), "serve", "--host=127.0.0.1", "--port={port}", "fetch.mjs"], FETCH],
  Bun: [[bin("bun"), "bun.mjs"], FETCH],
};

for (const [name, [command, abilities]] of Object.entries(SERVERS)) {
  describe(name, () => {
    const app = suiteApp(() => start(command, { cwd: `${ROOT}tests/node/adapters/apps` }));
    sharedCases(app, abilities);
  });
}
