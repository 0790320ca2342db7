export { type Schwab, schwab } from "./client.js";
export type { SchwabCandleOptions } from "./market/candles.js";
export type { SchwabOptions } from "./options.js";
export type { SchwabSpread, SchwabStrategy } from "./orders/strategy-types.js";
export type { SchwabOrderExtra } from "./orders/ticket.js";
export type { SchwabActivity } from "./stream/activity.js";
export type { SchwabTopics } from "./stream/topic-types.js";
