import { createServer } from "node:http";
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const logger = { warn() {}, error: console.error };
let added = 0;
const { setInterval } = globalThis;
globalThis.setInterval = (...given) => {
  added++;
  return setInterval(...given);
};
globalThis.receivers = Array.from({ length: 1000 }, (_, number) => {
  const store = new TransactionalStore(pool, { namespace: `shop${number}` });
  return new Receiver("secret", { store, logger, inbox: true, autoDrain: true });
});
for (const receiver of globalThis.receivers) await receiver.handle("", {});
console.log(`added ${added}`);
createServer().listen(Number(process.env.PORT), "127.0.0.1");
