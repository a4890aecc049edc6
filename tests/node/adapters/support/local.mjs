// Receivers and servers inside the test's own process.
import { once } from "node:events";
import { Receiver } from "cashfree-webhooks";
import { SECRET } from "../../support/deliveries.mjs";

export function watchedReceiver(options) {
  const [log, events] = [[], []];
  const record = (line) => log.push(line);
  const receiver = new Receiver(SECRET, { logger: { warn: record, error: record }, ...options });
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event) => events.push(event));
  return { receiver, log, events };
}

export async function listen(t, server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}`;
}
