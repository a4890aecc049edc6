import { invalidOption } from "../../errors.js";
import { type Dialect, MYSQL, POSTGRES, SQLITE } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import {
  type Bound,
  connectionOf,
  givesRows,
  inTurns,
  poolSizeIn,
  type TransactingClient,
  withOnlyTransactions,
  withPlaceholders,
} from "./client.js";

interface Handle {
  $queryRawUnsafe(sql: string, ...values: Bound): PromiseLike<unknown>;
  $executeRawUnsafe(sql: string, ...values: Bound): PromiseLike<unknown>;
}

interface DriverAdapter {
  readonly adapterName?: string;
  /** The pool's settings. Only the adapter for pg shows them. */
  readonly config?: unknown;
}

interface Prisma extends Handle {
  readonly _activeProvider?: string;
  readonly _engineConfig?: { readonly adapter?: DriverAdapter };
  $transaction(work: (tx: Handle) => Promise<void>): Promise<unknown>;
}

const PROVIDERS: Record<string, Dialect> = { postgresql: POSTGRES, mysql: MYSQL, sqlite: SQLITE };

/** Prisma's own code for a deadlock or a serialisation failure. */
const CONFLICT = "P2034";

export const isPrisma = (given: unknown): given is Prisma =>
  hasMethods(given, "$transaction", "$queryRawUnsafe");

/** The transaction has the client's own `transactionOptions`. */
export function prismaClient(prisma: Prisma): TransactingClient | undefined {
  const known = PROVIDERS[prisma._activeProvider ?? ""];
  if (!known) return undefined;
  const adapter = prisma._engineConfig?.adapter;
  if (adapter?.adapterName === "@prisma/adapter-d1")
    throw invalidOption("client", "the D1 binding itself, as Prisma has no transactions on D1");
  const connectionOn = (handle: Handle) =>
    connectionOf((statement, values) =>
      givesRows(statement)
        ? handle.$queryRawUnsafe(withPlaceholders(known, statement), ...values)
        : handle.$executeRawUnsafe(withPlaceholders(known, statement), ...values),
    );
  const client = withOnlyTransactions(
    { ...known, errors: { ...known.errors, [CONFLICT]: "conflict" } },
    connectionOn,
    (work) => prisma.$transaction(work),
  );
  if (known === SQLITE) return inTurns(prisma, client);
  const settings = adapter?.config;
  return {
    ...client,
    poolSize: settings ? poolSizeIn(settings) : undefined,
    ...(known === POSTGRES && { borrow: (work) => work(connectionOn(prisma)) }),
  };
}
