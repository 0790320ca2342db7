/// <reference lib="esnext.disposable" preserve="true" />

import type { RawApi } from "../http/raw-api.js";
import type { Account, Balance, Position, Transaction } from "../model/account.js";
import type { OrderEvent, PnlEvent, QuoteEvent } from "../model/events.js";
import type { AssetClass, Candle, Instrument, InstrumentRef, OptionChain, Quote } from "../model/market.js";
import type { CallOptions, CandleOptions, OptionChainOptions, OrdersOptions, RangeOptions } from "../model/options.js";
import type { Cancellation, Order, OrderPreview, OrderRequest, OrderType, TimeInForce } from "../model/order.js";
import type { OrderChanges } from "../orders/changes.js";
import type { Describer, OrderOptions } from "../orders/description.js";
import type { KeyedWrites, WriteOptions } from "../orders/keys/types.js";
import type { List } from "../paging/list.js";
import type { Authorizing } from "../session/authorization/types.js";
import type { SessionControl } from "../session/control.js";
import type { EventStream, StreamOptions, Subscription } from "../stream/subscription.js";
import type { Health } from "./health.js";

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
}

type Raw<Records, Kind extends keyof BrokerRecords> = Kind extends keyof Records ? Records[Kind] : unknown;
type Extra<Records> = "orderExtra" extends keyof Records ? Records["orderExtra"] : never;

/** The verbs that mean the same at every broker. Each broker's type has those that it can do. */
export interface Verbs<Records extends Partial<BrokerRecords> = BrokerRecords> {
  accounts(options?: CallOptions): Promise<Account<Raw<Records, "account">>[]>;
  /** One for each currency. */
  balances(accountId: string, options?: CallOptions): Promise<Balance<Raw<Records, "balance">>[]>;
  /** All that the account holds or owes now. A position that has been closed is left out. */
  positions(accountId: string, options?: CallOptions): List<Position<Raw<Records, "position">>>;
  orders(accountId: string, options?: OrdersOptions): List<Order<Raw<Records, "order">>>;
  /** Without `from`: the last 30 days, or as many of them as the broker keeps. */
  transactions(accountId: string, options?: RangeOptions): List<Transaction<Raw<Records, "transaction">>>;
  search(query: string, options?: CallOptions): Promise<Instrument<Raw<Records, "instrument">>[]>;
  /** One quote for each symbol, in the same order. An unknown symbol is an error. */
  quotes(symbols: readonly InstrumentRef[], options?: CallOptions): Promise<Quote<Raw<Records, "quote">>[]>;
  /** Oldest first. */
  candles(symbol: InstrumentRef, options?: CandleOptions): List<Candle<Raw<Records, "candle">>>;
  optionChain(symbol: InstrumentRef, options?: OptionChainOptions): Promise<OptionChain<Raw<Records, "option">>>;
  /** Asks what an order would cost. It places nothing, and needs no `trading`. */
  previewOrder(
    accountId: string,
    order: OrderRequest<Extra<Records>>,
    options?: CallOptions,
  ): Promise<OrderPreview<Raw<Records, "preview">>>;
  /** Sends the order once. A rejection throws `order_rejected`; a lost reply is looked up, never sent again. */
  placeOrder(accountId: string, order: OrderRequest<Extra<Records>>, options?: OrderOptions): Promise<Order>;
  /** Some brokers replace the order, so use the id that is returned. */
  modifyOrder(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra<Records>>,
    options?: OrderOptions,
  ): Promise<Order>;
  cancelOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<Cancellation>;
  streamQuotes(symbols: readonly InstrumentRef[], options?: StreamOptions): EventStream<QuoteEvent>;
  streamOrders(accountId: string, options?: StreamOptions): EventStream<OrderEvent>;
  /** The account's running profit and loss. */
  streamPnl(accountId: string, options?: StreamOptions): EventStream<PnlEvent>;
}

/** What a client can do, as plain data. */
export interface Capabilities<Verb extends keyof Verbs = keyof Verbs> {
  /** The shared verbs that the client has. Those that only this broker has are not listed. */
  readonly verbs: readonly Verb[];
  /** Any other is refused before it is sent. A broker may not take every type with every time in force. */
  readonly orderTypes: readonly OrderType[];
  readonly timesInForce: readonly TimeInForce[];
  /** What can be held or quoted. An account's own permissions may allow less. */
  readonly assetClasses: readonly AssetClass[];
  /** How many days back a range can start: 0 where none is taken, and `null` where no limit is known. */
  readonly historyDays: { readonly orders: number | null; readonly transactions: number | null };
  /** Whether an order carries a `clientOrderId`. Under `"unique"`, the broker refuses a second use of one. */
  readonly clientOrderIds: "none" | "carried" | "unique";
  /** Whether the factory takes `environment: "demo"`. */
  readonly demo: boolean;
  /** Whether the broker may ask questions before it takes an order, which `extra.answers` answers. */
  readonly orderQuestions: boolean;
}

/** What every broker's client has. Programs implement it too, so members that came later are optional. */
export interface BrokerBase<Name extends string = string, Paths extends object = object> extends AsyncDisposable {
  readonly name: Name;
  readonly capabilities?: Capabilities;
  readonly api: RawApi<Paths>;
  readonly session: SessionControl;
  readonly writes?: KeyedWrites;
  /** Logs in now, where the first call would otherwise do so. */
  connect(options?: CallOptions): Promise<void>;
  /** Tries each step from the network to the account. It reports a failure and does not throw it. */
  health(options?: CallOptions): Promise<Health>;
  /** Ends the session at the broker, where it has a way, and forgets it. */
  logout(options?: CallOptions): Promise<void>;
  /** Stops timers and sockets, after any write that is out has its reply. The stored session stays valid. */
  close(): Promise<void>;
}

/** A client that a factory made has them all. */
export interface ClientBase<Name extends string, Paths extends object> extends BrokerBase<Name, Paths> {
  readonly capabilities: Capabilities;
  readonly writes: KeyedWrites;
}

/** What a client has where its broker has a socket. */
export interface Streaming<Topics> {
  /** Functions that make subscriptions, each with exactly the parameters that its topic needs. */
  readonly topics: Topics;
  stream<Event>(subscription: Subscription<Event>, options?: StreamOptions): EventStream<Event>;
}

/** Any broker's client, for code that works with all of them. Check for a verb before calling it. */
export interface Broker extends Omit<BrokerBase, "api">, Partial<Verbs>, Partial<Authorizing> {
  readonly api: Pick<RawApi, "operations" | "fetch">;
  readonly describe?: Describer;
}
