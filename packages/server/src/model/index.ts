export { accountSchema, balanceSchema, positionSchema, transactionSchema } from "./account.js";
export { healthSchema } from "./health.js";
export { type Json, type JsonOptions, toJson } from "./json.js";
export {
  candleIntervalSchema,
  candleSchema,
  instrumentSchema,
  optionChainSchema,
  optionContractSchema,
  quoteSchema,
} from "./market.js";
export {
  cancellationSchema,
  orderChangesSchema,
  orderPreviewSchema,
  orderRequestSchema,
  orderSchema,
} from "./order.js";
