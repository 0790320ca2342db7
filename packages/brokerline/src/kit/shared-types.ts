// The types of `brokerline` that a broker's verbs take and give, so that a broker needs only one import.
export type { Streaming } from "../client/broker.js";
export type { Account, Balance, Fill, Position, Transaction, TransactionKind } from "../model/account.js";
export type { Decimal } from "../model/decimal.js";
export type { GapEvent, OrderEvent, PnlEvent, QuoteEvent, RecordEvent } from "../model/events.js";
export type {
  AssetClass,
  Candle,
  CandleInterval,
  Depth,
  DepthLevel,
  Greeks,
  Instrument,
  InstrumentRef,
  InstrumentTerms,
  MarketClock,
  OptionChain,
  OptionContract,
  Quote,
} from "../model/market.js";
export type {
  CallOptions,
  CandleOptions,
  FillsOptions,
  MarketClockOptions,
  OptionChainOptions,
  OrdersOptions,
  RangeOptions,
} from "../model/options.js";
export type { Order, OrderLeg, OrderPreview, OrderRequest, OrderStatus } from "../model/order.js";
export type { OrderChanges } from "../orders/changes.js";
export type { WriteOptions } from "../orders/keys/types.js";
export type { List } from "../paging/list.js";
export type { Authorizing } from "../session/authorization/types.js";
export type { Subscription } from "../stream/subscription.js";
