// Times the Node contenders, interleaved. `speed.mjs DIRECTORY` prints seconds per call by round.
import assert from "node:assert/strict";
import { createHmac, timingSafeEqual } from "node:crypto";
import { Verifier } from "cashfree-webhooks";
import { delivery, measure, plan, threeFields } from "./rounds.mjs";
import { verifyWithSdk } from "./sdk.mjs";

const verifier = new Verifier(plan.secret, { tolerance: plan.tolerance });

// Each value is kept, so that the compiler cannot drop the read.
function compileReader() {
  const lines = plan.read_attributes.map((line) =>
    line.startsWith("last = ") ? `values.push(${line.slice("last = ".length)});` : `const ${line};`,
  );
  return new Function("event", `const values = []; ${lines.join("")} return values;`);
}

function contenders(size) {
  const { body, headers } = delivery(size);
  const official = () => verifyWithSdk(body, headers);
  const bareHmac = () => {
    const digest = createHmac("sha256", plan.secret)
      .update(headers["x-webhook-timestamp"])
      .update(body)
      .digest();
    assert(timingSafeEqual(digest, Buffer.from(headers["x-webhook-signature"], "base64")));
  };
  const calls = {
    ours: () => threeFields(verifier.verify(body, headers)),
    sdk: () => threeFields(official()),
    "by hand": () => {
      bareHmac();
      return threeFields(JSON.parse(body.toString()));
    },
  };
  assert.deepEqual(calls.ours().slice(0, 2), calls.sdk().slice(0, 2));
  if (size === 1) {
    const [readOurs, readTheirs] = [compileReader(), compileReader()];
    calls["ours, all"] = () => readOurs(verifier.verify(body, headers));
    calls["sdk, all"] = () => readTheirs(official());
  }
  return calls;
}

const batch = (call) => (count) => {
  for (let left = count; left > 0; left--) globalThis.kept = call();
};

await measure((size) =>
  Object.fromEntries(Object.entries(contenders(size)).map(([name, call]) => [name, batch(call)])),
);
