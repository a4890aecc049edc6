// The HTTP server under `FakeApi`.

export interface Listener {
  readonly port: number;
  close(): Promise<void>;
}

export async function listen(
  port: number,
  answer: (url: string, init: RequestInit) => Promise<Response>,
): Promise<Listener> {
  // An import would stop the kit from being bundled for a browser or a Worker.
  const http = globalThis.process?.getBuiltinModule?.("node:http");
  if (!http) throw new Error("There is no node:http here. Let api.fetch stand in for fetch.");
  const server = http.createServer(async (request, response) => {
    try {
      const headers = request.headers as Record<string, string>;
      const reply = await answer(`http://127.0.0.1${request.url}`, { headers });
      response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
    } catch {
      response.writeHead(400).end();
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", resolve);
  });
  return {
    port: (server.address() as { port: number }).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
