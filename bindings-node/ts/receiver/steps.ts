// Asks the core what comes next. Every decision is in `core/src/receive`.
import type { Operation } from "../generated/statements.js";
import type { Action, Happened, Level, Patience } from "../generated/steps.js";
import { pack } from "../wire/protocol.js";
import type { Outcome } from "./handlers.js";

export type Line = readonly [level: Level, text: string, topic: string | null];

export interface Step extends Pick<Outcome, "via" | "status" | "code"> {
  readonly lines: readonly Line[];
  readonly pauseMs: number;
  readonly action: Action;
  readonly hasEnded: boolean;
  readonly operation: Operation | null;
  readonly patience: Patience;
  readonly ignoresErrors: boolean;
  readonly mark: number;
  readonly reports: boolean;
  readonly state: string;
}

/** Sends a packed question to the core, with what a line may say of the event and its error. */
type Ask = (operation: "first" | "next", question: string) => Step;

// A step with no lines is the same for every event, so an uneventful delivery never asks the core.
const firstSteps = /* @__PURE__ */ new Map<string, Step>();
const nextSteps: { [_ in Happened]?: Map<string, Step> } = {};

export function firstStep(receiverFacts: string, facts: string, ask: Ask): Step {
  const known = firstSteps.get(receiverFacts + facts);
  if (known) return known;
  const step = ask("first", facts);
  if (step.lines.length === 0) firstSteps.set(receiverFacts + facts, step);
  return step;
}

export function nextStep(last: Step, happened: Happened, isLate: boolean, ask: Ask): Step {
  const known = isLate ? undefined : nextSteps[happened]?.get(last.state);
  if (known) return known;
  const step = ask("next", pack(last.state, happened, isLate));
  if (step.lines.length === 0 && !isLate)
    nextSteps[happened] = (nextSteps[happened] ?? new Map()).set(last.state, step);
  return step;
}
