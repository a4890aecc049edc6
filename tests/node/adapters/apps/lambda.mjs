// node lambda.mjs <event format>: turns requests into events, as the AWS services describe them.
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { handler } from "cashfree-webhooks/aws-lambda";
import { receivers } from "./receivers.mjs";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

const formats = {
  v1: (headers, sourceIp) => ({
    headers: mapValues(headers, (values) => values.at(-1)),
    multiValueHeaders: headers,
    requestContext: { identity: { sourceIp } },
  }),
  v2: (headers, sourceIp) => ({
    version: "2.0",
    headers: mapValues(headers, (values) => values.join(",")),
    requestContext: { http: { sourceIp } },
  }),
  // The tests write X-Forwarded-For as the balancer would have left it.
  alb: (headers) => ({
    multiValueHeaders: headers,
    requestContext: { elb: { targetGroupArn: "arn" } },
  }),
};

createServer(async (request, response) => {
  const bytes = await buffer(request).catch(() => undefined);
  if (!bytes) return;
  const isBase64Encoded = bytes.some((byte) => byte > 127) || request.url === "/form";
  const result = await handler(receivers[request.url.slice(1)])({
    ...formats[process.argv[2]](request.headersDistinct, request.socket.remoteAddress),
    body: bytes.length ? bytes.toString(isBase64Encoded ? "base64" : "utf8") : null,
    isBase64Encoded,
  });
  const headers = process.argv[2] === "v2" ? result.headers : result.multiValueHeaders;
  response.writeHead(result.statusCode, headers).end(result.body);
}).listen(Number(process.env.PORT), "127.0.0.1");
