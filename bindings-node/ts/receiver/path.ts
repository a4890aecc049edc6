// The one path from an event to its reply: it does what each of the core's steps says.
import { ConfigurationError } from "../errors.js";
import { type Action, type Happened, WAIT_SECONDS } from "../generated/steps.js";
import type { Store } from "../stores/store.js";
import type { Reply } from "./adapter.js";
import { messageOf, withCode, withFix, withFrames, withMessage } from "./errors.js";
import { finish, finishNow, isUnusable } from "./results.js";
import type { AnyHandler, Routes } from "./routes.js";
import {
  type Arrival,
  type Awaitable,
  type Ending,
  isThenable,
  type OpenInbox,
  type Powers,
  type Transactions,
} from "./seam.js";
import { type Log, nextStep, type Outcome, type Step } from "./steps.js";

/** What is the same for every event of one receiver. Times are in seconds. */
export interface Surroundings {
  /** The store's and the inbox's share of the first state. */
  readonly flags: number;
  readonly routes: Routes;
  readonly store: Store;
  readonly powers: Powers;
  readonly inbox: OpenInbox | undefined;
  readonly enqueue: ((key: string) => unknown) | undefined;
  readonly log: Log;
  readonly logsMessages: boolean;
  readonly lease: number;
  readonly ttl: number;
}

const ARRIVED: Ending = { happened: "arrived" };
const FINISHED: Ending = { happened: "finished" };

/** 32 hexadecimal digits. Within one process a cheaper token is as good. */
const newToken = ({ isMemory }: Powers): string =>
  isMemory ? String(Math.random()) : crypto.randomUUID().replaceAll("-", "");

/** Runs each in turn. It gives no promise if there is nothing to wait for. */
function runAll(
  handlers: readonly AnyHandler[],
  call: (handler: AnyHandler) => Promise<void> | void,
  from = 0,
): Promise<void> | undefined {
  for (let at = from; at < handlers.length; at++) {
    const pending = call(handlers[at] as AnyHandler);
    if (!pending) continue;
    return at + 1 < handlers.length ? pending.then(() => runAll(handlers, call, at + 1)) : pending;
  }
  return undefined;
}

function answered(action: Action, answer: unknown): Ending {
  switch (action) {
    case "claim": {
      const isValid = answer === "claimed" || answer === "busy" || answer === "done";
      return { happened: isValid ? answer : "bad_answer" };
    }
    case "look":
    case "save":
    case "defer":
      return { happened: answer as Happened };
    case "transact":
      return answer as Ending;
    default:
      return FINISHED;
  }
}

function thrown(action: Action, error: unknown): Ending {
  if (action === "run" || action === "enqueue") return { happened: "raised", error };
  return { happened: error instanceof ConfigurationError ? "unusable" : "store_failed", error };
}

/** One event's way through the steps. */
class Passage {
  readonly #around: Surroundings;
  readonly #arrival: Arrival;
  readonly #handlers: readonly AnyHandler[];
  readonly #token: string;
  #since = Date.now();
  /** The first failure, for the hooks. */
  #failure: Ending | undefined;
  #lastLine = "";

  constructor(around: Surroundings, arrival: Arrival) {
    this.#around = around;
    this.#arrival = arrival;
    this.#handlers = around.routes.handlersOf(arrival.event.type);
    this.#token = newToken(around.powers);
  }

