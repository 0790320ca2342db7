export { type Xtb, xtb } from "./client.js";
export { type XtbOptions, xOpenHub } from "./options.js";
export type { XtbOrderExtra } from "./orders/ticket.js";
export type { XtbPosition } from "./portfolio.js";
