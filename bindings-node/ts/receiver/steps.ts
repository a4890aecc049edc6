// Asks the core what comes next. Every decision is in `core/src/receive`.
import type { Operation } from "../generated/statements.js";
import type { Action, Happened, Level, Notice } from "../generated/steps.js";
import { NO_BODY, pack, read, send } from "../wire/protocol.js";
import type { Drain, LastStep } from "./seam.js";

export type Line = readonly [level: Level, text: string, topic: string | null];

export interface Step {
  readonly lines: readonly Line[];
  readonly pauseMs: number;
  readonly action: Action;
  readonly operation: Operation | null;
  readonly ignoresErrors: boolean;
  readonly status: number;
  readonly code: string;
  readonly mark: number;
  readonly usesSpareKey: boolean;
  readonly reports: boolean;
  readonly state: string;
}

/** What a line may say of an event and an error, packed. It is asked for only when needed. */
export interface Wording {
  words(): string;
}

/** Builds the step that comes next in the engine's reply. */
export function readStep(): Step {
  return {
    lines: read(),
    pauseMs: read(),
    action: read(),
    operation: read(),
    ignoresErrors: read(),
    status: read(),
    code: read(),
    mark: read(),
    usesSpareKey: read(),
    reports: read(),
    state: read(),
  } as Step;
}

function ask(request: string): Step {
  send(request, NO_BODY, 0);
  return readStep();
}

// A step with no lines is the same for every event, so an uneventful delivery never asks the core.
const firstSteps = /* @__PURE__ */ new Map<string, Step>();
const nextSteps: { [_ in Happened]?: Map<string, Step> } = {};

export function firstStep(facts: string, wording: Wording): Step {
  const known = firstSteps.get(facts);
  if (known) return known;
  const step = ask(`first${facts}${wording.words()}`);
  if (step.lines.length === 0) firstSteps.set(facts, step);
  return step;
}

export function nextStep(last: Step, happened: Happened, isLate: boolean, wording: Wording): Step {
  const known = isLate ? undefined : nextSteps[happened]?.get(last.state);
  if (known) return known;
  const step = ask(`next${pack(last.state, happened, isLate)}${wording.words()}`);
  if (step.lines.length === 0 && !isLate)
    nextSteps[happened] = (nextSteps[happened] ?? new Map()).set(last.state, step);
  return step;
}

/** Answers a request whose body could not be read. With no `fix`, its connection broke. */
export const unreadStep = (fix?: string): Step => ask(`unread${pack(fix)}`);

export function noticeLine(name: Notice, words: string): Line {
  send(`notice${pack(name)}${words}`, NO_BODY, 0);
  return read() as Line;
}

export function drainAfter(drain: Drain, step: LastStep, isRepeat: boolean): Drain {
  const counts = pack(drain.left, drain.offset, drain.handled, drain.failed);
  send(`drain${counts}${pack(step.code, step.action === "skip", isRepeat)}`, NO_BODY, 0);
  return { left: read(), offset: read(), handled: read(), failed: read() } as Drain;
}
