// Carries out the core's steps for one event. Every decision is in `core/src/receive`.
import { ConfigurationError, NeedsReview, reasonOf } from "../errors.js";
import type { WebhookEvent } from "../generated/events.js";
import { SWEEP_EVERY } from "../generated/statements.js";
import type { Happened, Nesting, Notice, Via } from "../generated/steps.js";
import { pause, startTimer, within } from "../stores/deadline.js";
import { pack } from "../wire/protocol.js";
import type { Reply } from "./adapter.js";
import type { Arrival } from "./arrival.js";
import type { Dispatcher } from "./dispatcher.js";
import { described, nameOf } from "./errors.js";
import { ambientHost, keepAlive } from "./lifetime.js";
import { nestingOf, type Running, whileRunning } from "./nesting.js";
import { finish, finishNow, isUnusable } from "./results.js";
import {
  answerIn,
  type Database,
  drive,
  type Failure,
  type Steps,
  type Transaction,
  type Values,
} from "./seam.js";
import { knownAnswer, type Question, type Step } from "./steps.js";

const ROLL_BACK = /* @__PURE__ */ new Error("The event's transaction is to be rolled back.");

const happenedIn = (rows: unknown) => (answerIn(rows) || "finished") as Happened;

/** One request, entry or event from the API, on its way to a reply. */
export class Attempt {
  step: Step;
  readonly #dispatcher: Dispatcher;
  /** The core gives no step that needs a database or an event that is not there. */
  readonly #database: Database;
  readonly #arrival: Arrival;
  readonly #token: string;
  readonly #nesting: Nesting;
  readonly #began: number;
  readonly #valuesByMark: Values[] = [];
  #waitingSince: number;
  /** The hooks get the first failure, and the log tells of the last. */
  #first: Failure | undefined;
  #last: Failure | undefined;
  #lastLine = "";

