// Carries out the core's steps for one event. Every decision is in `core/src/receive`.
import { ConfigurationError, NeedsReview, reasonOf } from "../errors.js";
import { SWEEP_EVERY } from "../generated/statements.js";
import { type Happened, type Nesting, type Via, WAIT_SECONDS } from "../generated/steps.js";
import { pause, startTimer } from "../stores/deadline.js";
import { pack } from "../wire/protocol.js";
import type { ReceiverDispatcher } from "./dispatcher.js";
import { nameOf } from "./errors.js";
import { nestingOf, type Running, whileRunning } from "./nesting.js";
import { finish, finishNow, isUnusable } from "./results.js";
import {
  type Arrival,
  type Database,
  drive,
  type Rows,
  type Steps,
  type StoredArrival,
  type Transaction,
  type Values,
} from "./seam.js";
import { firstStep, nextStep, type Step } from "./steps.js";

/** Anything can be thrown, even `undefined`. */
type Failure = { readonly error: unknown };

const DAMAGED = /* @__PURE__ */ pack("damaged", false, false);
const ROLL_BACK = /* @__PURE__ */ new Error("The event's transaction is to be rolled back.");

const answerIn = (rows: unknown) => String((rows as Rows)[0]?.answer ?? "finished") as Happened;

/** One copy of an event, on its way to a reply. `arrival` is undefined for a damaged entry. */
export class Attempt {
  readonly #dispatcher: ReceiverDispatcher;
  readonly #arrival: Arrival | undefined;
  readonly #via: Via;
  readonly #key: string;
  readonly #marks: readonly string[];
  readonly #token: string;
  readonly #nesting: Nesting;
  readonly #hasOwnHandler: boolean;
  readonly #began = Date.now();
  #since = this.#began;
  #step: Step;
  /** The hooks get the first failure, and the log tells of the last. */
  #first: Failure | undefined;
  #last: Failure | undefined;
  #lastLine = "";

  constructor(
    dispatcher: ReceiverDispatcher,
    arrival: Arrival | undefined,
    via: Via,
    entry?: StoredArrival,
  ) {
    this.#dispatcher = dispatcher;
    this.#arrival = arrival;
    this.#via = via;
    this.#key = entry?.key ?? arrival?.event.key ?? "";
    this.#marks = arrival?.marks ?? [];
    this.#token = dispatcher.newToken();
    this.#nesting = nestingOf(dispatcher, this.#marks, via);
    const routing = arrival ? dispatcher.routes.routingOf(arrival) : "none";
    this.#hasOwnHandler = routing !== "catch_all";
    const facts =
      `${dispatcher.facts}\0${via}\0${this.#nesting}\0${routing}${arrival?.facts ?? DAMAGED}\0` +
      `${entry?.needsOwnHandler}\0${entry && entry.ageSeconds > dispatcher.ttl}\0` +
      `${Math.random() * SWEEP_EVERY < 1}`;
    this.#step = this.#logged(firstStep(facts, this));
  }

