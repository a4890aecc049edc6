// An HTTP client that controls framing, which `fetch` does not.
import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { signedHeaders } from "../../support/deliveries.mjs";

/** A POST whose body the caller writes. `reply` settles when the whole answer has come. */
export function open(url, headers) {
  const outgoing = request(url, { method: "POST", headers, agent: false });
  const reply = once(outgoing, "response").then(async ([response]) => ({
    status: response.statusCode,
    body: await text(response),
    type: response.headers["content-type"],
  }));
  // A server may close on a body that it has already refused.
  outgoing.on("error", () => {});
  return { outgoing, reply: reply.finally(() => outgoing.destroy()) };
}

/** Sends `body` with its length, or a list of chunks with a pause after each. */
export async function post(url, body, headers = signedHeaders(body)) {
  const { outgoing, reply } = open(url, { connection: "keep-alive", ...headers });
  if (Array.isArray(body)) {
    reply.catch(() => {});
    for (const chunk of body) {
      outgoing.write(chunk);
      await sleep(20);
    }
    outgoing.end();
  } else {
    outgoing.end(body);
  }
  return reply;
}

/** A reply as `200 handled`. */
export const outcome = async (...args) => {
  const { status, body } = await post(...args);
  return `${status} ${body}`;
};
