// What the JavaScript benchmarks share: their input, and interleaved rounds.
import { readFileSync } from "node:fs";

export const ROUNDS = 21;

const directory = process.argv[2];
export const plan = JSON.parse(readFileSync(`${directory}/plan.json`, "utf8"));

export function delivery(size) {
  const headers = JSON.parse(readFileSync(`${directory}/${size}.headers`, "utf8"));
  return { body: readFileSync(`${directory}/${size}.body`), headers };
}

/** Payments that differ in their ids alone. */
export function stream() {
  const deliveries = JSON.parse(readFileSync(`${directory}/stream.json`, "utf8"));
  return deliveries.map(([body, headers]) => ({ body: Buffer.from(body), headers }));
}

export async function secondsPerCall(batch, count) {
  const start = performance.now();
  await batch(count);
  return (performance.now() - start) / 1000 / count;
}

/**
 * Prints seconds per call by size, contender and round. `batchesFor(size)` maps each contender to
 * a function that makes `count` calls.
 */
export async function measure(batchesFor, sliceSeconds = 0.03) {
  const results = {};
  const turns = [];
  for (const size of plan.sizes) {
    results[size] = {};
    for (const [name, batch] of Object.entries(batchesFor(size))) {
      // Sizing the batch also warms up the compiler.
      let count = 5;
      for (let pass = 0; pass < 6; pass++)
        count = Math.ceil(sliceSeconds / (await secondsPerCall(batch, count)));
      results[size][name] = [];
      turns.push({ batch, count, times: results[size][name] });
    }
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { batch, count, times } of turns) times.push(await secondsPerCall(batch, count));
  }
  console.log(JSON.stringify(results));
}

export function threeFields({ data }) {
  return [data.order.order_id, data.payment.cf_payment_id, data.payment.payment_amount];
}
