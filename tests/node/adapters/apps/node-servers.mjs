// node node-servers.mjs <framework>
import { createServer } from "node:http";
import { middleware } from "cashfree-webhooks/express";
import { plugin } from "cashfree-webhooks/fastify";
import { handler } from "cashfree-webhooks/node";
import { receivers } from "./receivers.mjs";

const [host, port] = ["127.0.0.1", Number(process.env.PORT)];
const routes = Object.entries(receivers).map(([name, receiver]) => [`/${name}`, receiver]);

async function express(name) {
  const app = (await import(name)).default();
  // Makes `req.ip` whatever the client claims.
  app.set("trust proxy", true);
  for (const [path, receiver] of routes) app.post(path, middleware(receiver));
  app.listen(port, host);
}

const servers = {
  express: () => express("express"),
  express4: () => express("express4"),
  async fastify() {
    const app = (await import("fastify")).default({ trustProxy: true });
    for (const [prefix, receiver] of routes) app.register(plugin(receiver), { prefix });
    await app.listen({ host, port });
  },
  http() {
    const handlers = new Map(routes.map(([path, receiver]) => [path, handler(receiver)]));
    createServer((request, response) => handlers.get(request.url)(request, response)).listen(
      port,
      host,
    );
  },
  async hono() {
    const app = new (await import("hono")).Hono();
    for (const [path, receiver] of routes) app.post(path, receiver.fetch);
    app.post("/parsed", async (c) => {
      await c.req.json();
      return receivers.main.fetch(c);
    });
    (await import("@hono/node-server")).serve({ fetch: app.fetch, hostname: host, port });
  },
};

await servers[process.argv[2]]();
