export type * from "./order.js";
