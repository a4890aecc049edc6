import { Worker } from "bullmq";
import { Redis } from "ioredis";
import { receiver } from "./receiver.mjs";

const connection = new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null });

// A job needs no retries of its own: a failed entry stays in the inbox, for `drain`.
const worker = new Worker("webhooks", (job) => receiver.inbox.run(job.data.key), { connection });
worker.on("error", (error) => console.error(`worker: ${error.message}`));
