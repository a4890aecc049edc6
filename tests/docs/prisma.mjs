// The Next.js recipe's variant for Prisma. It runs beside a generated client.
import { PrismaPg } from "@prisma/adapter-pg";
import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { TransactionalStore } from "cashfree-webhooks/stores";
import { samplePayment, sign } from "cashfree-webhooks/testing";
import { PrismaClient } from "./generated/index.js";

const secret = process.env.CASHFREE_WEBHOOK_SECRET;
const adapter = new PrismaPg({ connectionString: process.env.DATABASE_URL });
const prisma = new PrismaClient({ adapter });

const store = new TransactionalStore(prisma);
const receiver = new Receiver(secret, { store, inbox: true, autoDrain: true });

const orders = new Orders(receiver, {
  async price(order, tx) {
    const purchase = await tx.purchase.findUnique({ where: { id: order.id } });
    return purchase?.amount.toString();
  },
});

orders.onPaid(async (order, tx) => {
  await tx.purchase.update({ where: { id: order.id }, data: { status: "paid" } });
});

await prisma.$executeRaw`CREATE TABLE "Purchase" (id text PRIMARY KEY, amount numeric, status text)`;
await prisma.purchase.create({ data: { id: "order_7", amount: "499.50", status: "unpaid" } });
const { body, headers } = sign(samplePayment("order_7", "499.50"), secret);
const reply = await receiver.handle(body, headers);
console.log(reply.body, (await prisma.purchase.findFirst()).status);
process.exit();
