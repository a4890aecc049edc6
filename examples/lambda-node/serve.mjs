// CASHFREE_WEBHOOK_SECRET=... node examples/lambda-node/serve.mjs
// Stands in for a function URL: turns each request into a Lambda event.
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { handler } from "./index.mjs";

async function invoke(request, response) {
  const result = await handler({
    version: "2.0",
    headers: request.headers,
    body: (await buffer(request)).toString("base64"),
    isBase64Encoded: true,
    requestContext: { http: { method: request.method, sourceIp: request.socket.remoteAddress } },
  });
  response.writeHead(result.statusCode, result.headers).end(result.body);
}

createServer((request, response) => {
  invoke(request, response).catch((error) => {
    console.error(error);
    response.destroy();
  });
}).listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
