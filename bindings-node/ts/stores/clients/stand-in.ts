// What the handlers get in place of a client's transaction: a proxy of it that obeys the loan. The
// statements, builders and cursors that are made from it are proxies too. Rows never are.
import type { Loan } from "./loan.js";
import { rewrite, type Verb } from "./transaction-sql.js";

type Name = string | symbol;
type Method = (...given: unknown[]) => unknown;

/** An object with one of these methods can send a statement, or leads to one that can. */
const SENDERS = (
  "then query execute executeQuery exec run next submit " +
  "findMany selectFrom createTable using thenDoNothing"
).split(" ");
/** Their first argument is SQL. */
const TAKES_SQL = /^(query|exec(ute(Query|Multiple)?)?|prepare|raw|unsafe|sql|\$\w+Raw(Unsafe)?)$/;
/** They also make parts of statements, where END closes a CASE. */
const MAKES_FRAGMENTS = /^(raw|unsafe|sql)$/;
const TAKES_CALLBACK = /^(query|execute|prepare|run|all|read|commit|rollback|beginTransaction)$/;
const OPENS_SAVEPOINT = /^(\$?transaction|savepoint)$/;
const RUNS_LAZY_QUERY = /^(then|catch|finally)$/;
const SENDS_NOTHING =
  /^(constructor|to(String|JSON)|valueOf|hasOwnProperty|on|once|off|emit|(add|remove)Listener|escape\w*|format)$/;
const VERBS: ReadonlyMap<Name, Verb> = /* @__PURE__ */ new Map([
  ["beginTransaction", "begin"],
  ["startTransaction", "begin"],
  ["commit", "commit"],
  ["commitTransaction", "commit"],
  ["rollback", "rollback"],
  ["rollbackTransaction", "rollback"],
]);

const has = (value: object, name: Name): boolean => typeof Reflect.get(value, name) === "function";

function canSend(value: unknown): value is object {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || value === null || isPromise(value)) return false;
  if (has(value, Symbol.asyncIterator)) return !has(value, "pipe");
  return SENDERS.some((name) => has(value, name));
}

/** Not a subclass, such as postgres.js's query, which starts only when it is awaited. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  Object(value).constructor?.name === "Promise";

/** From habit, a handler may give its connection back, with our transaction open on it. */
const givesBack = (target: object, name: Name): boolean =>
  name === "release" ||
  (name === "close" && has(target, "commit")) ||
  (/^Symbol\(.*dispose\)$/i.test(String(name)) &&
    (has(target, "release") || has(target, "commit")));

/** A proxy must give the true value of a frozen property. */
function isFrozen(target: object, name: Name): boolean {
  const property = Reflect.getOwnPropertyDescriptor(target, name);
  return property?.configurable === false && property.writable === false;
}

/**
 * A rejected promise on which any chain of calls can be made. We cannot know whether a call would
 * have given a promise or a query builder, and a throw would get past the caller's `.catch()`.
 */
function rejection(error: unknown): unknown {
  const promise = Promise.reject(error);
  promise.catch(() => {});
  const chain: object = new Proxy(promise, {
    get(_, name) {
      const value = Reflect.get(promise, name);
      if (name === "constructor" || name === Symbol.toStringTag) return value;
      return typeof value === "function" ? value.bind(promise) : () => chain;
    },
  });
  return chain;
}

class StandIns {
  readonly #loan: Loan;
  readonly #made = new WeakMap<object, object>();

  constructor(loan: Loan) {
    this.#loan = loan;
  }

  /** `isNested` is for the client's own savepoint, which the handler may commit and roll back. */
  of(target: object, isNested = false): object {
    const known = this.#made.get(target);
    if (known) return known;
    // A method that a handler replaces must not stay replaced on a pooled connection.
    const replaced = new Map<Name, unknown>();
    const proxy = new Proxy(target, {
      get: (_, name) => replaced.get(name) ?? this.#get(target, name, isNested),
      set: (_, name, value) =>
        typeof value === "function"
          ? !!replaced.set(name, value)
          : Reflect.set(target, name, value),
      apply: (_, self, given) => {
        const isTemplate = Array.isArray(Object(given[0]).raw);
        return this.#call(target as Method, self, isTemplate ? "sql" : "", given);
      },
    });
    this.#made.set(target, proxy).set(proxy, proxy);
    return proxy;
  }

