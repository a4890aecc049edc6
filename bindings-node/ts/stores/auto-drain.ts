// Retries the inbox's entries with no cron. One timer does so for all of a process's receivers.
import { PAGE_SIZE } from "../generated/statements.js";
import { AUTO_DRAIN_SECONDS, DRAINED_WITH_A_REQUEST } from "../generated/steps.js";
import type { Inbox } from "../receiver/inbox.js";
import { ambientHost, canWait, keepAlive } from "../receiver/lifetime.js";
import type { Awaitable, InboxOwner } from "../receiver/seam.js";
import { pause } from "./deadline.js";

/** A tick makes no query unless some receiver's minute has passed. */
const TICK_MS = 1000;

interface Globals {
  process?: { env?: Record<string, string | undefined> };
  Deno?: { unrefTimer(timer: unknown): void };
}

const started = /* @__PURE__ */ new Set<WeakRef<AutoDrain>>();
let ticker: ReturnType<typeof setInterval> | undefined;

/** Whether the host stops all work between two requests. Only workerd has `WebSocketPair`. */
function freezes(): boolean {
  if ("WebSocketPair" in globalThis || "EdgeRuntime" in globalThis) return true;
  try {
    const env = (globalThis as Globals).process?.env;
    return Boolean(env?.AWS_LAMBDA_FUNCTION_NAME || env?.VERCEL);
  } catch {
    // Deno was not allowed to read the environment.
    return false;
  }
}

function letProcessExit(timer: unknown): void {
  if (typeof timer === "number") (globalThis as Globals).Deno?.unrefTimer(timer);
  else (timer as { unref?(): unknown }).unref?.();
}

function tick(): void {
  for (const reference of started) {
    const autoDrain = reference.deref();
    if (autoDrain) void autoDrain.runIfDue();
    else started.delete(reference);
  }
}

export class AutoDrain {
  readonly #inbox: Inbox;
  readonly #owner: InboxOwner;
  #dueAt = 0;
  #isStarted = false;
  #isRunning = false;

  constructor(inbox: Inbox, owner: InboxOwner) {
    this.#inbox = inbox;
    this.#owner = owner;
  }

  wake(given: unknown, hasStored: boolean): Awaitable<void> {
    const host = canWait(given) ? given : ambientHost();
    if (hasStored) this.#dueAt = 0;
    if (!canWait(host) && !freezes()) return this.#start();
    if (Date.now() < this.#dueAt) return;
    if (!canWait(host)) return this.#drain(DRAINED_WITH_A_REQUEST);
    void keepAlive(this.#drain(DRAINED_WITH_A_REQUEST, pause(0)), host);
    // A server can offer `waitUntil` and still live on.
    if (!freezes()) this.#start();
  }

  #start(): void {
    // This timer also keeps alive a receiver that was made for one request, until its drain.
    if (this.#dueAt === 0) letProcessExit(setTimeout(() => this.runIfDue()));
    if (this.#isStarted) return;
    this.#isStarted = true;
    started.add(new WeakRef(this));
    ticker ??= setInterval(tick, TICK_MS);
    letProcessExit(ticker);
  }

  async runIfDue(): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;
    while (Date.now() >= this.#dueAt) await this.#drain(PAGE_SIZE);
    this.#isRunning = false;
  }

  /** It never rejects. */
  async #drain(limit: number, after?: Promise<void>): Promise<void> {
    this.#dueAt = Date.now() + AUTO_DRAIN_SECONDS * 1000;
    try {
      await after;
      const { handled, failed } = await this.#inbox.drain({ limit });
      if (handled + failed === limit) this.#dueAt = 0;
    } catch (error) {
      this.#owner.notice("auto_drain_failed", error);
    }
  }
}
