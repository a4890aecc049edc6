// Sends one GET with `fetch`.
import { readLimited } from "../request/body.js";
import { NO_BODY, pack } from "../wire/protocol.js";

export interface Transport {
  readonly headers: [string, string][];
  readonly timeoutMs: number;
  readonly maxBytes: number;
}

/** How a step ended, as `advance` in `wire/src/reconcile.rs` takes it. */
export interface Ending {
  readonly packed: string;
  readonly body: Uint8Array;
}

/** Next.js would keep an unpaid answer. A Worker with an older compatibility date has no `cache`. */
function uncached(url: string): RequestInit {
  try {
    new Request(url, { cache: "no-store" });
    return { cache: "no-store" };
  } catch {
    return {};
  }
}

async function exchange(transport: Transport, url: string, signal: AbortSignal): Promise<Ending> {
  const { headers, maxBytes } = transport;
  const response = await fetch(url, { headers, redirect: "manual", signal, ...uncached(url) });
  const body = await readLimited(response.body, maxBytes);
  // Frees the connection of a reply that is too long.
  if (body.length > maxBytes) response.body?.cancel().catch(() => {});
  const packed = pack("replied", response.status, ...[...response.headers].flat());
  return { packed, body };
}

/** Only a code or a class: a message can quote the request. */
function causeOf(error: unknown): string {
  const { cause, code, name } = Object(error);
  return [cause?.code, code, name].find((word) => typeof word === "string") ?? "Error";
}

export async function get(transport: Transport, url: string): Promise<Ending> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), transport.timeoutMs);
  try {
    return await exchange(transport, url, controller.signal);
  } catch (error) {
    const ending = controller.signal.aborted ? "timed_out" : "broken";
    return { packed: pack(ending, causeOf(error)), body: NO_BODY };
  } finally {
    clearTimeout(timer);
  }
}
