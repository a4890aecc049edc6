// Serves shop.mjs in Node, Deno or Bun.
import { createServer } from "node:http";
import process from "node:process";
import { text } from "node:stream/consumers";
import shop from "./shop.mjs";

createServer(async (request, response) => {
  const body = await text(request);
  response.end(await (await shop.fetch({ json: () => JSON.parse(body) })).text());
}).listen(Number(process.env.PORT), "127.0.0.1");
