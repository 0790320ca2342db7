import type { Decimal } from "./decimal.js";
import type { AssetClass, InstrumentTerms } from "./market.js";
import type { OrderSide } from "./order.js";

export interface Account<Raw = unknown> {
  id: string;
  name?: string | undefined;
  /** The broker's own word, such as `"Margin"` or `"TFSA"`. */
  type?: string | undefined;
  currency?: string | undefined;
  /** `"demo"` only where the account is known to be for paper trading. */
  environment?: "live" | "demo" | undefined;
  raw: Raw;
}

/** One unit of `from` is worth `rate` units of `to`. */
export interface ExchangeRate {
  from: string;
  to: string;
  rate: Decimal;
}

/** What an account holds in one currency. */
export interface Balance<Raw = unknown> {
  accountId: string;
  currency: string;
  cash?: Decimal | undefined;
  /** Cash and positions together. */
  equity?: Decimal | undefined;
  buyingPower?: Decimal | undefined;
  /** True where `cash` already holds the open profit of the futures in this currency. */
  futuresInCash?: boolean | undefined;
  /** From this currency to the account's own, where the broker tells it. */
  exchangeRate?: ExchangeRate | undefined;
  raw: Raw;
}

export interface Position<Raw = unknown> extends InstrumentTerms {
  /** Present where the broker can keep several positions in one instrument, to tell them apart. */
  id?: string | undefined;
  accountId: string;
  symbol: string;
  instrumentId?: string | undefined;
  assetClass?: AssetClass | undefined;
  /** Negative when short. */
  quantity: Decimal;
  averagePrice?: Decimal | undefined;
  marketPrice?: Decimal | undefined;
  marketValue?: Decimal | undefined;
  unrealizedPnl?: Decimal | undefined;
  /** The part of a future's `unrealizedPnl` that its daily settlements have already moved into cash. */
  settledPnl?: Decimal | undefined;
  /** Why it has no `marketValue`, where that is known. */
  unpriced?: string | undefined;
  /** A North American security's number, where the broker gives one. */
  cusip?: string | undefined;
  /** The exchange's own name for what a derivative is on, where `underlying` is the broker's spelling of it. */
  root?: string | undefined;
  /** True where the balances' `cash` already holds what it is worth, so that adding the two would count it twice. */
  inCash?: boolean | undefined;
  raw: Raw;
}

/** Which position is meant. A `Position` fits. */
export interface PositionRef {
  readonly id?: string | undefined;
  readonly symbol: string;
  readonly instrumentId?: string | undefined;
  /** As it was read: a position that is now on the other side is not the one that was meant. It does not say how much to close. */
  readonly quantity?: Decimal | undefined;
}

/** One execution. */
export interface Fill<Raw = unknown> extends InstrumentTerms {
  /** Absent where the broker gives none. */
  id?: string | undefined;
  accountId: string;
  /** Absent where the broker does not say which order it was, or none caused it. */
  orderId?: string | undefined;
  symbol: string;
  instrumentId?: string | undefined;
  assetClass?: AssetClass | undefined;
  side: OrderSide;
  /** Above zero. */
  quantity: Decimal;
  price: Decimal;
  /** Commission and other charges together; negative for a rebate. Absent, not `"0"`, where the broker does not tell. */
  fee?: Decimal | undefined;
  /** Present where it differs from `currency`. */
  feeCurrency?: string | undefined;
  time: Date;
  raw: Raw;
}

/** What happened, more finely than `type` says. */
export type TransactionKind =
  | "trade"
  | "currency_trade"
  | "dividend"
  | "withholding"
  | "interest"
  | "fee"
  | "tax"
  | "deposit"
  | "withdrawal"
  | "transfer"
  | "split"
  | "corporate_action"
  | "exercise"
  | "assignment"
  | "expiry"
  | "other";

/** Each change of cash stands once. A currency trade is therefore two rows, one for each currency. */
export interface Transaction<Raw = unknown> extends InstrumentTerms {
  /** Absent where the broker gives none. */
  id?: string | undefined;
  accountId: string;
  type: "trade" | "dividend" | "interest" | "fee" | "transfer" | "other";
  kind?: TransactionKind | undefined;
  time: Date;
  /** `YYYY-MM-DD`. */
  settlementDay?: string | undefined;
  symbol?: string | undefined;
  instrumentId?: string | undefined;
  assetClass?: AssetClass | undefined;
  /** Negative for a sale. */
  quantity?: Decimal | undefined;
  price?: Decimal | undefined;
  /** The change in cash, in `currency`: negative when money left the account. */
  amount?: Decimal | undefined;
  /** The commission and other charges within `amount`; negative for a refund. */
  fee?: Decimal | undefined;
  /** The tax within `amount`; negative for a refund. */
  tax?: Decimal | undefined;
  /** By the broker's word, one unit of `from` was worth `rate` units of `to`. */
  exchangeRate?: ExchangeRate | undefined;
  description?: string | undefined;
  orderId?: string | undefined;
  raw: Raw;
}
