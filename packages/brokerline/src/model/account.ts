import type { Decimal } from "./decimal.js";
import type { AssetClass } from "./market.js";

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

/** What an account holds in one currency. */
export interface Balance<Raw = unknown> {
  accountId: string;
  currency: string;
  cash?: Decimal | undefined;
  /** Cash and positions together. */
  equity?: Decimal | undefined;
  buyingPower?: Decimal | undefined;
  raw: Raw;
}

export interface Position<Raw = unknown> {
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
  currency?: string | undefined;
  raw: Raw;
}

export interface Transaction<Raw = unknown> {
  /** Absent where the broker gives none. */
  id?: string | undefined;
  accountId: string;
  type: "trade" | "dividend" | "interest" | "fee" | "transfer" | "other";
  time: Date;
  symbol?: string | undefined;
  /** Negative for a sale. */
  quantity?: Decimal | undefined;
  price?: Decimal | undefined;
  /** The change in cash: negative when money left the account. */
  amount?: Decimal | undefined;
  currency?: string | undefined;
  description?: string | undefined;
  orderId?: string | undefined;
  raw: Raw;
}
