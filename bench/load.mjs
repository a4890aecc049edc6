// Posts new payments over eight connections. `load.mjs DIRECTORY URL COUNT` prints what it saw.
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { stream } from "./rounds.mjs";

const CONNECTIONS = 8;
const WARM_UP = 500;

const agent = new Agent({ keepAlive: true });
const post = ({ body, headers }) =>
  new Promise((resolve, reject) => {
    request(process.argv[3], { method: "POST", agent, headers }, (reply) => resolve(text(reply)))
      .on("error", reject)
      .end(body);
  });

async function send(deliveries) {
  const queue = deliveries.values();
  const times = [];
  const start = performance.now();
  async function connection() {
    for (const delivery of queue) {
      const sent = performance.now();
      const reply = await post(delivery);
      if (reply !== "handled") throw new Error(`A new payment got ${reply}`);
      times.push(performance.now() - sent);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return {
    per_second: (deliveries.length / (performance.now() - start)) * 1000,
    p99_ms: times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)],
  };
}

const deliveries = stream().slice(0, Number(process.argv[4]));
await send(deliveries.slice(0, WARM_UP));
const seen = await send(deliveries.slice(WARM_UP));
console.log(JSON.stringify({ ...seen, sent: deliveries.length }));
agent.destroy();
