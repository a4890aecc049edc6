import type { AnyReceiver, Reply } from "../receiver/adapter.js";
import { checkReceiver, NEST_FIX } from "./checks.js";
import { writeReply } from "./node-reply.js";
import { answer, readBody, type SavedBodies } from "./node-request.js";
import type { NodeRequest, NodeResponse } from "./node-types.js";

const FIX =
  "Other code read the request first. Call the handler before any body parser (in a Next.js " +
  "Pages route, set bodyParser: false), or keep the bytes in request.rawBody." +
  NEST_FIX;

/** Node's servers have no error handler, so a rejection would end the process. */
function unexpected(error: unknown): Reply {
  console.error(error);
  return { status: 500, body: "internal_error" };
}

/** A request listener for `node:http`, `node:https` and `node:http2`. */
export function handler(
  receiver: AnyReceiver,
): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  checkReceiver(receiver, "handler");
  return async (request, response) => {
    const reading = readBody(request, request as SavedBodies, receiver.maxBodyBytes);
    const reply = await answer(receiver, request, reading, FIX).catch(unexpected);
    if (reply) writeReply(request, response, reply);
  };
}
