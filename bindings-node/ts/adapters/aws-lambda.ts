import {
  type AnyReceiver,
  BODY_CONSUMED,
  REPLY_CONTENT_TYPE,
  type Reply,
} from "../receiver/adapter.js";
import type { RawBody } from "../request/body.js";
import { checkReceiver, firstRawBody } from "./checks.js";

type Absent = null | undefined;

/** An event from API Gateway (payload 1.0 or 2.0), a function URL or a load balancer. */
interface LambdaEvent {
  readonly body?: string | Absent;
  readonly isBase64Encoded?: boolean | undefined;
  readonly headers?: { readonly [name: string]: string | undefined } | Absent;
  readonly multiValueHeaders?: { readonly [name: string]: readonly string[] | undefined } | Absent;
  readonly requestContext?: object | Absent;
}

interface LambdaResult {
  statusCode: number;
  body: string;
  isBase64Encoded: boolean;
  headers?: Record<string, string>;
  multiValueHeaders?: Record<string, string[]>;
}

interface RequestContext {
  readonly http?: { readonly sourceIp?: string };
  readonly identity?: { readonly sourceIp?: string };
}

const HTTP_MEMBERS = ["body", "headers", "multiValueHeaders", "requestContext"];

const FIX =
  "The Lambda event holds no raw body. Use a function URL, a load balancer or a proxy " +
  "integration with no mapping template, and keep JSON middleware off this function.";

function readBody(event: LambdaEvent): RawBody | undefined {
  if (!HTTP_MEMBERS.some((member) => member in Object(event))) return undefined;
  const body = firstRawBody(event.body ?? "", (event as { rawBody?: unknown }).rawBody);
  return event.isBase64Encoded && typeof body === "string" ? Buffer.from(body, "base64") : body;
}

function answer(receiver: AnyReceiver, event: LambdaEvent): Reply | Promise<Reply> {
  const body = readBody(event);
  if (body === undefined) return receiver[BODY_CONSUMED](FIX);
  // `headers` holds only the last of a repeat, so `multiValueHeaders` wins where it has the name.
  const headers = { ...event.headers, ...event.multiValueHeaders };
  const context = event.requestContext as RequestContext | Absent;
  const remoteAddress = context?.http?.sourceIp ?? context?.identity?.sourceIp;
  return receiver.handle(body, headers, { remoteAddress });
}

/** A Lambda handler for API Gateway, function URLs and Application Load Balancers. */
export function handler(receiver: AnyReceiver): (event: LambdaEvent) => Promise<LambdaResult> {
  checkReceiver(receiver, "handler");
  return async (event) => {
    const { status, body } = await answer(receiver, event);
    // A load balancer reads only the kind of headers that it sent.
    const headers = event?.multiValueHeaders
      ? { multiValueHeaders: { "content-type": [REPLY_CONTENT_TYPE] } }
      : { headers: { "content-type": REPLY_CONTENT_TYPE } };
    return { statusCode: status, body, isBase64Encoded: false, ...headers };
  };
}
