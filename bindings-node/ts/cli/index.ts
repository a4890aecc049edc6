#!/usr/bin/env node
// The `cashfree-webhooks` command. The core decides everything; this does the I/O it asks for.
import { Buffer } from "node:buffer";
import { randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { isatty } from "node:tty";
import { call } from "../wire/protocol.js";
import { callInbox, type InboxCall } from "./inbox.js";

interface Read {
  do: "read";
  path: string | null;
  limit: number;
}

interface Post {
  do: "post";
  tls: boolean;
  host: string;
  port: number;
  target: string;
  headers: [string, string][];
  body: string;
  timeout_ms: number;
  limit: number;
}

interface Step {
  stdout: string;
  stderr: string;
  action: Read | Post | InboxCall | { do: "exit"; code: number };
}

type Outcome = { error: string } | { data: string; status?: number | undefined };

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "EIO";

async function base64Of(stream: Readable, limit: number): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= limit) break;
  }
  return Buffer.concat(chunks, Math.min(length, limit)).toString("base64");
}

async function read({ path, limit }: Read): Promise<Outcome> {
  try {
    return { data: await base64Of(path === null ? process.stdin : createReadStream(path), limit) };
  } catch (error) {
    return { error: codeOf(error) };
  }
}

async function post(action: Post): Promise<Outcome> {
  const { request } = await (action.tls ? import("node:https") : import("node:http"));
  const { host, port, target: path } = action;
  const headers = Object.fromEntries(action.headers);
  const signal = AbortSignal.timeout(action.timeout_ms);
  try {
    const reply = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ method: "POST", host, port, path, headers, signal, agent: false }, resolve)
        .on("error", reject)
        .end(Buffer.from(action.body, "base64"));
    });
    const data = await base64Of(reply, action.limit);
    return signal.aborted ? { error: "ETIMEDOUT" } : { status: reply.statusCode, data };
  } catch (error) {
    const code = signal.aborted ? "ETIMEDOUT" : codeOf(error);
    if (code.startsWith("HPE_")) return { error: "NOT_HTTP" };
    return { error: /CERT|SSL|TLS|EPROTO|UNABLE_TO/.test(code) ? "TLS" : code };
  }
}

function perform(action: Read | Post | InboxCall): Promise<object> {
  if (action.do === "inbox") return callInbox(action);
  return action.do === "read" ? read(action) : post(action);
}

async function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text === "") return;
  // The callback gets the error, which would otherwise be thrown as well.
  stream.once("error", () => {});
  const error = await new Promise((resolve) => stream.write(text, resolve));
  if (!error || ["EPIPE", "ERR_STREAM_DESTROYED"].includes(codeOf(error))) return;
  console.error(`error: Cannot write the output: ${codeOf(error)}.`);
  process.exit(1);
}

const outcomes: object[] = [];
const transcript = {
  arguments: process.argv.slice(2),
  secret: process.env.CASHFREE_WEBHOOK_SECRET,
  no_color: process.env.NO_COLOR,
  term: process.env.TERM,
  terminals: [0, 1, 2].map(isatty),
  random: randomBytes(6).readUIntBE(0, 6),
  now_ms: Date.now(),
  outcomes,
};

for (;;) {
  const reply = call("cli", JSON.stringify(transcript)) as string;
  const { stdout, stderr, action }: Step = JSON.parse(reply);
  await write(process.stdout, stdout);
  await write(process.stderr, stderr);
  // This also ends whatever an app has left open, such as a pool.
  if (action.do === "exit") process.exit(action.code);
  outcomes.push({ ...(await perform(action)), now_ms: Date.now() });
}
