// Loads the user's app, and makes one call on its receiver's inbox.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ConfigurationError } from "../errors.js";
import type { Inbox, InboxEntry } from "../receiver/inbox.js";
import { dispatcherOf } from "../receiver/seam.js";

export type InboxCall = { do: "inbox"; module: string; name: string } & (
  | { call: "entries" | "drain"; argument: number }
  | { call: "entry" | "run" | "discard"; argument: string }
  | { call: "summary" }
);

type Members = Record<string, unknown> | undefined;

async function load({ module, name }: InboxCall): Promise<unknown> {
  const exported = await import(pathToFileURL(module).href);
  const path = name.split(".");
  const within = (root: Members) => path.reduce((at, part) => at?.[part] as Members, root);
  // Node cannot always tell a CommonJS module's names.
  const app: unknown = within(exported) ?? within(exported.default);
  // An Express app is a function too.
  return typeof app === "function" && app.length === 0 ? app() : app;
}

const row = ({ key, type, state, attempts, receivedAt, reason, error, dueAt }: InboxEntry) => ({
  key,
  type,
  state,
  attempts,
  received_at: receivedAt.getTime() / 1000,
  reason,
  error,
  due_at: dueAt && dueAt.getTime() / 1000,
});

async function find(receiver: unknown, key: string): Promise<object | null> {
  const found = await dispatcherOf(receiver).inbox?.find(key);
  return found ? { ...row(found), event: found.event && JSON.stringify(found.event) } : null;
}

async function ask(receiver: { inbox: Inbox }, action: InboxCall): Promise<unknown> {
  const { inbox } = receiver;
  switch (action.call) {
    case "entries":
      return (await inbox.entries({ page: action.argument })).map(row);
    case "entry":
      return find(receiver, action.argument);
    case "drain":
      return inbox.drain({ limit: action.argument });
    case "summary":
      return inbox.summary();
    default:
      return inbox[action.call](action.argument);
  }
}

function failure(stage: "load" | "call", error: unknown): object {
  if (error instanceof ConfigurationError) {
    const { message, hint } = error;
    return { failed: stage === "call" ? "configuration" : stage, message, hint };
  }
  const { constructor: kind, code, message }: NodeJS.ErrnoException = Object(error);
  // These name what is missing. Any other message could quote a secret or a row.
  const isSafe = stage === "load" && /MODULE_NOT_FOUND|FILE_EXTENSION/.test(String(code));
  return { failed: stage, class: kind?.name, code, message: isSafe ? message : undefined };
}

export async function callInbox(action: InboxCall): Promise<object> {
  if (!existsSync(action.module)) return { failed: "find" };
  // Standard output is for the result alone.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  let stage: "load" | "call" = "load";
  try {
    const receiver: { inbox: Inbox } = Object(await load(action));
    if (!Reflect.has(receiver, "inbox")) return { failed: "name" };
    stage = "call";
    return { value: await ask(receiver, action) };
  } catch (error) {
    return failure(stage, error);
  } finally {
    process.stdout.write = write;
  }
}
