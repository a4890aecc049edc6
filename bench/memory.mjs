// Measures the npm package's memory on Linux. `memory.mjs DIRECTORY` prints bytes as JSON.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Verifier } from "cashfree-webhooks";
import { delivery, plan } from "./rounds.mjs";

const status = (name) =>
  Number(readFileSync("/proc/self/status", "utf8").match(new RegExp(`${name}:\\s+(\\d+)`))[1]) *
  1024;

const options = { tolerance: plan.tolerance };
const verifier = new Verifier(plan.secret, options);
const { body, headers } = delivery(1);
const forged = Buffer.from(body.toString().replace("2349.00", "2349.01"));

/** A quarter each: valid and forged, to one verifier and to a new one. It never yields. */
function deliver(count) {
  for (let left = count; left > 0; left -= 4) {
    for (const each of [verifier, new Verifier(plan.secret, options)]) {
      each.verify(body, headers);
      assert.throws(() => each.verify(forged, headers));
    }
  }
}

deliver(4);
const large = delivery(plan.sizes.at(-1));
const before = status("VmRSS");
verifier.verify(large.body, large.headers);
const peak = (status("VmHWM") - before) / large.body.length;

deliver(200_000);
const warm = status("VmRSS");
deliver(1_000_000);
console.log(JSON.stringify({ peak, warm, after: status("VmRSS") }));
