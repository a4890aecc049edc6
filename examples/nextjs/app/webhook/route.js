// In examples/nextjs, with CASHFREE_WEBHOOK_SECRET set: npm run build && npm start
import { Receiver } from "cashfree-webhooks";
import { addShopHandlers } from "../../../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

export const POST = receiver.fetch;
