// Connections that the server has closed.
import { codesOf, messageOf } from "../receiver/errors.js";

const CLOSED =
  /ECONNRESET|EPIPE|CONNECTION_(CLOSED|LOST)|57P0[15]|P1017|other side closed|closed unexpectedly|unexpectedly been closed|terminated unexpectedly|in closed state|connection \S+ to \S+ closed/;

/**
 * Whether a connection that had been open turned out to be closed. A process that was frozen
 * between requests learns that only by using it, though the server may be healthy.
 */
export const isDisconnection = (error: unknown): boolean =>
  CLOSED.test(`${codesOf(error)} ${messageOf(error)}`);

interface Emitter {
  listenerCount?(event: "error"): number;
  on?(event: "error", listener: () => void): unknown;
}

/**
 * Node ends the process on an `error` event that nothing listens to, even from a client that is
 * about to reconnect. The outage still shows, as calls that fail.
 */
export function surviveDisconnection(client: object): void {
  const emitter: Emitter = client;
  if (emitter.listenerCount?.("error") === 0) emitter.on?.("error", () => {});
}
