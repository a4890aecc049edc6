import { type AnyReceiver, REPLY_CONTENT_TYPE } from "../receiver/adapter.js";
import { checkReceiver, NEST_FIX } from "./checks.js";
import { isCutShort, writeReply } from "./node-reply.js";
import { answer, type Reading, readBody, type SavedBodies } from "./node-request.js";
import type { BodyStream, NodeRequest, NodeResponse } from "./node-types.js";

interface FastifyRequest extends SavedBodies {
  readonly raw: NodeRequest;
}

interface FastifyReply {
  readonly raw: NodeResponse;
  readonly sent: boolean;
  code(status: number): FastifyReply;
  type(contentType: string): FastifyReply;
  send(body: string): FastifyReply;
  hijack(): FastifyReply;
}

type Parser = (request: FastifyRequest, payload: BodyStream, done: (error: null) => void) => void;

interface FastifyScope {
  removeAllContentTypeParsers(): void;
  addContentTypeParser(contentType: string, parser: Parser): void;
  post(path: string, route: (request: FastifyRequest, reply: FastifyReply) => unknown): void;
}

const FIX =
  "A hook or a middleware read the request first. Register the webhook plugin outside its scope, " +
  "or keep the bytes in request.rawBody." +
  NEST_FIX;

/**
 * A Fastify plugin with one POST route: `app.register(plugin(receiver), { prefix: "/webhook" })`.
 * Its parser stays inside the plugin, so other routes still get their JSON.
 */
export function plugin(receiver: AnyReceiver): (fastify: object) => Promise<void> {
  checkReceiver(receiver, "plugin");
  // Kept out of `request.body`, which the application's hooks may log or rewrite.
  const readings = new WeakMap<FastifyRequest, Promise<Reading>>();
  const read = (request: FastifyRequest, stream: BodyStream): Promise<Reading> => {
    const rawBody = request.rawBody ?? (request.raw as SavedBodies).rawBody;
    return readBody(stream, { rawBody }, receiver.maxBodyBytes);
  };

  return async function cashfreeWebhooks(fastify) {
    const scope = fastify as FastifyScope;
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (request, payload, done) => {
      readings.set(request, read(request, payload));
      done(null);
    });
    scope.post("/", async (request, reply) => {
      // Fastify calls no parser for a request without a body.
      const reading = readings.get(request) ?? read(request, request.raw);
      const result = await answer(receiver, request.raw, reading, FIX);
      if (reply.sent) return reply;
      if (result && !isCutShort(request.raw))
        return reply.code(result.status).type(REPLY_CONTENT_TYPE).send(result.body);
      reply.hijack();
      if (result) writeReply(request.raw, reply.raw, result);
      return undefined;
    });
  };
}
