// Finds the request, the sender's address and the host in what a Fetch-style server passes to its handler.
import { canWait } from "./lifetime.js";

interface HonoContext {
  readonly req: { readonly raw: Request };
  readonly env?: unknown;
  readonly executionCtx?: unknown;
}

/** A handler for Next.js, Workers, Deno, Bun and Hono. */
export interface FetchHandler {
  (context: HonoContext): Promise<Response>;
  // Last, because Next.js checks a route against its last signature.
  (request: Request, context?: unknown, executionContext?: unknown): Promise<Response>;
}

interface BunServer {
  requestIP?(request: Request): { address: string } | null;
}

/** The second argument of each server. Hono keeps it as `env`. */
interface ServerContext extends BunServer {
  /** Deno. */
  remoteAddr?: { hostname?: string };
  /** Hono on Bun, when the app is given `{ server }`. */
  server?: BunServer;
  /** Hono on Node. */
  incoming?: { socket?: { remoteAddress?: string } };
}

/**
 * Hono throws where the host has no context, Bun for a request that it did not make, and Deno once
 * the connection has closed.
 */
function ifKnown<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

const isHono = (first: unknown): first is HonoContext =>
  Boolean((first as Partial<HonoContext> | undefined)?.req?.raw);

export function unwrap(
  first: unknown,
  second: unknown,
  third: unknown,
): { request: Request; context: unknown; host: unknown } {
  if (isHono(first))
    return { request: first.req.raw, context: first.env, host: ifKnown(() => first.executionCtx) };
  // A Worker's `env` comes second, and could have a binding of any name.
  return { request: first as Request, context: second, host: canWait(third) ? third : second };
}

export function peerAddress(request: Request, context: unknown): string | null | undefined {
  // Only Cloudflare sets `cf`. Anywhere else the header is the sender's own text.
  if ((request as { cf?: unknown }).cf) return request.headers.get("cf-connecting-ip");
  const server = context as ServerContext | undefined;
  return (
    ifKnown(() => server?.remoteAddr?.hostname) ??
    ifKnown(() => (server?.server ?? server)?.requestIP?.(request)?.address) ??
    server?.incoming?.socket?.remoteAddress
  );
}
