import type { Broker, CallOptions, OrderKind, OrderRequest } from "brokerline";

/** What the contract suite must be told of a broker, because no client could show it. */
export interface ContractHints {
  /** The simulator's settings and the client's options under which an order meets the most that can go wrong. */
  readonly hardest?: { readonly sim?: object; readonly client?: object };
  /** How many orders the run under faults places in the default scenario. Default: 200. */
  readonly faultOrders?: number;
  /** How long the broker lets a log-in last that only a person can make. Default: for ever. */
  readonly loginLastsMs?: number;
  /** Its transactions are closed trades, which have no counterpart among the simulator's executions. */
  readonly listsClosedTrades?: boolean;
  /** It values a position at the bid or the ask that would close it, and not at the last price. */
  readonly valuesAtClosingPrice?: boolean;
  /** Its commands travel over a socket, which stays open without a stream. */
  readonly hasCommandSocket?: boolean;
  /** What an order needs besides, where its type or time in force takes an `extra` field or another instrument. */
  termsFor?(order: OrderRequest, broker: Broker, now: number): object | false | Promise<object | false>;
  /** The same for a kind of order. */
  termsOfKind?(
    kind: OrderKind,
    sim: { readonly symbols: readonly string[] },
  ): object | undefined | Promise<object | undefined>;
  /** An order of a one-cancels-other pair, where the broker takes those on other terms than plain ones. */
  inOco?(order: OrderRequest): OrderRequest;
  /** A change of an order cannot alter its quantity. */
  readonly keepsQuantity?: boolean;
  /** How long it takes until a trade is among its transactions, with its fee. Default: 45 s. */
  readonly booksAfterMs?: number;
  /** Exchanges for whose contracts the broker does not tell a multiplier. */
  readonly lacksMultipliersAt?: readonly string[];
  /** Reads an account's holdings, where the client has no `positions`. */
  holdings?(broker: Broker, accountId: string, options: CallOptions): Promise<readonly unknown[]>;
}
