import type { Fill, Position, Transaction } from "../../../model/account.js";
import type { Decimal } from "../../../model/decimal.js";

/** A row as IBKR wrote it. The fields that Brokerline reads have their XML names, also in a CSV file. */
export type FlexRow = Readonly<Record<string, string | undefined>>;

/** What a file does not say of itself. */
export interface FlexReadOptions {
  /** Whether `03/04/2025` is in April or in March. Needed only where no date in the file settles it. */
  readonly dateOrder?: "day-first" | "month-first" | undefined;
  /** The zone of times that name none, such as `"Australia/Sydney"`. Default: `"America/New_York"`. */
  readonly timeZone?: string | undefined;
}

export interface FlexAccount {
  id: string;
  /** The base currency, where the query has Account Information. */
  currency?: string | undefined;
  /** The first and the last day that the statement covers, `YYYY-MM-DD`. A plain CSV file has neither. */
  from?: string | undefined;
  to?: string | undefined;
}

/** One currency of the statement's Cash Report, checked against its transactions. */
export interface FlexCash {
  accountId: string;
  currency: string;
  starting: Decimal;
  ending: Decimal;
  /** The part of the change that no transaction accounts for: `"0"` where the statement adds up. */
  unexplained: Decimal;
}

export interface FlexStatement {
  accounts: FlexAccount[];
  /** Oldest first. A trade that IBKR cancelled is left out. */
  fills: Fill<FlexRow>[];
  /** Oldest first. Summed by currency, they give the change in cash. */
  transactions: Transaction<FlexRow>[];
  /** What was held on the statement's last day. */
  positions: Position<FlexRow>[];
  cash: FlexCash[];
  /** What is missing from the result or does not add up, each with the setting that would mend it. */
  warnings: string[];
}
