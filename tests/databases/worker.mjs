// node worker.mjs CLIENT URL
import { existsSync, writeSync } from "node:fs";
import { createServer } from "node:http";
import process from "node:process";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { CLIENTS } from "./clients.mjs";
import { IDIOMS } from "./idioms.mjs";
import { openShop } from "./shop.mjs";

const [name, url] = process.argv.slice(2);
const isHeld = (order) => existsSync(`${process.env.GATES}/${order}`);

const host = {
  secret: process.env.CASHFREE_WEBHOOK_SECRET,
  say: (line) => void writeSync(1, `${line}\n`),
  die: () => process.kill(-process.pid, "SIGKILL"),
  async pause(order) {
    host.say(`paused ${order}`);
    while (isHeld(order)) await sleep(10);
  },
};

function pauseSync(order) {
  host.say(`paused ${order}`);
  while (isHeld(order)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

async function open() {
  if (name.endsWith("d1")) return (await import("./d1.mjs")).openOnD1(name, url, host);
  const client = { ...(await CLIENTS[name](url)), idioms: IDIOMS[name] };
  return openShop(client, client.isSync ? { ...host, pause: pauseSync } : host);
}

const answer = await open();
const server = createServer(async (request, response) => {
  response.end(await answer(await text(request)));
});
server.listen(Number(process.env.PORT), "127.0.0.1");
