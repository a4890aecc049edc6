// A serverless process is frozen between requests, and meanwhile the server closes its connections.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "../support/processes.mjs";

const { REDIS_URL, DATABASE_URL } = process.env;

/** Stands before a shared server, so that only this test's connections are closed. */
async function relay(t, address) {
  const [url, sockets] = [new URL(address), []];
  const target = { host: url.hostname, port: Number(url.port) };
  const server = createServer((near) => {
    const far = connect(target);
    // A reconnection takes a while, as it does over a network.
    setTimeout(() => near.pipe(far).pipe(near), 300);
    for (const socket of [near, far]) sockets.push(socket.on("error", () => {}));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const closeAll = () => Promise.all(sockets.splice(0).map((one) => once(one.destroy(), "close")));
  t.after(() => server.close());
  url.port = server.address().port;
  return { url: url.href, closeAll };
}

for (const [kind, address] of [
  ["redis", REDIS_URL],
  ["redis pool", REDIS_URL],
  ["ioredis", REDIS_URL],
  ["postgres", DATABASE_URL],
]) {
  test(`${kind} claims after a thaw`, async (t) => {
    const { url, closeAll } = await relay(t, address);
    const program = [`${ROOT}tests/node/stores/remote.mjs`, kind, url, "frozen"];
    const child = spawn(process.execPath, program, { stdio: ["pipe", "pipe", "inherit"] });
    t.after(() => child.kill("SIGKILL"));
    const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    const claim = () => child.stdin.write(`["claim", "${randomUUID()}", "token", 60]\n`);
    claim();
    const thaw = () => child.kill("SIGCONT");
    const orders = [
      [claim, closeAll, thaw],
      [closeAll, claim, thaw],
      [closeAll, thaw, () => sleep(100), claim],
    ];
    for (const steps of orders) {
      assert.equal((await answers.next()).value, '"claimed"');
      child.kill("SIGSTOP");
      for (const step of steps) await step();
    }
    assert.equal((await answers.next()).value, '"claimed"');
  });
}
