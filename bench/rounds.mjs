// What the JavaScript benchmarks share: their input, and interleaved rounds.
import { readFileSync } from "node:fs";

const ROUNDS = 21;
const SLICE_SECONDS = 0.05;

const directory = process.argv[2];
export const plan = JSON.parse(readFileSync(`${directory}/plan.json`, "utf8"));

export function delivery(size) {
  const headers = JSON.parse(readFileSync(`${directory}/${size}.headers`, "utf8"));
  return { body: readFileSync(`${directory}/${size}.body`), headers };
}

/** `batches` maps a name to a function that makes `count` calls. Gives seconds per call by round. */
export async function measure(batches) {
  const time = async (batch, count) => {
    const start = performance.now();
    await batch(count);
    return (performance.now() - start) / 1000 / count;
  };
  const counts = {};
  const rounds = {};
  for (const [name, batch] of Object.entries(batches)) {
    // Sizing the batch also warms up the compiler.
    counts[name] = 5;
    for (let pass = 0; pass < 8; pass++)
      counts[name] = Math.ceil(SLICE_SECONDS / (await time(batch, counts[name])));
    rounds[name] = [];
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, batch] of Object.entries(batches))
      rounds[name].push(await time(batch, counts[name]));
  }
  return rounds;
}

export function threeFields({ data }) {
  return [data.order.order_id, data.payment.cf_payment_id, data.payment.payment_amount];
}
