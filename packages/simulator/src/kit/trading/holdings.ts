import type { Instrument } from "./instrument.js";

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

export interface Transaction {
  readonly id: string;
  readonly time: number;
  readonly type: "buy" | "sell" | "dividend";
  readonly instrument: Instrument;
  /** Never negative; 0 for a dividend. */
  readonly quantity: number;
  readonly price: number;
  readonly commission: number;
  /** What it did to the cash, commission included. */
  readonly amount: number;
  /** Absent in the history that the simulation began with. */
  readonly orderId?: string | undefined;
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
  /** Oldest first. */
  readonly transactions: readonly Transaction[];
  /** All currencies together. */
  readonly balances: Balances;
  /** By currency; negative for a loan. */
  readonly cash: Readonly<Record<string, number>>;
}
