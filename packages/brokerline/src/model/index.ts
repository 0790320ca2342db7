export { type Json, type JsonOptions, toJson } from "./json.js";
export type { VerbName } from "./outline.js";
export { accountSchema, balanceSchema, fillSchema, positionSchema, transactionSchema } from "./schemas/account.js";
export { eventSchemas } from "./schemas/events.js";
export { bracketResultSchema, bracketSchema, ocoResultSchema, spreadSchema } from "./schemas/groups.js";
export { healthSchema } from "./schemas/health.js";
export { inputs, type VerbInput } from "./schemas/inputs.js";
export {
  candleIntervalSchema,
  candleSchema,
  depthSchema,
  instrumentSchema,
  marketClockSchema,
  optionChainSchema,
  optionContractSchema,
  quoteSchema,
} from "./schemas/market.js";
export {
  cancellationResultSchema,
  cancellationSchema,
  orderChangesSchema,
  orderPreviewSchema,
  orderRequestSchema,
  orderSchema,
} from "./schemas/order.js";
export { currencyTotalSchema, portfolioSchema } from "./schemas/portfolio.js";
export { time as timeSchema } from "./schemas/values.js";
export type { VerbEffect } from "./table.js";
export { listVerbs, type Verb } from "./verbs.js";
