import type { TransactionKind } from "brokerline";
import { DAY, isoDate } from "../time/units.js";
import { type Instrument, round } from "./instrument.js";

/** A trade or a dividend. */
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

/** One line of an account's statement. Each change of cash stands once. */
export interface LedgerEntry {
  /** Decimal digits. A trade or a dividend has the same id in `transactions`. */
  readonly id: string;
  readonly time: number;
  readonly kind: TransactionKind;
  readonly currency: string;
  /** The change in cash, with `fee` and `tax` in it. */
  readonly amount: number;
  /** Positive for a cost. */
  readonly fee: number;
  readonly tax: number;
  /** `YYYY-MM-DD`. */
  readonly settlementDay: string;
  /** The value of one unit of `currency` in the account's own. */
  readonly rate: number;
  readonly description: string;
  readonly instrument?: Instrument | undefined;
  /** The change in the position: negative for a sale, and the new shares for a split. */
  readonly quantity: number;
  readonly price: number;
  readonly orderId?: string | undefined;
  readonly executionId?: string | undefined;
  /** The earlier entry that this one belongs with: a dividend, the first half of a currency trade, an exercise. */
  readonly relatedId?: string | undefined;
}

/** An entry to add. A fee or a tax needs only its amount; the rest has defaults. */
export type Posting = Pick<LedgerEntry, "kind"> & Partial<Omit<LedgerEntry, "id">>;

/** `from` is included, and `to` is not. */
export interface TimeRange {
  readonly from?: Date | number | undefined;
  readonly to?: Date | number | undefined;
}

/** Above the ids of the most trades that an account can start with. */
const OTHER_IDS = 1_500_000;

function settlementDayOf(kind: TransactionKind, time: number): string {
  if (kind !== "trade" && kind !== "currency_trade") return isoDate(time);
  const daysToWeekday = [1, 1, 1, 1, 1, 3, 2][new Date(time).getUTCDay()] as number;
  return isoDate(time + daysToWeekday * DAY);
}

function describe({ kind, instrument, quantity = 0 }: Posting): string {
  const what = kind === "trade" ? (quantity < 0 ? "sale" : "purchase") : kind.replace("_", " ");
  return `${what[0]?.toUpperCase()}${what.slice(1)}${instrument ? `: ${instrument.name}` : ""}`;
}

function insertByTime<Row extends { readonly time: number }>(rows: Row[], row: Row): void {
  rows.splice(rows.findLastIndex(({ time }) => time <= row.time) + 1, 0, row);
}

/** An account's history, oldest first. */
export class Ledger {
  readonly entries: LedgerEntry[] = [];
  /** The trades and dividends among the entries. */
  readonly transactions: Transaction[] = [];
  readonly #firstId: number;

  constructor(firstId: number) {
    this.#firstId = firstId;
  }

  add(posting: Posting & Pick<LedgerEntry, "time" | "currency" | "rate">): LedgerEntry {
    const { kind, time, instrument, orderId, amount = 0, quantity = 0, price = 0 } = posting;
    const { fee = kind === "fee" ? -amount : 0, tax = kind === "tax" || kind === "withholding" ? -amount : 0 } =
      posting;
    const { settlementDay = settlementDayOf(kind, time), description = describe(posting) } = posting;
    const isTransaction = instrument && (kind === "trade" || kind === "dividend");
    const { length } = this.transactions;
    const id = String(this.#firstId + (isTransaction ? length : OTHER_IDS + this.entries.length - length));
    const entry = { ...posting, id, amount, quantity, price, fee, tax, settlementDay, description };
    insertByTime(this.entries, entry);
    if (isTransaction) {
      const type = kind === "dividend" ? kind : quantity < 0 ? "sell" : "buy";
      const terms = { instrument, quantity: Math.abs(quantity), price, commission: fee, amount };
      insertByTime(this.transactions, { id, time, type, ...terms, ...(orderId && { orderId }) });
    }
    return entry;
  }

  cashChange({ from = -Infinity, to = Infinity }: TimeRange): Record<string, number> {
    const change: Record<string, number> = {};
    for (const { time, currency, amount } of this.entries) {
      if (amount !== 0 && time >= +from && time < +to) change[currency] = round((change[currency] ?? 0) + amount);
    }
    return change;
  }
}