  /** Gives the last step. */
  *run(): Steps<Step> {
    const { routes } = this.#dispatcher;
    while (!["reply", "skip", "raise"].includes(this.#step.action)) {
      const { action, pauseMs } = this.#step;
      if (pauseMs > 0) yield pause(pauseMs);
      if (action === "begin") yield this.#transact();
      else yield* this.#act();
    }
    const [step, event] = [this.#step, this.#arrival?.event];
    if (step.action === "raise") throw this.#last?.error;
    if (step.reports && event) {
      const { error } = this.#first ?? { error: new Error(this.#lastLine) };
      yield this.#dispatcher.callHooks(routes.errorHooks, "error_hook_failed", event, error, event);
    }
    if (step.action === "reply")
      yield this.#dispatcher.announce(step, this.#via, event, this.#began);
    return step;
  }

  words(): string {
    const sentType = this.#arrival?.intendedType ?? this.#arrival?.event.raw_type ?? "";
    return this.#dispatcher.words(this.#key, sentType, this.#last);
  }

  /** The core asks only for what the facts said that there is. */
  get #database(): Database {
    return this.#dispatcher.database as Database;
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
    const { lease, database } = this.#dispatcher;
    if (failure && !this.#step.ignoresErrors) {
      this.#first ??= failure;
      this.#last = failure;
    }
    const hasRun = this.#step.action === "run";
    const wait = database && database.kind !== "lease" ? database.timeout : WAIT_SECONDS;
    const isLate = Date.now() - this.#since >= (hasRun ? lease : wait) * 1000;
    if (hasRun) this.#since = Date.now();
    this.#step = this.#logged(nextStep(this.#step, happened, isLate, this));
  }

  *#act(): Steps<void> {
    const { action } = this.#step;
    let happened: Happened;
    try {
      happened = yield* this.#answer();
    } catch (error) {
      if (action === "run" || action === "enqueue") return this.#handlersFailed({ error });
      return this.#advance(error instanceof ConfigurationError ? "unusable" : "store_failed", {
        error,
      });
    }
    this.#advance(happened);
  }

  *#answer(): Steps<Happened> {
    const { store, lease, ttl, inbox, enqueue } = this.#dispatcher;
    const { action, operation } = this.#step;
    const mark = this.#marks[this.#step.mark] as string;
    if (operation) return answerIn(yield this.#database.query(operation, this.#values()));
    if (action === "claim") {
      const answer = yield store.claim(mark, this.#token, lease);
      return answer === "claimed" || answer === "busy" || answer === "done" ? answer : "bad_answer";
    }
    if (action === "complete") yield store.complete(mark, this.#token, ttl);
    else if (action === "release") yield store.release(mark, this.#token);
    else if (action === "enqueue") yield inbox?.enqueue(() => finish(enqueue?.(this.#key)));
    else yield* this.#runHandlers();
    return "finished";
  }

  #values(): Values {
    const { source, lease, ttl } = this.#dispatcher;
    const { operation, mark, usesSpareKey, code } = this.#step;
    return this.#database.valuesFor(operation ?? "look", {
      source,
      entryKey: this.#key,
      usesSpareKey,
      mark: this.#marks[mark] ?? "",
      token: this.#token,
      lease,
      ttl,
      event: this.#arrival?.event,
      hasOwnHandler: this.#hasOwnHandler,
      reason: reasonOf(this.#first?.error) ?? code,
      errorName: this.#first ? nameOf(this.#first.error) : "",
    });
  }

  *#runHandlers(transaction?: Transaction, tx?: unknown): Steps<void> {
    const dispatcher = this.#dispatcher;
    const { event } = this.#arrival as Arrival;
    const end = transaction && this.#database.isSynchronous ? finishNow : finish;
    const running: Running = {
      scope: dispatcher,
      marks: this.#marks,
      transaction,
      until: Date.now() + dispatcher.lease * 1000,
      hasEnded: false,
    };
    const call = (work: () => unknown) =>
      dispatcher.tracksNesting ? whileRunning(running, work) : work();
    const builtIn = dispatcher.routes.builtIn.get(event.type);
    this.#since = Date.now();
    try {
      if (builtIn && transaction)
        yield call(() => builtIn({ event, tx, query: transaction.query, finish: end }));
      for (const handler of dispatcher.routes.handlersOf(event.type))
        yield call(() => end(transaction ? handler(event, tx) : handler(event)));
    } finally {
      running.hasEnded = true;
    }
  }

  #handlersFailed(failure: Failure): void {
    const { error } = failure;
    const { database } = this.#dispatcher;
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
    const { action } = this.#step;
    if (ending.ofHandlers) this.#handlersFailed(ending.ofHandlers);
    // Otherwise the client has ended the transaction by itself, as Prisma does at its time-out.
    else if (failure && action !== "run")
      this.#advance(this.#database.judge(failure.error), failure);
    else this.#advance(action === "commit" ? "finished" : "lost", failure);
  }

  *#followSteps(open: Transaction, ending: { ofHandlers?: Failure | undefined }): Steps<void> {
    this.#advance("finished");
    while (this.#step.action !== "commit") {
      const { action, operation } = this.#step;
      if (action === "rollback") throw ROLL_BACK;
      if (operation) {
        this.#advance(answerIn(yield open.query(operation, this.#values())));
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
    const warnOfDelay = () => {
      this.#since = Infinity; // So that their end is not late, and brings no second line.
      dispatcher.noticeOf("still_running", this.#key);
    };
    const timer = startTimer(dispatcher.lease, warnOfDelay);
    try {
      const run = (tx: unknown) => drive(this.#runHandlers(open, tx));
      return (yield open.lend({ run, warn: (text) => dispatcher.logs.warnOnce(text) })) as Failure;
    } finally {
      clearTimeout(timer);
    }
  }
}
