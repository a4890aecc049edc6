/** The directory of the built file. */
export function packageDirectory(): string {
  return __dirname;
}