  /** The core asks only for what the first state's flags said that there is. */
  act({ action, mark }: Step): unknown {
    const { store, powers, inbox, enqueue, lease, ttl } = this.#around;
    const { event, key, marks } = this.#arrival;
    switch (action) {
      case "look":
        return powers.look?.(marks[mark] as string, this.#token);
      case "save":
      case "defer":
        return inbox?.save(action, event);
      case "enqueue":
        return inbox?.enqueue(() => finish(enqueue?.(key)));
      case "claim":
        return store.claim(marks[mark] as string, this.#token, lease);
      case "run":
        this.#since = Date.now();
        return runAll(this.#handlers, (handler) => finish(handler(event)));
      case "transact":
        return this.#transact(powers.transactions as Transactions<unknown>);
      case "complete":
        return store.complete(marks[mark] as string, this.#token, ttl);
      case "release":
        return store.release(marks[mark] as string, this.#token);
      case "forget":
        return inbox?.forget(key);
      default:
        return action satisfies "reply";
    }
  }

  #transact(transactions: Transactions<unknown>): Promise<Ending> {
    const { lease, ttl, inbox } = this.#around;
    const arrival = this.#arrival;
    const end = transactions.isSynchronous ? finishNow : finish;
    const run = (tx: unknown): Awaitable<void> =>
      runAll(this.#handlers, (handler) => end(handler(arrival.event, tx)));
    // A conflict that is run again is no failure.
    this.#failure = undefined;
    const hasInbox = inbox !== undefined;
    const warn = (text: string) => this.#around.log.warnOnce(text);
    return transactions.transact({ arrival, token: this.#token, lease, ttl, hasInbox, run, warn });
  }

  /** Tells the core how `action` ended, and logs the next step's line. */
  after(state: number, action: Action, ending: Ending): Step {
    const hasFailed = "error" in ending;
    if (hasFailed) this.#failure ??= ending;
    const outcome = hasFailed ? this.#describe(action, ending) : ending;
    const step = nextStep(state, outcome, this.#isLate(action, ending), this.#arrival);
    if (step.line) {
      this.#lastLine = step.line[1];
      void this.#around.log.write(step.line);
    }
    return step;
  }

  #isLate(action: Action, { happened }: Ending): boolean {
    if (action !== "run" && happened !== "busy") return false;
    const { lease, powers } = this.#around;
    const limit = action === "run" ? lease : (powers.transactions?.timeout ?? WAIT_SECONDS);
    return Date.now() - this.#since >= limit * 1000;
  }

  #describe(action: Action, { happened, error }: Ending): Outcome {
    if (happened === "unusable" || (happened === "raised" && isUnusable(error)))
      return { happened: "unusable", detail: withFix(error as ConfigurationError) };
    const message = this.#around.logsMessages ? messageOf(error) : undefined;
    if (happened === "raised" || happened === "raised_after_commit" || happened === "hook_failed")
      return { happened, detail: withFrames(error), message };
    // An error can quote what was being written, unless that was only a mark.
    const isAboutMarks = happened === "store_failed" && action !== "save" && action !== "defer";
    const showsMessage = isAboutMarks || message !== undefined;
    return { happened, detail: showsMessage ? withMessage(error) : withCode(error) };
  }

  async report({ state }: Step): Promise<void> {
    const error = this.#failure ? this.#failure.error : new Error(this.#lastLine);
    for (const hook of this.#around.routes.hooks) {
      try {
        await finish(hook(error, this.#arrival.event));
      } catch (hookError) {
        this.after(state, "reply", { happened: "hook_failed", error: hookError });
      }
    }
  }
}

/** It waits only for what is pending, so an uneventful delivery makes one promise. */
export async function deliver(around: Surroundings, arrival: Arrival, way: number): Promise<Reply> {
  const passage = new Passage(around, arrival);
  const first = arrival.flags | around.routes.flagsOf(arrival) | around.flags | way;
  let step = passage.after(first, "reply", ARRIVED);
  while (step.action !== "reply") {
    const { action, pauseMs } = step;
    if (pauseMs > 0) await new Promise((wake) => setTimeout(wake, pauseMs));
    let ending: Ending;
    try {
      const answer = passage.act(step);
      ending = answered(action, isThenable(answer) ? await answer : answer);
    } catch (error) {
      ending = thrown(action, error);
    }
    step = passage.after(step.state, action, ending);
  }
  if (step.reports) await passage.report(step);
  return { status: step.status, body: step.body };
}
