export type { ZerodhaConversion } from "./account/conversion.js";
export { type Zerodha, zerodha } from "./client.js";
export type { ZerodhaGtt } from "./orders/gtt.js";
export type { ZerodhaOrderExtra } from "./orders/ticket.js";
export type { ZerodhaOptions } from "./types.js";
