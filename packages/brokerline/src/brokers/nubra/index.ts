export type { NubraTotpEnrolment } from "./auth/totp.js";
export { type Nubra, nubra } from "./client.js";
export type { NubraInstruments, NubraOptionFilter, NubraPlaceholder } from "./instruments/helpers.js";
export type { NubraInstrument } from "./instruments/master.js";
export type { NubraEmailOptions, NubraFeedOptions, NubraOptions } from "./options.js";
export type { NubraOrderExtra } from "./orders/extra.js";
export type { NubraStrategy } from "./orders/strategy.js";
export type { NubraTopics } from "./stream/topics.js";
