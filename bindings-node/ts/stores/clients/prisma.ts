import { type Dialect, MYSQL, POSTGRES } from "../../generated/statements.js";
import { hasMethods } from "../options.js";
import {
  type Bound,
  connectionOf,
  givesRows,
  type TransactingClient,
  withNumbers,
  withOnlyTransactions,
  withQuestionMarks,
} from "./client.js";

interface Handle {
  $queryRawUnsafe(sql: string, ...values: Bound): PromiseLike<unknown>;
  $executeRawUnsafe(sql: string, ...values: Bound): PromiseLike<unknown>;
}

interface Prisma extends Handle {
  readonly _activeProvider?: string;
  $transaction(work: (tx: Handle) => Promise<void>): Promise<unknown>;
}

const PROVIDERS: Record<string, Dialect> = { postgresql: POSTGRES, mysql: MYSQL };

/** Prisma's own code for a deadlock or a serialisation failure. */
const CONFLICT = "P2034";

export const isPrisma = (given: unknown): given is Prisma =>
  hasMethods(given, "$transaction", "$queryRawUnsafe");

/** The transaction has the client's own `transactionOptions`. */
export function prismaClient(prisma: Prisma): TransactingClient | undefined {
  const known = PROVIDERS[prisma._activeProvider ?? ""];
  if (!known) return undefined;
  const text = known === POSTGRES ? withNumbers : withQuestionMarks;
  const connectionOn = (handle: Handle) =>
    connectionOf((statement, values) =>
      givesRows(statement)
        ? handle.$queryRawUnsafe(text(statement), ...values)
        : handle.$executeRawUnsafe(text(statement), ...values),
    );
  const client = withOnlyTransactions(
    { ...known, errors: { ...known.errors, [CONFLICT]: "conflict" } },
    (work) => prisma.$transaction(async (tx) => work(connectionOn(tx), tx)),
  );
  return known === POSTGRES ? { ...client, borrow: (work) => work(connectionOn(prisma)) } : client;
}
