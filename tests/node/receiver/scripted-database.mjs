// A database that gives a scenario's answers, behind the adapter that a user would write.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { ROOT } from "../support/processes.mjs";

// The package does not export its statements, and only their text tells one from another.
const source = readFileSync(`${ROOT}bindings-node/ts/generated/statements.ts`, "utf8");
const { code } = transformSync(source, { loader: "ts" });
const DIALECTS = await import(
  `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
);

export const PRIVATE = "private-name";
export const KEY = "payments:PAYMENT_SUCCESS_WEBHOOK:71:SUCCESS";
const UNTRACED = ["begin", "locate", "check"];

export class StoreError extends Error {
  name = "StoreError";
}

/** For "raise", "raise private", or "raise" and the server's code. */
export function failure(Kind, answer, message) {
  const detail = answer.slice("raise ".length);
  if (detail === "private") return new Kind(PRIVATE);
  return Object.assign(new Kind(message), detail && { code: detail });
}

function rowsOf(answer, body) {
  if (!answer?.endsWith("entry")) return answer ? [{ answer }] : [];
  const row = {
    event_key: KEY,
    event_type: "PAYMENT_SUCCESS_WEBHOOK",
    body: answer === "damaged entry" ? "!" : btoa(body),
    delivery: JSON.stringify({
      timestamp_ms: 1,
      secret_index: 0,
      attempt: null,
      version: null,
      idempotency_key: null,
      origin: "webhook",
      own_handler: true,
    }),
    received_at: answer === "old entry" ? 1 : Date.now(),
  };
  return [{ ...row, attempts: 1, due_at: 1, note: null }];
}

export function scriptedDatabase({ dialect, answers = {} }, usualAnswers, body, trace) {
  const operations = new Map(
    Object.entries(DIALECTS[dialect.toUpperCase()].operations)
      .filter(([, statements]) => statements.length > 0)
      .reverse()
      .map((entry) => [entry[1][0][0].join("?").replaceAll("@schema.", ""), entry]),
  );

  const database = {
    /** The store's first use finds its tables, and is no part of a scenario. */
    isPreparing: false,
    dialect,

    act(name, ...details) {
      if (database.isPreparing) return name.startsWith("check") ? "ok" : null;
      if (!UNTRACED.includes(name)) trace.push([name, ...details].join(" "));
      const answer = answers[name]?.length ? answers[name].shift() : usualAnswers[name];
      // It blocks, so that the store's own timer cannot fire first.
      if (answer === "pause") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 510);
      if (answer?.startsWith("raise")) throw failure(StoreError, answer, "down");
      return answer;
    },

    query(tx, sql, values) {
      if (tx.statementsLeft > 0) {
        tx.statementsLeft--;
        return tx.rows;
      }
      const [name, statements] = operations.get(sql);
      const named = Object.fromEntries(statements[0][1].map((it, at) => [it, values[at]]));
      const isSpare = name === "save" && named.entry.includes(" ");
      const details = isSpare ? ["spare"] : ["offset", "note"].flatMap((it) => named[it] ?? []);
      tx.isEvents ||= name === "guard" || name === "hold";
      tx.rows = rowsOf(database.act(name, ...details), body);
      tx.statementsLeft = statements.length - 1;
      return tx.rows;
    },

    /** An adapter has one around each of the store's statements. Only the event's is traced. */
    async transaction(work) {
      database.act("begin");
      const tx = { statementsLeft: 0, rows: [], isEvents: false };
      try {
        await work(tx);
      } catch (error) {
        if (tx.isEvents) database.act("rollback");
        throw error;
      }
      if (tx.isEvents) database.act("commit");
    },
  };
  return database;
}
