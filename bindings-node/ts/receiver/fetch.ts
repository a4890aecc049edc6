// Finds the request and the sender's address in what a Fetch-style server passes to its handler.

interface HonoContext {
  readonly req: { readonly raw: Request };
  readonly env?: unknown;
}

/** A handler for Next.js, Workers, Deno, Bun and Hono. */
export interface FetchHandler {
  (context: HonoContext): Promise<Response>;
  // Last, because Next.js checks a route against its last signature.
  (request: Request, context?: unknown): Promise<Response>;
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

export function unwrap(first: Request | HonoContext, second: unknown): [Request, unknown] {
  const context = first as Partial<HonoContext> | undefined;
  return context?.req?.raw ? [context.req.raw, context.env] : [first as Request, second];
}

function fromBun(server: BunServer | undefined, request: Request): string | undefined {
  try {
    return server?.requestIP?.(request)?.address;
  } catch {
    // Bun knows only the requests that it made.
    return undefined;
  }
}

function fromDeno(info: ServerContext | undefined): string | undefined {
  try {
    return info?.remoteAddr?.hostname;
  } catch {
    // Deno throws once the connection has closed.
    return undefined;
  }
}

export function peerAddress(request: Request, context: unknown): string | null | undefined {
  // Only Cloudflare sets `cf`. Anywhere else the header is the sender's own text.
  if ((request as { cf?: unknown }).cf) return request.headers.get("cf-connecting-ip");
  const server = context as ServerContext | undefined;
  return (
    fromDeno(server) ??
    fromBun(server?.server ?? server, request) ??
    server?.incoming?.socket?.remoteAddress
  );
}
