import type { Instrument } from "./instrument.js";
import type { LedgerEntry, Posting, TimeRange, Transaction } from "./ledger.js";

export interface Position {
  readonly instrument: Instrument;
  /** Negative when short. */
  readonly quantity: number;
  readonly averagePrice: number;
  readonly price: number;
  /** In the instrument's currency. For one that is margined, the notional value. */
  readonly value: number;
  readonly unrealized: number;
}

export interface Balances {
  readonly cash: number;
  readonly marketValue: number;
  readonly equity: number;
  readonly unrealized: number;
  readonly buyingPower: number;
}

/** What a simulated account holds: the truth to compare a client's reading with. */
export interface Holdings {
  readonly id: string;
  /** The currency of `balances`. */
  readonly currency: string;
  readonly positions: readonly Position[];
  /** The trades and dividends of `ledger`, oldest first. */
  readonly transactions: readonly Transaction[];
  /** Everything that has happened to its cash and positions, oldest first. */
  readonly ledger: readonly LedgerEntry[];
  /** All currencies together. */
  readonly balances: Balances;
  /** By currency; negative for a loan. */
  readonly cash: Readonly<Record<string, number>>;
  /** Adds to the ledger, and changes the cash by its amount and the position by its quantity. */
  post(posting: Posting): LedgerEntry;
  /** By currency, of those that moved. With no range, over the whole ledger. */
  cashChange(range?: TimeRange): Record<string, number>;
}
