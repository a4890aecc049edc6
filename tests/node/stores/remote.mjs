// A store for another process to drive: a call on each line of input, and its result on a line of output.
import { createInterface } from "node:readline";
import { openStore } from "./clients.mjs";

const [kind, address, namespace] = process.argv.slice(2);
const { store, close } = await openStore(kind, address, { namespace });
for await (const line of createInterface(process.stdin)) {
  const [method, ...rest] = JSON.parse(line);
  console.log(JSON.stringify((await store[method](...rest)) ?? null));
}
await close();
