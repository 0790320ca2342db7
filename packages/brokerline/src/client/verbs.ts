import type { Account, Balance, Fill, Position, PositionRef, Transaction } from "../model/account.js";
import type { OrderEvent, PnlEvent, QuoteEvent } from "../model/events.js";
import type { Bracket, BracketResult, Oco, OcoResult, Spread } from "../model/groups.js";
import type { Candle, Depth, Instrument, InstrumentRef, MarketClock, OptionChain, Quote } from "../model/market.js";
import type {
  CallOptions,
  CandleOptions,
  FillsOptions,
  MarketClockOptions,
  OptionChainOptions,
  OrdersOptions,
  RangeOptions,
  WaitOptions,
} from "../model/options.js";
import type { Cancellation, CancellationResult, Order, OrderKind, OrderPreview, OrderRequest } from "../model/order.js";
import type { OrderChanges } from "../orders/changes.js";
import type { CloseOptions, GroupOptions, OrderOptions } from "../orders/description.js";
import type { WriteOptions } from "../orders/keys/types.js";
import type { List } from "../paging/list.js";
import type { EventStream, StreamOptions } from "../stream/subscription.js";

/** The types of a broker's own records, which results keep as `raw`, and of its orders' `extra`. */
export interface BrokerRecords {
  account: unknown;
  balance: unknown;
  position: unknown;
  order: unknown;
  transaction: unknown;
  instrument: unknown;
  quote: unknown;
  candle: unknown;
  option: unknown;
  preview: unknown;
  orderExtra: unknown;
  fill?: unknown;
  depth?: unknown;
  clock?: unknown;
}

type Raw<Records, Name extends keyof BrokerRecords> = Name extends keyof Records ? Records[Name] : unknown;
type Preview<Records> = Promise<OrderPreview<Raw<Records, "preview">>>;
type Extra<Records> = "orderExtra" extends keyof Records ? Records["orderExtra"] : never;

/** The verbs that mean the same at every broker. Each broker's type has those that it can do. */
export interface Verbs<Records extends Partial<BrokerRecords> = BrokerRecords, Kind extends OrderKind = never> {
  accounts(options?: CallOptions): Promise<Account<Raw<Records, "account">>[]>;
  /** One for each currency. */
  balances(accountId: string, options?: CallOptions): Promise<Balance<Raw<Records, "balance">>[]>;
  /** All that the account holds or owes now. A position that has been closed is left out. */
  positions(accountId: string, options?: CallOptions): List<Position<Raw<Records, "position">>>;
  orders(accountId: string, options?: OrdersOptions): List<Order<Raw<Records, "order">>>;
  /** One order, in any state. An id that the broker does not show is `not_found`. */
  order(accountId: string, orderId: string, options?: CallOptions): Promise<Order<Raw<Records, "order">>>;
  /** Resolves once the order can no longer fill, so check its `status`. A replacement is followed, and returned. */
  waitForOrder(accountId: string, orderId: string, options?: WaitOptions): Promise<Order>;
  /** Oldest first. Without `from`: the last 30 days, or as many of them as the broker keeps. */
  fills(accountId: string, options?: FillsOptions): List<Fill<Raw<Records, "fill">>>;
  /** Without `from`: the last 30 days, or as many of them as the broker keeps. */
  transactions(accountId: string, options?: RangeOptions): List<Transaction<Raw<Records, "transaction">>>;
  search(query: string, options?: CallOptions): Promise<Instrument<Raw<Records, "instrument">>[]>;
  instrument(symbol: InstrumentRef, options?: CallOptions): Promise<Instrument>;
  depth(symbol: InstrumentRef, options?: CallOptions): Promise<Depth<Raw<Records, "depth">>>;
  marketClock(options?: MarketClockOptions): Promise<MarketClock<Raw<Records, "clock">>>;
  /** One quote for each symbol, in the same order. An unknown symbol is an error. */
  quotes(symbols: readonly InstrumentRef[], options?: CallOptions): Promise<Quote<Raw<Records, "quote">>[]>;
  /** Oldest first. */
  candles(symbol: InstrumentRef, options?: CandleOptions): List<Candle<Raw<Records, "candle">>>;
  optionChain(symbol: InstrumentRef, options?: OptionChainOptions): Promise<OptionChain<Raw<Records, "option">>>;
  /** Asks what an order would cost. It places nothing, and needs no `trading`. */
  previewOrder(accountId: string, order: OrderRequest<Extra<Records>, Kind>, options?: CallOptions): Preview<Records>;
  /** Sends the order once. A rejection throws `order_rejected`; a lost reply is looked up, never sent again. */
  placeOrder(accountId: string, order: OrderRequest<Extra<Records>, Kind>, options?: OrderOptions): Promise<Order>;
  previewBracket(accountId: string, bracket: Bracket<Extra<Records>, Kind>, options?: CallOptions): Preview<Records>;
  /** Check `complete` in the result: some brokers can take the entry and refuse an exit. */
  placeBracket(
    accountId: string,
    bracket: Bracket<Extra<Records>, Kind>,
    options?: GroupOptions,
  ): Promise<BracketResult>;
  previewOco(accountId: string, orders: Oco<Extra<Records>, Kind>, options?: CallOptions): Preview<Records>;
  /** Check `complete` in the result: some brokers can take one order and refuse the other. */
  placeOco(accountId: string, orders: Oco<Extra<Records>, Kind>, options?: GroupOptions): Promise<OcoResult>;
  previewSpread(accountId: string, spread: Spread<Extra<Records>>, options?: CallOptions): Preview<Records>;
  placeSpread(accountId: string, spread: Spread<Extra<Records>>, options?: GroupOptions): Promise<Order>;
  /** Some brokers replace the order, so use the id that is returned. */
  modifyOrder(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra<Records>>,
    options?: OrderOptions,
  ): Promise<Order>;
  cancelOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<Cancellation>;
  /** One result for each order that was working. It goes on after a failure, so check each `status`. */
  cancelAllOrders(accountId: string, options?: WriteOptions): Promise<CancellationResult[]>;
  /** Closes what is held now, and never opens or reverses a position. Returns the closing order. */
  closePosition(accountId: string, position: PositionRef, options?: CloseOptions): Promise<Order>;
  streamQuotes(symbols: readonly InstrumentRef[], options?: StreamOptions): EventStream<QuoteEvent>;
  streamOrders(accountId: string, options?: StreamOptions): EventStream<OrderEvent>;
  /** The account's running profit and loss. */
  streamPnl(accountId: string, options?: StreamOptions): EventStream<PnlEvent>;
}
