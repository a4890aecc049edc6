// The package once for each engine. A query makes Node load the module again.
import assert from "node:assert/strict";

async function load(engine) {
  process.env.CASHFREE_WEBHOOKS_ENGINE = engine;
  const loaded = await import(`${import.meta.resolve("cashfree-webhooks")}?${engine}`);
  delete process.env.CASHFREE_WEBHOOKS_ENGINE;
  assert.equal(loaded.engine, engine);
  return loaded;
}

export const PACKAGES = [await load("native"), await load("wasm")];

export function recordingLogger() {
  return {
    lines: [],
    warn(line) {
      this.lines.push(line);
    },
    error(line) {
      this.lines.push(line);
    },
  };
}
