export { type Tastytrade, tastytrade } from "./client.js";
export type { TastytradeOrderExtra } from "./orders/ticket.js";
export type { TastytradeTopics } from "./stream/topics.js";
export type { TastytradeOptions } from "./types.js";
