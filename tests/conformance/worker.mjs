// For workerd: answers a post of vectors with their report.
import * as library from "cashfree-webhooks";
import { run } from "./runner.mjs";

export default { fetch: async (request) => Response.json(run(library, await request.json())) };
