import { invalidOption } from "./errors.js";
import type { Instrument } from "./generated/constants.js";
import type { HealthAlertEvent, IncidentCardScheme, IncidentCardType } from "./generated/events.js";
import { checkOptionNames } from "./options.js";
import { call } from "./wire/protocol.js";

export interface CardFilter {
  cardType?: IncidentCardType | undefined;
  cardScheme?: IncidentCardScheme | undefined;
}

/**
 * Whether an incident covers an instrument and, if given, a bank or wallet. `All Banks` and `ALL`
 * cover everything. A resolved incident covers what it did when open, so check its status too.
 */
export function affects(
  event: HealthAlertEvent,
  instrument: Instrument,
  issuer?: string | null,
  card: CardFilter = {},
): boolean {
  if (event?.type !== "HEALTH_ALERT") throw invalidOption("event", "a HEALTH_ALERT event");
  checkOptionNames(card, ["cardType", "cardScheme"]);
  const instruments = JSON.stringify(event.data.instruments);
  return call(
    "affects",
    instruments,
    instrument,
    issuer,
    card.cardType,
    card.cardScheme,
  ) as boolean;
}
