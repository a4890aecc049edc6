// Writes a reply to a Node response.

import { REPLY_CONTENT_TYPE, type Reply } from "../receiver/adapter.js";
import type { NodeRequest, NodeResponse } from "./node-types.js";

const LINGER_MS = 5000;
const LINGER_BYTES = 16 * 1024 * 1024;

/** Whether reading stopped at the size limit with the client still sending. */
export const isCutShort = (request: NodeRequest): boolean =>
  request.readable && request.readableDidRead;

/**
 * Closing a socket that has unread data resets it, and the client then loses the reply. So the
 * reply goes out at once, and what still arrives is dropped, within bounds, before the close.
 */
function linger(request: NodeRequest, response: NodeResponse): void {
  let dropped = 0;
  const timer = setTimeout(() => {
    response.end("");
    request.socket.destroy();
  }, LINGER_MS).unref();
  request.on("data", (chunk) => {
    dropped += (chunk as Uint8Array).length;
    if (dropped > LINGER_BYTES) request.pause();
  });
  request.on("end", () => {
    clearTimeout(timer);
    response.end("");
  });
  request.resume();
}

export function writeReply(request: NodeRequest, response: NodeResponse, reply: Reply): void {
  // Other code, such as a time-out, may have answered while the handlers ran.
  if (response.headersSent) return;
  response.statusCode = reply.status;
  response.setHeader("content-type", REPLY_CONTENT_TYPE);
  response.setHeader("content-length", String(Buffer.byteLength(reply.body)));
  if (isCutShort(request)) {
    if (request.httpVersionMajor === 1) response.setHeader("connection", "close");
    response.write(reply.body);
    linger(request, response);
  } else {
    response.end(reply.body);
  }
}
