// Carries out the core's steps for one event. Every decision is in `core/src/receive`.

import type { ConfigurationError } from "../errors.js";
import type { WebhookEvent } from "../generated/events.js";
import type { Store } from "../stores/store.js";
import { invalidOption } from "../wire/mistakes.js";
import { type Argument, NO_BODY, pack, read, send } from "../wire/protocol.js";
import type { Reply } from "./adapter.js";
import { withFix, withMessage, withoutMessage } from "./errors.js";
import type { Logger } from "./settings.js";

export type Handler<E = WebhookEvent> = (event: E) => unknown;
export type ErrorHook<E = WebhookEvent> = (error: unknown, event: E) => unknown;

interface Step {
  level: keyof Logger | null;
  line: string;
  reports: boolean;
  action: "claim" | "run" | "complete" | "release" | "reply";
  /** The pause before a claim in milliseconds, or a reply's status. */
  number: number;
  body: string;
}

/** What is the same for every event of one receiver. */
export interface Surroundings {
  readonly store: Store;
  readonly logger: Logger;
  readonly lease: number;
  readonly ttl: number;
  readonly hooks: ErrorHook[];
}

type Happened = readonly [name: string, detail?: string];

/** Builds the step that comes next in the engine's reply. */
export function readStep(): Step {
  const [level, line, reports] = [read(), read(), read()];
  return { level, line, reports, action: read(), number: read(), body: read() } as Step;
}

export function nextStep([name, detail = ""]: Happened, ...facts: Argument[]): Step {
  send(`step${pack(name, detail, ...facts)}`, NO_BODY, 0);
  return readStep();
}

/** A broken logger must not leave a claim held or change a reply. */
async function log(logger: Logger, { level, line }: Step): Promise<void> {
  try {
    if (level) await logger[level](line);
  } catch {
    // There is nowhere left to say so.
  }
}

/** Carries out a step that needs no event. */
export function conclude(logger: Logger, step: Step): Reply {
  void log(logger, step);
  return { status: step.number, body: step.body };
}

/** Whether this is a generator or its function. A call runs none of such a function's body. */
export const isGenerator = (value: unknown): boolean =>
  /^\[object (Async)?Generator/.test(Object.prototype.toString.call(value));

export const notAHandler = (): ConfigurationError =>
  invalidOption("the handler", "a plain or async function, not a generator");

function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Takes an admitted event to its reply. `missed` is its intended type, if that has a handler. */
export async function deliver(
  { store, logger, lease, ttl, hooks }: Surroundings,
  event: WebhookEvent,
  handlers: readonly Handler[],
  missed: string | null,
): Promise<Reply> {
  // Read once, because a handler can change the event.
  const { id } = event;
  const token = newToken();
  const errors: unknown[] = [];
  let since = performance.now();
  let isUnusable = false;

  function after(happened: Happened): Step {
    const elapsed = performance.now() - since;
    const step = nextStep(happened, id, handlers.length > 0, missed, isUnusable, elapsed, lease);
    void log(logger, step);
    return step;
  }

  async function ask(request: () => unknown, done: string, failed: string): Promise<Happened> {
    try {
      const answer = await request();
      return [done, typeof answer === "string" ? answer : ""];
    } catch (error) {
      errors.push(error);
      return [failed, withMessage(error)];
    }
  }

  async function run(): Promise<Happened> {
    since = performance.now();
    try {
      for (const handler of handlers) {
        isUnusable = isGenerator(await handler(event));
        if (isUnusable) throw notAHandler();
      }
      return ["handlers_finished"];
    } catch (error) {
      errors.push(error);
      return isUnusable
        ? ["handler_unusable", withFix(error as ConfigurationError)]
        : ["handler_failed", withoutMessage(error)];
    }
  }

  async function report(error: unknown): Promise<void> {
    for (const hook of [...hooks]) {
      try {
        await hook(error, event);
      } catch (hookError) {
        after(["hook_failed", withoutMessage(hookError)]);
      }
    }
  }

  for (let happened: Happened = ["admitted"]; ; ) {
    const step = after(happened);
    if (step.reports) await report(errors.length > 0 ? errors[0] : new Error(step.line));
    switch (step.action) {
      case "claim":
        if (step.number > 0) await new Promise((wake) => setTimeout(wake, step.number));
        happened = await ask(() => store.claim(id, token, lease), "claim_answered", "claim_failed");
        break;
      case "run":
        happened = await run();
        break;
      case "complete":
        happened = await ask(() => store.complete(id, token, ttl), "completed", "complete_failed");
        break;
      case "release":
        happened = await ask(() => store.release(id, token), "released", "release_failed");
        break;
      case "reply":
        return { status: step.number, body: step.body };
    }
  }
}
