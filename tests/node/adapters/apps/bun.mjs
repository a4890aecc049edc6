import app from "./fetch.mjs";

Bun.serve({ ...app, hostname: "127.0.0.1", port: Number(process.env.PORT) });
