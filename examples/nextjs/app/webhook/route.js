// In examples/nextjs, with CASHFREE_WEBHOOK_SECRET set: npm run build && npm start
import { receiver } from "../../../sqlite.mjs";

export const POST = receiver.fetch;
