// What a broker's simulator is written against, here and in other packages. Every name here is a promise.
export type { Tokens } from "./auth/tokens.js";
export type { ContractHints } from "./contract-hints.js";
export type { Kit } from "./kit.js";
export { type Simulator, type SimulatorControls, startSimulator } from "./launch.js";
export type { Limit } from "./limiter.js";
export type { Trigger } from "./paper/path.js";
export type { SimulateOptions } from "./settings.js";
export { DAY, HOUR, MINUTE, SECOND, WEEK } from "./time/units.js";
export type { Account } from "./trading/account.js";
export type { Candle, CandleRange } from "./trading/candles.js";
export { COMMISSION } from "./trading/commission.js";
export type { Depth, DepthLevel } from "./trading/depth.js";
export type { Greeks } from "./trading/greeks.js";
export type { Balances, Position } from "./trading/holdings.js";
export { NEW_YORK_HOURS, nextBell, type TradingHours } from "./trading/hours.js";
export {
  type Instrument,
  type Listing,
  type MarketProfile,
  multiplierOf,
  type OptionInstrument,
  type OptionTerms,
} from "./trading/instrument.js";
export type { LedgerEntry, Posting, Transaction } from "./trading/ledger.js";
export { legsOf } from "./trading/matching.js";
export { type Execution, isWorking, type Leg, type Order, type OrderEvent, type Ticket } from "./trading/order.js";
export type { Quote } from "./trading/quote.js";
export type { AccountProfile, Holding, RealisticProfile } from "./trading/realistic.js";
export type { Connection } from "./wire/connection.js";
export { htmlPage, Reply, redirect } from "./wire/reply.js";
export { authorization, cookie, formFields, jsonFields, type Request } from "./wire/request.js";
export type { Guard, Handler, Router } from "./wire/router.js";
