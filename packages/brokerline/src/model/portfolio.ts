import type { Account, Balance, ExchangeRate, Position } from "./account.js";
import type { Decimal } from "./decimal.js";
import type { AssetClass, InstrumentTerms } from "./market.js";
import type { Order } from "./order.js";

/** Which client a row came from. */
export interface Source {
  /** The client's name in the record that was given. In an array, its broker's name, numbered from the second on. */
  profile: string;
  broker: string;
}

/** Exact sums in one currency. Nothing in them is converted. */
export interface CurrencyTotal {
  currency: string;
  /** Negative for a loan. */
  cash: Decimal;
  /** The positions' values. Short ones count against it. */
  positions: Decimal;
  /** Cash and positions together. */
  value: Decimal;
}

export interface PortfolioAccount extends Account, Source {
  totals: CurrencyTotal[];
  /** As the broker gave them. Their `equity` can take in other currencies, so it is never added up. */
  balances: Balance[];
  /** Other profiles that reach this account. It is counted once. */
  alsoIn: string[];
}

/** Amounts in pence and the like are restated in pounds and the like. */
export interface PortfolioPosition extends Position, Source {
  /** The `key` of its entry in `instruments`. */
  instrument: string;
  /** What it adds to the totals, in `currency`. Where it is absent, `unvalued` says why. */
  value?: Decimal | undefined;
  /** A margined position is worth its open profit, or nothing where the cash already holds that. */
  valuedAt?: "market_value" | "open_profit" | "in_cash" | undefined;
  /** `value` in the currency of the grand total, where there is one. */
  convertedValue?: Decimal | undefined;
}

/** The positions in one instrument, wherever they are held. */
export interface PortfolioInstrument extends Omit<InstrumentTerms, "currency"> {
  key: string;
  /** `"broker"`: only by one broker's own id, so another broker may hold the same under another entry. */
  matchedBy: "isin" | "cusip" | "terms" | "broker";
  /** Each broker's spelling. */
  symbols: string[];
  assetClass?: AssetClass | undefined;
  /** Long less short. Absent where brokers may count it in different units. */
  quantity?: Decimal | undefined;
  values: { currency: string; value: Decimal }[];
  /** Whether `values` lacks a position that has no value. */
  partial: boolean;
  profiles: string[];
}

export interface PortfolioRate extends ExchangeRate {
  /** The profile whose broker gave it. Absent where the user did. */
  profile?: string | undefined;
}

export interface GrandTotal {
  currency: string;
  /** The sum of `parts`. */
  value: Decimal;
  /** Each currency's total, converted and rounded once. */
  parts: { from: string; value: Decimal }[];
  /** Every rate that was used, as it was given. */
  rates: PortfolioRate[];
}

/** A slice of the grand total. Where there is none, a slice of the total in `currency`. */
export interface Allocation {
  by: "assetClass" | "currency" | "broker";
  /** By asset class, there are also `"cash"` and `"unknown"`. */
  name: string;
  currency: string;
  value: Decimal;
  /** To one place. Loans and shorts are negative, so others can pass 100. Absent unless the total is above zero. */
  percent?: Decimal | undefined;
}

/** Something that could not be read. */
export interface Missing {
  profile: string;
  /** Absent where the client could not even be made. */
  broker?: string | undefined;
  accountId?: string | undefined;
  /** Missing `"orders"` leave the totals whole. */
  what: "profile" | "account" | "orders";
  code: string;
  message: string;
  nextStep: string;
}

/** A position, or a sum of cash, that was read and is not in the totals. */
export interface Unvalued extends Source {
  accountId: string;
  /** Absent for cash, and for holdings that the broker does not list. */
  symbol?: string | undefined;
  reason: string;
}

export interface PortfolioLogin extends Source {
  state: "active" | "renewable" | "logged_out";
  /** When a new log-in is expected to be needed. Absent where no end is known. */
  endsAt?: Date | undefined;
}

export interface Portfolio {
  /** When the reading began. */
  time: Date;
  /** Whether the totals lack something. `missing` and `unvalued` say what. */
  partial: boolean;
  totals: CurrencyTotal[];
  /** Present where all is in one currency, or `currency` was asked for and no rate is missing. */
  grandTotal?: GrandTotal | undefined;
  /** The currencies for which a grand total was asked for and nobody gave a rate. */
  missingRates: string[];
  missing: Missing[];
  unvalued: Unvalued[];
  allocation: Allocation[];
  accounts: PortfolioAccount[];
  positions: PortfolioPosition[];
  instruments: PortfolioInstrument[];
  /** Those that can still fill. */
  orders: (Order & Source)[];
  logins: PortfolioLogin[];
}
