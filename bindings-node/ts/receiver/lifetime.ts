// Some hosts cancel or freeze a request's work when its sender hangs up, unless asked to wait.

interface Host {
  waitUntil(work: Promise<unknown>): void;
}

type Globals = Record<symbol, { get?(): unknown } | undefined> & { EdgeRuntime?: unknown };

const VERCEL = /* @__PURE__ */ Symbol.for("@vercel/request-context");
const NEXT = /* @__PURE__ */ Symbol.for("@next/request-context");

export const canWait = (host: unknown): host is Host =>
  typeof (host as Partial<Host> | null | undefined)?.waitUntil === "function";

/** The current request's context on Vercel, under a Next.js adapter, or in Supabase's functions. */
export function ambientHost(): unknown {
  const globals = globalThis as unknown as Globals;
  return globals[VERCEL]?.get?.() ?? globals[NEXT]?.get?.() ?? globals.EdgeRuntime;
}

export function keepAlive<T>(work: Promise<T>, host: unknown): Promise<T> {
  try {
    if (canWait(host)) host.waitUntil(work.catch(() => {}));
  } catch {
    // The request has ended for this host, and the work goes on or not as it would have.
  }
  return work;
}
