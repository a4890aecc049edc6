// The parts of Node's objects that the adapters use, so that the types need no other package.

/** A request's body as a Node stream. */
export interface BodyStream {
  readonly readable: boolean;
  readonly readableDidRead: boolean;
  readonly readableEnded: boolean;
  readonly readableEncoding: string | null;
  on(event: string, listener: (value: unknown) => void): unknown;
  off(event: string, listener: (value: unknown) => void): unknown;
  read?(): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** An `IncomingMessage`, an `Http2ServerRequest` or an Express request. */
export interface NodeRequest extends BodyStream {
  readonly httpVersionMajor: number;
  readonly headers: { readonly [name: string]: string | readonly string[] | undefined };
  readonly rawHeaders: readonly string[];
  readonly socket: { readonly remoteAddress?: string | undefined; destroy(): unknown };
}

/** A `ServerResponse`, an `Http2ServerResponse` or an Express response. */
export interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  setHeader(name: string, value: string): unknown;
  write(text: string): unknown;
  end(text: string): unknown;
}
