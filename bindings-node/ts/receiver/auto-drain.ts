// Retries the inbox's entries with no cron. One timer does so for all of a process's receivers.
import { PAGE_SIZE } from "../generated/statements.js";
import { AUTO_DRAIN_SECONDS, DRAINED_WITH_A_REQUEST } from "../generated/steps.js";
import { pause } from "../stores/deadline.js";
import type { Dispatcher } from "./dispatcher.js";
import type { OpenInbox } from "./inbox.js";
import { ambientHost, canWait, keepAlive } from "./lifetime.js";
import { runningHandlers } from "./nesting.js";
import type { Awaitable } from "./seam.js";

/** A tick makes no query unless some receiver's minute has passed. */
const TICK_MS = 1000;

interface Globals {
  process?: { env?: Record<string, string | undefined> };
  Deno?: { unrefTimer(timer: unknown): void };
}

const started = /* @__PURE__ */ new Set<WeakRef<AutoDrain>>();
/** It keeps alive a receiver that was made for one request, until its drain. */
const queue = /* @__PURE__ */ new Set<AutoDrain>();
let isWorking = false;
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

/** A pause in which other work goes on, and the process may exit. */
const idle = (milliseconds = 0): Promise<void> =>
  new Promise((wake) => letProcessExit(setTimeout(wake, milliseconds)));

/** Receivers take turns, so as not to flood a pool. A slow one holds up the rest for one tick. */
async function work(): Promise<void> {
  isWorking = true;
  for (const autoDrain of queue) {
    queue.delete(autoDrain);
    await Promise.race([autoDrain.run(), idle(TICK_MS)]);
  }
  isWorking = false;
}

function tick(): void {
  for (const reference of started) {
    const autoDrain = reference.deref();
    if (autoDrain) autoDrain.queueIfDue();
    else started.delete(reference);
  }
}

export class AutoDrain {
  readonly #dispatcher: Dispatcher;
  readonly #inbox: OpenInbox;
  #dueAt = 0;
  #isStarted = false;
  #isRunning = false;

  constructor(dispatcher: Dispatcher, inbox: OpenInbox) {
    this.#dispatcher = dispatcher;
    this.#inbox = inbox;
  }

  /** `given` is the request's context. The reply waits for the result. */
  wake(given?: unknown, hasStored = false): Awaitable<void> {
    // What a handler starts would inherit its context, such as Mongoose's session.
    if (runningHandlers().length > 0) return;
    const host = canWait(given) ? given : ambientHost();
    if (hasStored) this.#dueAt = 0;
    if (!canWait(host) && !freezes()) return this.#start();
    if (Date.now() < this.#dueAt) return;
    const draining = this.#drainOnce(DRAINED_WITH_A_REQUEST, () => pause(0));
    if (!canWait(host)) return draining;
    void keepAlive(draining, host);
    // A server can offer `waitUntil` and still live on.
    if (!freezes()) this.#start();
  }

  #start(): void {
    this.queueIfDue();
    if (this.#isStarted) return;
    this.#isStarted = true;
    started.add(new WeakRef(this));
    ticker ??= setInterval(tick, TICK_MS);
    letProcessExit(ticker);
  }

  queueIfDue(): void {
    if (this.#isRunning || Date.now() < this.#dueAt) return;
    queue.add(this);
    if (!isWorking) void work();
  }

  async run(): Promise<void> {
    this.#isRunning = true;
    await this.#drainOnce(PAGE_SIZE, idle);
    this.#isRunning = false;
    this.queueIfDue();
  }

  /** It never rejects. */
  async #drainOnce(limit: number, beforeEach: () => Promise<void>): Promise<void> {
    this.#dueAt = Date.now() + AUTO_DRAIN_SECONDS * 1000;
    try {
      if (!(await this.#inbox.drain(limit, beforeEach)).goesOn) this.#dueAt = 0;
    } catch (error) {
      this.#dispatcher.notice("auto_drain_failed", { error });
    }
  }
}
