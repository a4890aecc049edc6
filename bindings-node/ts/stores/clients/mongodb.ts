// The mongodb driver and Mongoose.
import { MONGODB, type Statement } from "../../generated/statements.js";
import type { Awaitable } from "../../receiver/seam.js";
import { hasMethods } from "../options.js";
import { type Bound, type Connection, connectionOf, type TransactingClient } from "./client.js";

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
  readonly db: Db;
  /** It waits until Mongoose has connected. */
  startSession(): Promise<Session>;
}

export const isMongoDb = (given: unknown): given is Db =>
  hasMethods(given, "command", "collection") && hasMethods(Object(given).client, "startSession");

export const isMongoose = (given: unknown): given is MongooseConnection =>
  hasMethods(given, "startSession", "asPromise", "model");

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
    borrow: inSession,
    // Not `withTransaction`, which can run the handlers again for two minutes.
    transaction: (work) =>
      inSession(async (connection, session) => {
        session.startTransaction({ readPreference: "primary" });
        await work(connection, session);
        if (session.inTransaction()) await session.commitTransaction();
      }),
  };
}
