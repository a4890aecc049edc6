// For Node, Deno and Bun: `command.mjs VECTORS REPORT`.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import * as library from "cashfree-webhooks";
import { run } from "./runner.mjs";

const [vectors, report] = process.argv.slice(2);
writeFileSync(report, JSON.stringify(run(library, JSON.parse(readFileSync(vectors, "utf8")))));
