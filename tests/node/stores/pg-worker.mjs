import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";
import pg from "pg";

let kept;

export default {
  async fetch(request, { DATABASE_URL, SECRET, NAMESPACE }) {
    const open = () => new pg.Pool({ connectionString: DATABASE_URL });
    const keeps = request.url.endsWith("/kept");
    if (keeps) kept ??= open();
    const timeout = Number(request.headers.get("timeout"));
    const store = new TransactionalStore(keeps ? kept : open(), { namespace: NAMESPACE, timeout });
    const lines = [];
    const logger = { warn: (line) => lines.push(line), error: (line) => lines.push(line) };
    const receiver = new Receiver(SECRET, { store, logger }).onAny((_, tx) => tx.query("SELECT 1"));
    const { body } = await receiver.handle(await request.text(), request.headers);
    return Response.json([body, lines.join("\n")]);
  },
};
