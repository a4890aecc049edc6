// What the core says comes next. Every decision is in `core/src/receive`.
import type { Operation } from "../generated/statements.js";
import type { Action, Level, Patience } from "../generated/steps.js";
import type { Outcome } from "./handlers.js";

export type Line = readonly [level: Level, text: string, topic: string | null];

export interface Step extends Pick<Outcome, "via" | "status" | "code"> {
  readonly lines: readonly Line[];
  readonly pauseMs: number;
  readonly action: Action;
  readonly isLast: boolean;
  readonly operation: Operation | null;
  readonly writesEntry: boolean;
  readonly patience: Patience;
  readonly ignoresErrors: boolean;
  readonly mark: number;
  readonly reports: boolean;
  readonly state: string;
}

/** The arguments of `first` or `next` in `wire/src/steps.rs`. */
export type Question = readonly (string | boolean)[];

interface Known {
  step?: Step;
  readonly byArgument: Map<unknown, Known>;
}

const known: Known = { byArgument: /* @__PURE__ */ new Map() };

/**
 * Where the answer to a question is kept. A step with no lines is the same for every event, so an
 * uneventful delivery never asks the core.
 */
export function knownAnswer(question: Question): Known {
  return question.reduce((place, argument) => {
    const next = place.byArgument.get(argument);
    if (next) return next;
    const fresh = { byArgument: new Map() };
    place.byArgument.set(argument, fresh);
    return fresh;
  }, known);
}