  #lent(value: unknown, isNested = false): unknown {
    return canSend(value) ? this.of(value, isNested) : value;
  }

  #get(target: object, name: Name, isNested: boolean): unknown {
    const value = Reflect.get(target, name);
    if (Object(value) !== value || SENDS_NOTHING.test(String(name)) || isFrozen(target, name))
      return value;
    // A transaction's `sequelize` is the app's own client, which outlives the loan.
    if (typeof value !== "function")
      return typeof name === "symbol" || name === "sequelize" ? value : this.#lent(value);
    if (givesBack(target, name)) return async () => {};
    if (RUNS_LAZY_QUERY.test(String(name)) && has(target, "then"))
      return (...given: unknown[]) => this.#runLazy(target as PromiseLike<unknown>, name, given);
    const verb = isNested ? undefined : VERBS.get(name);
    const method = verb ? (...given: unknown[]) => this.#sendSubstitute(verb, given) : value;
    return new Proxy(value, {
      apply: (_, __, given) => this.#call(method, target, String(name), given),
    });
  }

  #call(method: Method, self: unknown, name: string, given: unknown[]): unknown {
    if (this.#loan.isOver) return this.#refuse(this.#loan.refusal(), name, given);
    let checked: unknown[];
    try {
      checked = this.#checked(name, given);
    } catch (error) {
      return this.#refuse(error, name, given);
    }
    const result = Reflect.apply(method, self, checked);
    const isNested = OPENS_SAVEPOINT.test(name);
    if (isPromise(result)) {
      const tracked = this.#loan.track(result);
      const givesSender = isNested || name === "prepare";
      return givesSender ? tracked.then((value) => this.#lent(value, isNested)) : tracked;
    }
    if (!canSend(result)) return result;
    const cursor = Object(result);
    if (has(cursor, "next") && has(cursor, "return")) this.#loan.atEnd(() => cursor.return());
    // pg-cursor's. Our next statement queues behind it, so there is no need to wait.
    if (has(cursor, "submit") && has(cursor, "close"))
      this.#loan.atEnd(() => cursor.close(() => {}));
    return this.of(result);
  }

  #checked(name: string, given: unknown[]): unknown[] {
    if (OPENS_SAVEPOINT.test(name)) return given.map((value) => this.#givingStandIns(value));
    const loan = this.#loan;
    const safe = (sql: unknown) => rewrite(sql, loan.client.dialect, (v) => loan.substitute(v));
    const [first, ...rest] = given;
    if (name === "batch" && Array.isArray(first)) return [first.map(safe), ...rest];
    if (given.length === 0 || !TAKES_SQL.test(name)) return given;
    const text = Array.isArray(first) ? first[0] : first;
    const isFragment = typeof text === "string" && MAKES_FRAGMENTS.test(name);
    return isFragment && /^\s*end\s*$/i.test(text) ? given : [safe(first), ...rest];
  }

  /** The callback of a nested transaction gets a `tx` of its own. */
  #givingStandIns(callback: unknown): unknown {
    if (typeof callback !== "function" || this.#loan.client.isSynchronous) return callback;
    return (tx: unknown, ...rest: unknown[]) => callback(this.of(Object(tx), true), ...rest);
  }

  #runLazy(query: PromiseLike<unknown>, name: Name, given: unknown[]): unknown {
    const result = this.#loan.isOver
      ? Promise.reject(this.#loan.refusal())
      : this.#loan.track(new Promise((resolve, reject) => query.then(resolve, reject)));
    return Reflect.apply(Reflect.get(result, name), result, given);
  }

  async #sendSubstitute(verb: Verb, given: unknown[]): Promise<void> {
    const sent = (async () => void (await this.#loan.sendSubstitute(verb)))();
    const callback = given.at(-1);
    if (typeof callback !== "function") return sent;
    sent.then(() => callback(null), callback as Method);
  }

  #refuse(error: unknown, name: string, given: unknown[]): unknown {
    if (this.#loan.client.isSynchronous) throw error;
    const callback = given.at(-1);
    if (typeof callback === "function" && TAKES_CALLBACK.test(name))
      queueMicrotask(() => callback(error));
    return rejection(error);
  }
}

export const standIn = (tx: unknown, loan: Loan): unknown =>
  Object(tx) === tx ? new StandIns(loan).of(tx as object) : tx;
