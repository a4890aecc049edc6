import { invalidOption } from "../errors.js";
import { hasMethods } from "../options.js";
import { isDisconnection } from "./connections.js";
import { type Driver, DurableStore } from "./durable.js";
import { readOptions, type StoreOptions } from "./options.js";

interface SupabaseClient {
  // `never`, because a client with generated types names the functions that it knows.
  rpc(name: never, parameters: never): PromiseLike<unknown>;
}

interface Result {
  readonly data: unknown;
  readonly error: { readonly code?: string; readonly message: string; details?: string } | null;
}

const FIXES: Record<string, string> = {
  PGRST202:
    "for a project that has this store's functions. Run the output of " +
    '"cashfree-webhooks schema --dialect supabase" there once',
  42501: "made with the project's secret (service role) key, and with no user signed in",
};

function driver(client: SupabaseClient): Driver {
  if (!hasMethods(client, "rpc", "from")) throw invalidOption("client", "a supabase-js client");

  async function call(name: string, parameters: object): Promise<unknown> {
    const { data, error } = (await client.rpc(name as never, parameters as never)) as Result;
    if (!error) return data;
    const fix = FIXES[error.code ?? ""];
    if (fix) throw invalidOption("client", fix);
    // Only `details` says why a fetch failed.
    const message = error.code ? error.message : (error.details ?? error.message);
    throw Object.assign(new Error(message || error.message), { code: error.code });
  }

  return (operation, { namespace, key, token, milliseconds }, deadline) => {
    const parameters = {
      p_namespace: namespace,
      p_key: key,
      p_token: token,
      p_milliseconds: milliseconds,
    };
    const send = () => call(`cashfree_webhooks_${operation}`, parameters);
    return deadline.persist(send, isDisconnection);
  };
}

/**
 * Remembers events in Supabase, through supabase-js. It calls the functions that
 * `cashfree-webhooks schema --dialect supabase` prints.
 */
export class SupabaseStore extends DurableStore {
  constructor(client: SupabaseClient, options: StoreOptions = {}) {
    super(driver(client), readOptions(options));
  }
}
