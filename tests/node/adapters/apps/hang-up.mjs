// A Worker whose handler takes two steps, mounted in each way that gives it the context.
import { Receiver } from "cashfree-webhooks";
import { Hono } from "hono";

const receiver = new Receiver("test-secret").onAny(async ({ data }) => {
  console.log(`began ${data.order.order_id}`);
  await new Promise((resolve) => setTimeout(resolve, 2000));
  console.log(`ended ${data.order.order_id}`);
});
const hono = new Hono().post("/hono", receiver.fetch);

const ROUTES = {
  "/all": receiver.fetch,
  "/context": (request, _env, context) => receiver.fetch(request, context),
  "/hono": hono.fetch,
};

export default {
  fetch: (request, ...rest) => ROUTES[new URL(request.url).pathname](request, ...rest),
};
