export type { OAuth1Credentials, OAuth2Credentials } from "./auth/credentials.js";
export { type Ibkr, ibkr } from "./client.js";
export type { IbkrOptions } from "./options.js";
export type { IbkrAnswers, IbkrQuestion } from "./orders/questions.js";
export type { IbkrOrderExtra } from "./orders/ticket.js";
export type { IbkrTopics } from "./stream/topic-types.js";
export type { IbkrTransactionOptions } from "./transactions.js";
