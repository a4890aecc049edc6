// Serves receivers with an allow-list on Node, Deno or Bun, in each way that `fetch` is mounted.
import { Receiver } from "cashfree-webhooks";
import { Hono } from "hono";

const allowing = (address) => new Receiver("test-secret", { allowedIps: [address] });
const [local, other] = [allowing("127.0.0.1"), allowing("203.0.113.7")];
const app = new Hono().post("/hono/local", local.fetch).post("/hono/other", other.fetch);
app.mount("/mounted/local", local.fetch, { replaceRequest: false });
app.mount("/mounted/other", other.fetch, { replaceRequest: false });

const routes = { "/plain/local": local.fetch, "/plain/other": other.fetch };
const fetch = (request, context) =>
  (routes[new URL(request.url).pathname] ?? app.fetch)(request, context);
const address = { port: Number(process.env.PORT), hostname: "127.0.0.1" };

if (globalThis.Deno) Deno.serve(address, fetch);
else if (globalThis.Bun) Bun.serve({ ...address, fetch });
else (await import("@hono/node-server")).serve({ ...address, fetch });
