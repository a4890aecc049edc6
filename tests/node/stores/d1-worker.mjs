// Runs the posted steps on D1, inside workerd.
import { D1Store } from "cashfree-webhooks/stores";
import { runCase } from "./cases.mjs";

export default {
  async fetch(request, env) {
    const run = runCase(new D1Store(env.DB, { timeout: 120 }), await request.json());
    return new Response(await run.then(() => "passed", String));
  },
};
