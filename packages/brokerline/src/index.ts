export { has, takes } from "./client/abilities.js";
export type { Broker, BrokerBase, BrokerRecords, Capabilities, Streaming, Verbs } from "./client/broker.js";
export type { Environment } from "./client/environment.js";
export type { Health } from "./client/health.js";
export type { BrokerOptions } from "./client/options.js";
export type { Clock } from "./core/clock.js";
export type { BrokerErrorFacts } from "./core/errors.js";
export { BrokerError, type BrokerErrorCode, isBrokerError } from "./core/errors.js";
export type { LogFields, Logger } from "./core/logger.js";
export type { NetworkOptions } from "./core/network.js";
export type { RateBudget, RateWindow, SessionStore } from "./core/store.js";
export type { Fetch } from "./http/fetch-wire.js";
export type { RawApi, RawRequest } from "./http/raw-api.js";
export type { TlsOptions } from "./http/tls.js";
export type { DriftReport, ValidationMode } from "./http/validation.js";
export type { WriteHook, WriteRecord } from "./http/write-gate.js";
export type {
  Account,
  Balance,
  ExchangeRate,
  Fill,
  Position,
  PositionRef,
  Transaction,
  TransactionKind,
} from "./model/account.js";
export type { Decimal } from "./model/decimal.js";
export type { GapEvent, OrderEvent, PnlEvent, QuoteEvent, RecordEvent } from "./model/events.js";
export type { Bracket, BracketLeg, BracketResult, Oco, OcoResult, Spread, SpreadLeg } from "./model/groups.js";
export type {
  AssetClass,
  Candle,
  CandleInterval,
  ContractTerms,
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
} from "./model/market.js";
export type {
  CallOptions,
  CandleOptions,
  FillsOptions,
  MarketClockOptions,
  OptionChainOptions,
  OrdersOptions,
  RangeOptions,
  WaitOptions,
} from "./model/options.js";
export type {
  BrokerQuestion,
  Cancellation,
  CancellationResult,
  NetPrice,
  Order,
  OrderIntent,
  OrderKind,
  OrderLeg,
  OrderPreview,
  OrderRequest,
  OrderSide,
  OrderStatus,
  OrderType,
  TimeInForce,
  Trail,
} from "./model/order.js";
export type { OrderChanges } from "./orders/changes.js";
export type {
  AllCancellationsDescription,
  CancellationDescription,
  ChangeDescription,
  CloseOptions,
  Describer,
  GroupDescription,
  GroupOptions,
  OrderDescription,
  OrderOptions,
} from "./orders/description.js";
export type { OrderGuards } from "./orders/guards.js";
export type { KeyedWrite, KeyedWrites, SettleOptions, WriteOptions } from "./orders/keys/types.js";
export type { List } from "./paging/list.js";
export type {
  AuthorizeOptions,
  Authorizing,
  CallbackCertificate,
  PendingAuthorization,
} from "./session/authorization/types.js";
export type {
  SessionCallOptions,
  SessionControl,
  SessionEvents,
  SessionLoginOptions,
  SessionStatus,
} from "./session/control.js";
export * from "./stores/index.js";
export type { EventStream, StreamOptions, Subscription } from "./stream/subscription.js";
