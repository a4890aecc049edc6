import { fileURLToPath } from "node:url";

/** The directory of the built file. */
export function packageDirectory(): string {
  return fileURLToPath(import.meta.url).replace(/[/\\][^/\\]*$/, "");
}
