export { type Ibkr, ibkr } from "./client.js";
export type { IbkrOptions } from "./options.js";
export type { IbkrAnswers, IbkrQuestion } from "./orders/questions.js";
export type { IbkrOrderExtra } from "./orders/ticket.js";
