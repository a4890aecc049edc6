// The Receivers of one worker, and their handler. README.md describes the steps.
import { NeedsReview, Receiver } from "cashfree-webhooks";
import { Reconciler } from "cashfree-webhooks/reconcile";
import * as stores from "cashfree-webhooks/stores";
import { described, openOrders } from "./ordering.mjs";

const STORES = { ...stores };
const DELIVERY = [
  "timestamp_ms",
  "secret_index",
  "attempt",
  "version",
  "idempotency_key",
  "origin",
];
const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

const reconcilerOf = (receiver, baseUrl) =>
  new Reconciler(receiver, "test-id", "test-secret", { baseUrl });

/** Gives a function from a call to its answer. `host` has `say`, `pause`, `die` and `secret`. */
export function openShop(client, host) {
  const plans = {};
  const receivers = new Map();
  const insert =
    client.insert ??
    ((tx, table, id) => client.sql(tx, `INSERT INTO ${table} (id) VALUES ('${id}')`));

  const read = client.read ?? ((tx) => client.sql(tx, "SELECT 1"));
  const kept = new Map();

  function takeEach([step, ...others], ...context) {
    if (!step) return undefined;
    const result = take(step, ...context);
    const next = () => takeEach(others, ...context);
    return client.isSync ? next() : Promise.resolve(result).then(next);
  }

  async function leave(steps, order, tx, receiver) {
    try {
      // A synchronous client's steps would otherwise all be over before the handler is.
      if (client.isSync) await null;
      await takeEach(steps.split("; "), order, tx, receiver);
      await host.say(`left ${order} done`);
    } catch {
      await host.say(`left ${order} failed`);
    }
  }

  /** Functions that each write `id` later, through `tx` or through something made from it now. */
  function keep(tx, order) {
    const id = `${order}-late`;
    const uses = [() => insert(tx, "credits", id)];
    kept.set(order, uses);
    const made = client.prepare?.(tx, `INSERT INTO credits (id) VALUES ('${id}')`, id) ?? [];
    return made.then ? made.then((more) => uses.push(...more)) : uses.push(...made);
  }

  function reuse(order) {
    const uses = kept.get(order).map(async (use) => {
      const result = use();
      if (!client.isSync) await result;
      await host.say(`reused ${order}`);
    });
    return Promise.allSettled(uses);
  }

  function take(step, order, tx, receiver) {
    const [, verb, rest] = step.match(/^(\S+) ?(.*)$/s);
    switch (verb) {
      case "write":
        return tx
          ? insert(tx, "credits", rest ? `${order}-${rest}` : order)
          : host.say(`wrote ${order}`);
      case "read":
        return read(tx);
      case "read_outside":
        return read(client.pool === undefined ? client.given : client.pool);
      case "leave":
        return void leave(rest, order, tx, receiver);
      case "branch": {
        const branch = leave(rest, order, tx, receiver);
        if (client.isSync) throw new Error("as planned");
        return Promise.all([branch, Promise.reject(new Error("as planned"))]);
      }
      case "nested":
        return client.nest(tx, (inner) => takeEach(rest.split("; "), order, inner, receiver));
      case "return":
        return take(rest, order, tx, receiver);
      case "keep":
        return keep(tx, order);
      case "reuse":
        return reuse(rest);
      case "confirm":
        return reconcilerOf(receiver, rest).confirm(order);
      case "insert":
        return insert(tx, "locks", rest);
      case "sql":
        return client.sql(tx, rest);
      case "try":
        try {
          return take(rest, order, tx, receiver)?.then?.(null, () => {});
        } catch {
          return;
        }
      case "pause":
        return host.pause(order);
      case "raise":
        if (rest) throw Object.assign(new RangeError(rest), { name: rest, code: rest });
        throw new Error("as planned");
      case "review":
        throw new NeedsReview(rest);
      case "die":
        return host.die();
      default:
        return client[verb](tx, order);
    }
  }

  function* steps({ data }, tx, receiver) {
    const order = data.order.order_id;
    yield host.say(`ran ${order}`);
    for (const step of plans[order] ?? ["write"]) yield take(step, order, tx, receiver);
  }

  function handleSync(event, tx, receiver) {
    Array.from(steps(event, tx, receiver));
  }

  async function handleAsync(event, tx, receiver) {
    let result;
    for (const step of steps(event, tx, receiver)) result = await step;
    return plans[event.data.order.order_id]?.at(-1).startsWith("return ") ? result : undefined;
  }

  const defers = {
    announce: (key) => host.say(`queued ${key}`),
    raise: () => Promise.reject(new Error("no queue")),
  };

  function newReceiver({
    store: kind,
    namespace,
    timeout,
    retention,
    secret,
    unknown,
    orders: accept,
    handlers = "own",
    outcomes,
    ...options
  }) {
    if (options.defer in defers) options.defer = defers[options.defer];
    const store = new STORES[kind](client.given, { namespace, timeout, retention });
    const logger = {
      warn: (line) => host.say(`log WARNING ${line}`),
      error: (line) => host.say(`log ERROR ${line}`),
    };
    const handle = client.isSync ? handleSync : handleAsync;
    const receiver = new Receiver(secret ?? host.secret, { store, logger, ...options });
    receiver.onError((error) => host.say(`hook ${error.name}: ${error.message}`));
    if (handlers === "own") receiver.on("SETTLEMENT_FAILED", () => host.say("ran settlement"));
    if (handlers === "any") receiver.onAny((event) => host.say(`saw ${event.key}`));
    if (outcomes)
      receiver.onOutcome(async ({ via, status, code, event, seconds }) => {
        await host.say(`outcome ${via} ${status} ${code} ${event?.key ?? "-"} ${seconds}`);
        if (outcomes === "raise") throw new Error(JSON.stringify(event));
      });
    if (unknown) receiver.on("UNKNOWN", () => host.say("ran unknown"));
    if (accept !== undefined) {
      const shop = { plans, say: host.say, take, isSync: client.isSync };
      return { receiver, store, orders: openOrders(receiver, accept, shop) };
    }
    if (handlers === "own")
      receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event, tx) => handle(event, tx, receiver));
    return { receiver, store };
  }

  async function answer({ name, argument, options }) {
    const key = JSON.stringify(options);
    if (!receivers.has(key)) receivers.set(key, newReceiver(options));
    const { receiver, store, orders } = receivers.get(key);
    switch (name) {
      case "handle": {
        await host.say(`received ${argument.order}`);
        const reply = await receiver.handle(fromBase64(argument.body), argument.headers);
        if (argument.then_die) await host.die();
        return [reply.status, reply.body];
      }
      case "confirm": {
        await host.say(`received ${argument.order}`);
        return (await reconcilerOf(receiver, argument.api).confirm(argument.order)).outcome;
      }
      case "drain": {
        const { handled, failed } = await receiver.inbox.drain({ limit: argument });
        return [handled, failed];
      }
      case "entries":
        return (await receiver.inbox.entries({ page: argument })).map((entry) => ({
          key: entry.key,
          type: entry.type,
          state: entry.state,
          attempts: entry.attempts,
          received_at: entry.receivedAt.getTime(),
          body: toBase64(entry.event.raw),
          delivery: DELIVERY.map((name) => entry.event.delivery[name]),
        }));
      case "summary": {
        const { waiting, dead, oldest } = await receiver.inbox.summary();
        return [waiting, dead, oldest];
      }
      case "order":
        return described(await orders.get(argument));
      case "reasons": {
        const entries = (await receiver.inbox.entries()).map((one) => [
          one.key,
          [one.state, one.reason, one.error, one.dueAt && one.dueAt / 1000],
        ]);
        return [Object.fromEntries(entries), (await receiver.inbox.summary()).reasons];
      }
      case "clear":
        return store.clear();
      default:
        return receiver.inbox[name](argument);
    }
  }

  return async (text) => {
    const call = JSON.parse(text);
    Object.assign(plans, call.plans);
    try {
      return JSON.stringify({ result: (await answer(call)) ?? null });
    } catch (error) {
      await host.say(error.stack);
      return JSON.stringify({ error: `${error.name}: ${error.message} ${error.hint ?? ""}` });
    }
  };
}
