import type { AnyReceiver } from "../receiver/adapter.js";
import { checkReceiver, NEST_FIX } from "./checks.js";
import { writeReply } from "./node-reply.js";
import { answer, readBody, type SavedBodies } from "./node-request.js";
import type { NodeRequest, NodeResponse } from "./node-types.js";

const FIX =
  "A parser such as express.json() ran first. Add the webhook route before app.use(express.json()), " +
  "or keep the bytes: express.json({ verify: (req, res, bytes) => { req.rawBody = bytes; } })." +
  NEST_FIX;

/** A route handler for Express 4 and 5: `app.post("/webhook", middleware(receiver))`. */
export function middleware(
  receiver: AnyReceiver,
): (request: NodeRequest, response: NodeResponse, next: (error: unknown) => void) => void {
  checkReceiver(receiver, "middleware");
  return (request, response, next) => {
    const reading = readBody(request, request as SavedBodies, receiver.maxBodyBytes);
    answer(receiver, request, reading, FIX)
      .then((reply) => reply && writeReply(request, response, reply))
      .catch(next);
  };
}
