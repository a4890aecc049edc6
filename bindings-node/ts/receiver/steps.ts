// Asks the core what comes next, and writes its log lines. Every decision is in `core/src/receive`.
import { type Action, type Happened, type Level, QUIET_SECONDS } from "../generated/steps.js";
import { NO_BODY, pack, read, send } from "../wire/protocol.js";
import type { Reply } from "./adapter.js";
import type { Arrival } from "./seam.js";
import type { Logger } from "./settings.js";

type Line = readonly [level: Level, text: string, topic: string | null];

export interface Step {
  readonly line: Line | null;
  readonly pauseMs: number;
  readonly action: Action;
  readonly mark: number;
  readonly state: number;
  readonly status: number;
  readonly body: string;
  readonly reports: boolean;
}

/** What happened, in words for a line. */
export interface Outcome {
  readonly happened: Happened;
  readonly detail?: string;
  readonly message?: string | undefined;
}

/** Builds the step that comes next in the engine's reply. */
export function readStep(): Step {
  return {
    line: read(),
    pauseMs: read(),
    action: read(),
    mark: read(),
    state: read(),
    status: read(),
    body: read(),
    reports: read(),
  } as Step;
}

/** The steps that have no line, and so are the same for every event. */
const quietSteps: { [_ in Happened]?: Map<number, Step> } = {};

export function nextStep(state: number, outcome: Outcome, isLate = false, arrival?: Arrival): Step {
  const { happened } = outcome;
  const place = isLate ? ~state : state;
  const known = quietSteps[happened]?.get(place);
  if (known) return known;
  const sentType = arrival?.intendedType ?? arrival?.event.raw_type ?? "";
  const words = pack(arrival?.key ?? "", sentType, outcome.detail ?? "", outcome.message);
  send(`next${pack(state, happened, isLate)}${words}`, NO_BODY, 0);
  const step = readStep();
  if (!step.line) quietSteps[happened] = (quietSteps[happened] ?? new Map()).set(place, step);
  return step;
}

export class Log {
  readonly #logger: Logger;
  readonly #warned = new Set<string>();
  readonly #topicTimes = new Map<string, number>();

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /** A broken logger must not leave a claim held or change a reply. */
  async write([level, text, topic]: Line): Promise<void> {
    if (topic !== null) {
      const sinceLast = Math.abs(Date.now() - (this.#topicTimes.get(topic) ?? Infinity));
      if (sinceLast < QUIET_SECONDS * 1000) return;
      this.#topicTimes.set(topic, Date.now());
    }
    try {
      await this.#logger[level](text);
    } catch {
      // There is nowhere left to say so.
    }
  }

  /** For a set-up that weakens the promise. The text names the fix. */
  warnOnce(text: string): void {
    if (this.#warned.has(text)) return;
    this.#warned.add(text);
    void this.write(["warn", `Cashfree webhooks: ${text}`, null]);
  }

  /** Carries out a step that needs no event. */
  conclude({ line, status, body }: Step): Reply {
    if (line) void this.write(line);
    return { status, body };
  }
}