  constructor(dispatcher: Dispatcher, arrival: Arrival, via: Via, began = Date.now()) {
    this.#dispatcher = dispatcher;
    this.#database = dispatcher.database as Database;
    this.#arrival = arrival;
    this.#token = dispatcher.newToken();
    this.#nesting = nestingOf(dispatcher, arrival.marks, via);
    this.#began = this.#waitingSince = began;
    const ofArrival = arrival.facts + dispatcher.handlers.factsFor(arrival);
    const sweeps = Math.random() * SWEEP_EVERY < 1;
    const facts = [dispatcher.setup.facts, ofArrival, via, this.#nesting, sweeps];
    this.step = this.#logged(arrival.refusal ?? this.#ask("first", facts));
  }

  /** It rejects only if an inbox entry cannot be taken. */
  run(host?: unknown): Promise<Reply> {
    return keepAlive(new Promise((resolve) => resolve(drive(this.#follow(host)))), ambientHost());
  }

  *#follow(host: unknown): Steps<Reply> {
    while (!this.step.isLast) {
      if (this.step.pauseMs > 0) yield pause(this.step.pauseMs);
      if (this.step.action === "begin") yield this.#transact();
      else yield* this.#act();
    }
    const { action, reports, via, code, status } = this.step;
    const { handlers, autoDrain } = this.#dispatcher;
    const { event } = this.#arrival;
    if (action === "raise") throw this.#last?.error;
    if (reports && event) {
      const { error } = this.#first ?? { error: new Error(this.#lastLine) };
      for (const hook of handlers.errorHooks)
        yield this.#tell("error_hook_failed", () => hook(error, event));
    }
    if (action === "reply" && handlers.outcomeHooks.length > 0) {
      const seconds = Math.max(0, Date.now() - this.#began) / 1000;
      const outcome = Object.freeze({ via, code, status, event, seconds });
      for (const hook of handlers.outcomeHooks)
        yield this.#tell("outcome_hook_failed", () => hook(outcome));
    }
    if (autoDrain && action === "reply" && via !== "inbox")
      yield autoDrain.wake(host, code === "stored");
    return { status, body: code };
  }

  #ask(operation: "first" | "next", question: Question): Step {
    const known = knownAnswer(question);
    if (known.step) return known.step;
    const { key, intendedType, event } = this.#arrival;
    const words = [key, intendedType ?? event?.raw_type ?? "", ...described(this.#last)];
    const step = this.#dispatcher.ask(operation, pack(...question, ...words)) as Step;
    if (step.lines.length === 0) known.step = step;
    return step;
  }

  #logged(step: Step): Step {
    for (const line of step.lines) {
      this.#lastLine = line[1];
      void this.#dispatcher.logs.write(line);
    }
    return step;
  }

  /** Tells the core how the step ended, and takes the next. */
  #advance(happened: Happened, failure?: Failure): void {
    const [{ ignoresErrors, patience }, now] = [this.step, Date.now()];
    if (failure && !ignoresErrors) {
      this.#first ??= failure;
      this.#last = failure;
    }
    const isLate = now - this.#waitingSince >= this.#dispatcher.setup.patienceMs[patience];
    this.step = this.#logged(this.#ask("next", [this.step.state, happened, isLate]));
    if (this.step.patience !== patience) this.#waitingSince = now;
  }

  async #tell(notice: Notice, hook: () => unknown): Promise<void> {
    try {
      await finish(hook());
    } catch (error) {
      this.#dispatcher.notice(notice, { error }, this.#arrival.key);
    }
  }

  *#act(): Steps<void> {
    const { store, lease, setup, defer } = this.#dispatcher;
    const { action, operation } = this.step;
    const mark = this.#arrival.marks[this.step.mark] as string;
    let happened: Happened = "finished";
    try {
      if (action === "claim") {
        const answer = yield store.claim(mark, this.#token, lease);
        happened =
          answer === "claimed" || answer === "busy" || answer === "done" ? answer : "bad_answer";
      } else if (action === "complete") yield store.complete(mark, this.#token, setup.ttl);
      else if (action === "release") yield store.release(mark, this.#token);
      else if (action === "run") yield* this.#runHandlers();
      else if (operation)
        happened = happenedIn(yield this.#database.query(operation, this.#values()));
      else yield within(this.#database.timeout, async () => finish(defer?.(this.#arrival.key)));
    } catch (error) {
      if (action === "run" || action === "enqueue") return this.#handlersFailed({ error });
      happened = error instanceof ConfigurationError ? "unusable" : "store_failed";
      return this.#advance(happened, { error });
    }
    this.#advance(happened);
  }

  #values(): Values {
    if (this.step.writesEntry) return this.#askForValues();
    this.#valuesByMark[this.step.mark] ??= this.#askForValues();
    return this.#valuesByMark[this.step.mark] as Values;
  }

  #askForValues(): Values {
    const { key, marks, event } = this.#arrival;
    const error = [reasonOf(this.#first?.error), this.#first ? nameOf(this.#first.error) : ""];
    const attempt = pack(this.step.state, key, marks[this.step.mark] ?? "", this.#token, ...error);
    const saved = event ? pack(event.type, ...Object.values(event.delivery)) : "";
    return this.#dispatcher.ask("values", attempt + saved, event?.raw) as Values;
  }

  *#runHandlers(transaction?: Transaction, tx?: unknown): Steps<void> {
    const [dispatcher, event] = [this.#dispatcher, this.#arrival.event as WebhookEvent];
    const end = transaction && this.#database.isSynchronous ? finishNow : finish;
    const running: Running = {
      scope: dispatcher,
      marks: this.#arrival.marks,
      transaction,
      until: this.#waitingSince + dispatcher.setup.patienceMs.handlers,
      hasEnded: false,
    };
    const call = (work: () => unknown) =>
      dispatcher.tracksNesting ? whileRunning(running, work) : work();
    const builtIn = dispatcher.handlers.builtIn.get(event.type);
    try {
      if (builtIn && transaction)
        yield call(() => builtIn({ event, tx, query: transaction.query, finish: end }));
      for (const handler of dispatcher.handlers.of(event.type))
        yield call(() => end(transaction ? handler(event, tx) : handler(event)));
    } finally {
      running.hasEnded = true;
    }
  }

  #handlersFailed(failure: Failure): void {
    const [{ error }, { database }] = [failure, this.#dispatcher];
    const trouble = database?.kind === "transaction" ? database.troubleOf(error) : undefined;
    let happened: Happened = trouble === "conflict" || trouble === "locked" ? trouble : "raised";
    if (isUnusable(error)) happened = "unusable";
    else if (reasonOf(error))
      happened = error instanceof NeedsReview ? "needs_review" : "postponed";
    this.#advance(happened, failure);
  }

  /** Any error ends the transaction. The core hears of it after the rollback. */
  async #transact(): Promise<void> {
    const ending: { ofHandlers?: Failure | undefined } = {};
    let failure: Failure | undefined;
    this.#first = undefined; // A rerun's outcome replaces the conflict before it.
    try {
      const work = (open: Transaction) => drive(this.#followSteps(open, ending));
      await this.#database.transact(work, this.#nesting === "none");
    } catch (error) {
      failure = { error };
    }
    const { action } = this.step;
    if (ending.ofHandlers) this.#handlersFailed(ending.ofHandlers);
    // Otherwise the client has ended the transaction by itself, as Prisma does at its time-out.
    else if (failure && action !== "run")
      this.#advance(this.#database.judge(failure.error), failure);
    else this.#advance(action === "commit" ? "finished" : "lost", failure);
  }

  *#followSteps(open: Transaction, ending: { ofHandlers?: Failure | undefined }): Steps<void> {
    this.#advance("finished");
    while (this.step.action !== "commit") {
      const { action, operation } = this.step;
      if (action === "rollback") throw ROLL_BACK;
      if (operation) {
        this.#advance(happenedIn(yield open.query(operation, this.#values())));
        continue;
      }
      ending.ofHandlers = yield* this.#lend(open);
      if (ending.ofHandlers) throw ending.ofHandlers.error ?? ROLL_BACK;
      this.#advance("finished");
    }
  }

  *#lend(open: Transaction): Steps<Failure | undefined> {
    const dispatcher = this.#dispatcher;
    // A pool can keep a handler waiting for ever, so the line does not wait for its end.
    const timer = startTimer(dispatcher.lease, () => {
      this.#waitingSince = Infinity; // So that their end is not late, and brings no second line.
      dispatcher.notice("still_running", undefined, this.#arrival.key);
    });
    try {
      const run = (tx: unknown) => drive(this.#runHandlers(open, tx));
      return (yield open.lend({ run, warn: (text) => dispatcher.logs.warnOnce(text) })) as Failure;
    } finally {
      clearTimeout(timer);
    }
  }
}
