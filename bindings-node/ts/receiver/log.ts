// Writes the core's lines to the user's logger.
import { QUIET_SECONDS } from "../generated/steps.js";
import type { Logger } from "./options.js";
import type { Line } from "./steps.js";

export class Log {
  readonly #logger: Logger;
  readonly #warned = new Set<string>();
  readonly #topicTimes = new Map<string, number>();

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /** A broken logger must not leave a claim held or change a reply. */
  async write([level, text, topic]: Line): Promise<void> {
    if (topic !== null) {
      const sinceLast = Math.abs(Date.now() - (this.#topicTimes.get(topic) ?? Infinity));
      if (sinceLast < QUIET_SECONDS * 1000) return;
      this.#topicTimes.set(topic, Date.now());
    }
    try {
      await this.#logger[level](text);
    } catch {
      // There is nowhere left to say so.
    }
  }

  /** For a warning of the core's, if there is one. */
  warn(text: string | null): void {
    if (text) void this.write(["warn", text, null]);
  }

  /** For a set-up that weakens the promise. The text names the fix. */
  warnOnce(text: string): void {
    if (this.#warned.has(text)) return;
    this.#warned.add(text);
    this.warn(`Cashfree webhooks: ${text}`);
  }
}
