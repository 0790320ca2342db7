export { questrade } from "./client.js";
export type { QuestradeSearchOptions } from "./market/instruments.js";
export type { QuestradeStrategyQuote, QuestradeVariant } from "./market/strategy-quotes.js";
export type { QuestradeOptions } from "./options.js";
export type { QuestradeBracket } from "./orders/bracket.js";
export type { QuestradeStrategy } from "./orders/strategy.js";
export type { QuestradeOrderExtra } from "./orders/ticket.js";
export type { QuestradeTopics } from "./stream/topics.js";
export type { Questrade } from "./types.js";
