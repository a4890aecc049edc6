// A Worker. Deno and Bun serve the same export.
import { receivers } from "./receivers.mjs";

export default {
  async fetch(request, ...platform) {
    const name = new URL(request.url).pathname.split("/").at(-1);
    if (name !== "parsed") return receivers[name].fetch(request, ...platform);
    await request.json();
    return receivers.main.fetch(request, ...platform);
  },
};
