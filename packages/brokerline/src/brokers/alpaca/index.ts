export type { AlpacaActivityOptions } from "./activities.js";
export { type Alpaca, alpaca } from "./client.js";
export type { AlpacaOptions } from "./options.js";
export type { AlpacaTopics } from "./stream/topics.js";
