// Tells whether the library is being called from inside one of its own handlers.
import type { Nesting, Via } from "../generated/steps.js";
import type { Database, Transaction } from "./seam.js";

/** Where a receiver keeps its marks. */
export interface Scope {
  readonly store: object;
  readonly database: Database | undefined;
}

/** An event whose handlers are running. Work that they start sees it too, until they end. */
export interface Running {
  readonly scope: Scope;
  readonly marks: readonly string[];
  readonly transaction: Transaction | undefined;
  /** When its lease ends. */
  readonly until: number;
  hasEnded: boolean;
}

interface Storage {
  getStore(): readonly Running[] | undefined;
  run<T>(around: readonly Running[], work: () => T): T;
}

interface Globals {
  AsyncLocalStorage?: new () => Storage;
  process?: { getBuiltinModule?(name: string): Globals | undefined };
}

let storage: Storage | null | undefined;

function newStorage(): Storage | null {
  const globals = globalThis as Globals;
  const { AsyncLocalStorage } = globals.process?.getBuiltinModule?.("node:async_hooks") ?? globals;
  return AsyncLocalStorage ? new AsyncLocalStorage() : null;
}

/** For a runtime with no storage, such as a Worker without Node's APIs: all that may be running. */
let everywhere: readonly Running[] = [];

// A Worker's request can be cancelled, and its handlers then never end.
const isLive = ({ hasEnded, until }: Running): boolean => !hasEnded && Date.now() < until;

export function whileRunning<T>(running: Running, work: () => T): T {
  storage ??= newStorage();
  if (storage) return storage.run([...runningHandlers(), running], work);
  everywhere = [...everywhere.filter(isLive), running];
  return work();
}

export const runningHandlers = (): readonly Running[] =>
  storage?.getStore()?.filter((running) => !running.hasEnded) ?? [];

function sharesMarks({ scope, marks }: Running, inner: Scope, wanted: readonly string[]): boolean {
  const [held, asked] = [scope.database, inner.database];
  const isSameTable = held && held.address === asked?.address && held.namespace === asked.namespace;
  return (
    (isSameTable || scope.store === inner.store) && wanted.some((mark) => marks.includes(mark))
  );
}

function holdsDatabase({ scope: { database }, transaction }: Running, inner: Scope): boolean {
  const isSame = database !== undefined && database.address === inner.database?.address;
  return isSame && database.isExclusive && transaction !== undefined;
}

export function nestingOf(scope: Scope, marks: readonly string[], via: Via): Nesting {
  // With no way to tell who is calling, a `confirm` of a running event is taken for its handler's.
  const mayBeCaller = (other: Running) => isLive(other) && sharesMarks(other, scope, marks);
  const isReconciling = via === "api" || via === "look";
  if (isReconciling && everywhere.some(mayBeCaller)) return "blocking";
  const around = runningHandlers();
  if (around.length === 0) return "none";
  const blocks = (outer: Running) =>
    sharesMarks(outer, scope, marks) || holdsDatabase(outer, scope);
  return around.some(blocks) ? "blocking" : "other";
}
