// How long a store waits for its server, and what it tries again meanwhile.
import type { Awaitable } from "../receiver/seam.js";

// A longer delay makes setTimeout fire at once.
const LONGEST_DELAY = 2 ** 31 - 1;
const FIRST_PAUSE_MS = 5;
const LONGEST_PAUSE_MS = 100;

export const startTimer = (seconds: number, expire: () => void): ReturnType<typeof setTimeout> =>
  setTimeout(expire, Math.min(seconds * 1000, LONGEST_DELAY));

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((wake) => setTimeout(wake, milliseconds));

export class Deadline {
  /** Whether the caller has given up. The work goes on, as a client cannot be interrupted. */
  isLate = false;
  readonly #seconds: number;
  readonly #giveUp: (error: Error) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(seconds: number, giveUp: (error: Error) => void) {
    this.#seconds = seconds;
    this.#giveUp = giveUp;
  }

  /** Starts the wait anew. */
  start(extraSeconds = 0): void {
    const seconds = this.#seconds + extraSeconds;
    const expire = () => {
      this.isLate = true;
      const error = new Error(`The store did not answer within ${seconds} s.`);
      this.#giveUp(Object.assign(error, { code: "ETIMEDOUT" }));
    };
    this.stop();
    this.#timer = startTimer(seconds, expire);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** Repeats `work` for as long as its error may pass and there is time. */
  async persist<T>(work: () => Awaitable<T>, mayPass: (error: unknown) => boolean): Promise<T> {
    for (let wait = FIRST_PAUSE_MS; ; wait = Math.min(2 * wait, LONGEST_PAUSE_MS)) {
      try {
        return await work();
      } catch (error) {
        if (!mayPass(error)) throw error;
        await pause(wait);
        if (this.isLate) throw error;
      }
    }
  }
}

export function within<T>(seconds: number, work: (deadline: Deadline) => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const deadline = new Deadline(seconds, reject);
    deadline.start();
    work(deadline)
      .then(resolve, reject)
      .then(() => deadline.stop());
  });
}
