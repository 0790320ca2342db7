export { axiomPasswordHash } from "./auth/password.js";
export type { AxiomTokens } from "./auth/tokens.js";
export { type Axiom, axiom } from "./client.js";
export type { AxiomTrendingPair } from "./market/trending.js";
export type { AxiomOptions } from "./options.js";
export type { AxiomTopics } from "./stream/topics.js";
export type { AxiomTrade } from "./stream/trades.js";
