export { type Xtb, xtb } from "./client.js";
export { type XtbOptions, xOpenHub } from "./options.js";
export type { XtbOrderExtra, XtbStops } from "./orders/ticket.js";
export type { XtbPosition } from "./portfolio.js";
export type { XtbTopics } from "./stream/topics.js";
