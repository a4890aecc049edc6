// Clients that can never hold a transaction for the handlers, and what to use in their place.
import { hasMethods } from "../../options.js";

const isNeonOverHttp = (given: unknown): boolean =>
  typeof given === "function" && hasMethods(given, "query", "transaction");

/** What the client must be instead, if we know this one. */
export function fixFor(given: unknown): string | undefined {
  if (isNeonOverHttp(given)) {
    return (
      "a client that can keep a transaction open, which neon() cannot over HTTP. Use new " +
      "Pool({ connectionString }) from @neondatabase/serverless. With Drizzle, import drizzle " +
      "from drizzle-orm/neon-serverless and give it that pool"
    );
  }
  if (hasMethods(given, "query", "connect", "escapeLiteral")) {
    return (
      "a Pool, not a Client: on one connection, other requests' queries would enter the " +
      "event's transaction. Use new pg.Pool() with the same settings"
    );
  }
  if (hasMethods(given, "query", "execute", "beginTransaction")) {
    return (
      "a pool, not one connection, on which other requests' queries would enter the event's " +
      "transaction. Use mysql2's createPool() with the same settings"
    );
  }
  return undefined;
}
