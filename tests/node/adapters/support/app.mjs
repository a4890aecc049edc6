import assert from "node:assert/strict";
import { after, before } from "node:test";
import { SECRET } from "../../support/deliveries.mjs";
import { serve, waitUntil } from "../../support/processes.mjs";
import { OFFLINE } from "./project.mjs";

export const start = (command, options) =>
  serve(command, { ...options, env: { ...OFFLINE, CASHFREE_WEBHOOK_SECRET: SECRET } });

/** A server that lasts for the enclosing suite. */
export function suiteApp(launch) {
  let server;
  before(async () => {
    server = await launch();
  });
  after(() => server?.stop());
  return {
    url: (path) => `${server.url}/${path}`,
    output: () => server.output(),
  };
}

/** Waits until the app has printed `text` after the first `from` characters. */
export async function assertPrints(app, text, from = 0) {
  const hasPrinted = () => app.output().includes(text, from);
  await waitUntil(hasPrinted, text, 60).catch(() => assert.fail(`no "${text}" in ${app.output()}`));
}
