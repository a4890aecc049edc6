import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { bin, ROOT } from "../support/processes.mjs";

// A server's project may have no DOM types.
for (const lib of ["es2022", "es2022,dom,dom.iterable"]) {
  test(`events narrow and misuse fails, with the libraries ${lib}`, () => {
    const options = `--ignoreConfig --noEmit --strict --module nodenext --types node --lib ${lib}`;
    const files = ["typing/verifier.mts", "typing/verifier.cts"];
    const result = spawnSync(bin("tsc"), [...options.split(" "), ...files], {
      cwd: `${ROOT}tests`,
    });
    assert.equal(result.status, 0, `${result.stdout}${result.stderr}`);
  });
}
