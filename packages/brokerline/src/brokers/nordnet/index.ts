export { type Nordnet, nordnet } from "./client.js";
export type { NordnetList, NordnetScreenOptions } from "./market/screen.js";
export type { NordnetOptions } from "./options.js";
export type { NordnetOrderExtra } from "./orders/ticket.js";
export type { NordnetTopics } from "./stream/topic-types.js";
