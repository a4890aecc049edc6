// The mongodb driver and Mongoose.
import { MONGODB, type Statement } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import type { Awaitable } from "../../receiver/seam.js";
import { type Bound, type Connection, connectionOf, type TransactingClient } from "./client.js";
import type { Loan } from "./loan.js";

interface Session {
  startTransaction(options: { readPreference: "primary" }): void;
  inTransaction(): boolean;
  commitTransaction(): Promise<unknown>;
  /** It aborts a transaction that is still open. */
  endSession(): Promise<unknown>;
}

interface Result {
  readonly cursor?: { readonly firstBatch: unknown[] };
  readonly value?: unknown;
  readonly writeConcernError?: { readonly errmsg: string; readonly code: number };
}

interface Db {
  readonly client: { startSession(): Session };
  command(command: object, options: { session: Session }): Promise<Result>;
}

interface MongooseConnection {
  readonly base?: {
    readonly transactionAsyncLocalStorage?: { run<T>(store: object, work: () => T): T };
  };
  readonly db: Db;
  /** It waits until Mongoose has connected. */
  startSession(): Promise<Session>;
}

export const isMongoDb = (given: unknown): given is Db =>
  hasMethods(given, "command", "collection") && hasMethods(Object(given).client, "startSession");

export const isMongoose = (given: unknown): given is MongooseConnection =>
  hasMethods(given, "startSession", "asPromise", "model");

export const isMongoClient = (given: unknown): given is { db(): Db } =>
  hasMethods(given, "db", "startSession");

const NO_CURRENT_SESSION =
  "a Mongoose call that is not given { session: tx } is outside the event's transaction, so a " +
  "retry repeats it. To have every call in a handler join the transaction, add " +
  'mongoose.set("transactionAsyncLocalStorage", true).';

/** The driver asks a session whether it has ended just before it sends each command. */
function sessionStandIn(session: Session, loan: Loan): Session {
  const ifOpen = () => {
    if (loan.isOver) throw loan.refusal();
  };
  const own: Record<string | symbol, unknown> = {
    startTransaction: ifOpen,
    commitTransaction: async () => ifOpen(),
    abortTransaction: async () => void (loan.isOver || loan.abandon()),
    endSession: async () => {},
    async withTransaction(work: (session: Session) => unknown) {
      ifOpen();
      try {
        return await work(lent);
      } catch (error) {
        loan.reasonToRollBack ??= error;
        throw error;
      }
    },
  };
  const lent = new Proxy(session, {
    get(_, name) {
      if (name === "hasEnded" && loan.isOver) {
        const error = loan.refusal();
        // Mongoose saves a document without its session once that has ended. A retry would repeat it.
        if (loan.hasFailed || loan.reasonToRollBack) throw error;
        return true;
      }
      const value = Object.hasOwn(own, name) ? own[name] : Reflect.get(session, name);
      return typeof value === "function" && name !== "constructor" ? value.bind(session) : value;
    },
  });
  return lent;
}

const commandOf = ([around]: Statement, values: Bound): object =>
  JSON.parse(around.reduce((json, piece, at) => json + JSON.stringify(values[at - 1]) + piece));

export function mongoClient(given: Db | MongooseConnection): TransactingClient {
  async function inSession<T>(work: (connection: Connection, session: Session) => Awaitable<T>) {
    const session = isMongoDb(given) ? given.client.startSession() : await given.startSession();
    const db = isMongoDb(given) ? given : given.db;
    const connection = connectionOf(async (statement, values) => {
      const result = await db.command(commandOf(statement, values), { session });
      const { cursor, value, writeConcernError: doubt } = result;
      if (doubt) throw Object.assign(new Error(doubt.errmsg), { code: doubt.code });
      return cursor?.firstBatch ?? (value ? [value] : []);
    });
    try {
      return await work(connection, session);
    } finally {
      await session.endSession();
    }
  }

  return {
    dialect: MONGODB,
    // A transaction holds no connection between its commands.
    poolSize: Number.POSITIVE_INFINITY,
    borrow: inSession,
    lend(session, loan, run) {
      const lent = sessionStandIn(session as Session, loan);
      if (isMongoDb(given)) return run(lent);
      const current = given.base?.transactionAsyncLocalStorage;
      if (current) return current.run({ session: lent }, () => run(lent));
      loan.warn(NO_CURRENT_SESSION);
      return run(lent);
    },
    // Not `withTransaction`, which can run the handlers again for two minutes.
    transaction: (work) =>
      inSession(async (connection, session) => {
        session.startTransaction({ readPreference: "primary" });
        await work(connection, session);
        if (session.inTransaction()) await session.commitTransaction();
      }),
  };
}
