export { type BtTrade, btTrade } from "./client.js";
export type { BtTradeOptions } from "./options.js";
export type { BtTradePosition } from "./portfolio.js";
