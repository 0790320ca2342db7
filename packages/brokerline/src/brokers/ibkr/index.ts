export type { OAuth1Credentials } from "./auth/oauth1.js";
export type { OAuth2Credentials } from "./auth/oauth2.js";
export { type Ibkr, ibkr } from "./client.js";
export type { IbkrOptions } from "./options.js";
export type { IbkrAnswers, IbkrQuestion } from "./orders/questions.js";
export type { IbkrOrderExtra } from "./orders/ticket.js";
export type { IbkrTopics } from "./stream/topic-types.js";
export type { IbkrTransactionOptions } from "./transactions.js";
