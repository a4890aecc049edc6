// An event on its way into a Receiver, from a request, the API or the inbox.
import type { Delivery } from "../event/base.js";
import { readEvent } from "../event/read.js";
import type { Source } from "../generated/constants.js";
import { pack, read, send } from "../wire/protocol.js";
import type { Arrival } from "./seam.js";

/** Builds what `write_arrival` in `wire/src/receive.rs` wrote next in the engine's reply. */
export function readArrival(raw: Uint8Array): Arrival {
  const facts = `\0${read()}\0${read()}\0${read()}`;
  const intendedType = read() as string | null;
  const marks = read() as string[] | null;
  const event = readEvent(raw);
  return { facts, intendedType, marks: marks ?? [event.key], event };
}

/** Reads a body that was verified when it was saved. */
export function reread(source: Source, body: Uint8Array, delivery: Delivery): Arrival {
  send(`reread${pack(source)}`, body, 0);
  const arrival = readArrival(body);
  Object.assign(arrival.event.delivery, delivery);
  return arrival;
}
