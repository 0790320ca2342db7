import type { Decimal, Transaction, TransactionKind } from "brokerline";
import { abs, add, compare, multiply, negate, toDecimal } from "brokerline/model/internal";
import type { IdentifiedRow } from "./ids.js";

interface Units {
  readonly symbol: string;
  readonly quantity: Decimal;
}

/** What a row did, apart from its charges. */
export type Effect =
  /** Units were bought or sold for `gross`. `unitPrice` is there when the broker's price gives exactly that. */
  | { readonly is: "exchange"; readonly units: Units; readonly unitPrice: Decimal | undefined }
  /** `gross` is a profit or a loss, and not what any units cost. */
  | { readonly is: "result"; readonly units?: Units | undefined }
  /** `gross` is what the kind says, and any units came or went without a price. */
  | { readonly is: "movement"; readonly units?: Units | undefined }
  | { readonly is: "unclear"; readonly reason: string; readonly units?: undefined };

/** A transaction as every format of bookkeeping needs it. */
export interface Entry {
  readonly row: IdentifiedRow;
  readonly kind: TransactionKind;
  readonly amount: Decimal;
  readonly fee: Decimal;
  readonly tax: Decimal;
  /** The change in cash before `fee` and `tax`. */
  readonly gross: Decimal;
  readonly effect: Effect;
}

/** Something about a row that a format could not hold. */
export interface Omission {
  readonly row: IdentifiedRow;
  readonly reason: string;
  /** The cash that the file lacks because of it. */
  readonly amount?: Decimal | undefined;
}

export interface Exported {
  readonly text: string;
  readonly omissions: readonly Omission[];
}

export const signOf = (value: Decimal): number => compare(value, "0");

const unclear = (reason: string): Effect => ({ is: "unclear", reason });

/** Whether the cash can be what the units cost. It is not where a broker gives only the profit of a closed position. */
function isWorth(gross: Decimal, { quantity }: Units, row: Transaction): boolean {
  const { price, multiplier, assetClass, exchangeRate, currency } = row;
  // A bond's price is in percent, and a contract settled in cash has none.
  const isScaleUnknown = assetClass === "bond" || (assetClass === "option" && !multiplier);
  if (!Number(price) || isScaleUnknown) return true;
  const value = Math.abs(Number(quantity) * Number(price) * Number(multiplier ?? 1));
  const rate = Number(exchangeRate?.rate ?? 1);
  const scales = [1, rate, 1 / rate, ...(currency === "GBP" ? [0.01] : [])];
  const paid = Math.abs(Number(gross));
  // The room is for charges that the broker does not list, and for rounding to a cent.
  return scales.some((scale) => paid <= value * scale * 2 + 0.01 && paid >= (value * scale) / 2 - 0.01);
}

function exchange(gross: Decimal, units: Units, { price = "0", multiplier = "1" }: Transaction): Effect {
  const unitPrice = gross === "0" ? "0" : multiply(abs(price), multiplier);
  const isExact = multiply(unitPrice, units.quantity) === negate(gross);
  return { is: "exchange", units, unitPrice: isExact ? unitPrice : undefined };
}

function effectOf(row: Transaction, kind: TransactionKind, gross: Decimal): Effect {
  const { symbol, assetClass } = row;
  const quantity = toDecimal(row.quantity) ?? "0";
  const units = symbol && quantity !== "0" ? { symbol, quantity } : undefined;
  const isPaidFor = signOf(gross) !== signOf(quantity);
  switch (kind) {
    case "trade":
    case "exercise":
    case "assignment":
    case "expiry":
      if (assetClass === "future") return { is: "result", units };
      // Some brokers list these only when they are closed, so their quantities do not add up to a holding.
      if (assetClass === "cfd" || assetClass === "forex") return { is: "result" };
      if (!units) return kind !== "trade" && gross !== "0" ? { is: "result" } : unclear("has no symbol or quantity");
      if (isPaidFor && isWorth(gross, units, row)) return exchange(gross, units, row);
      // An option that is exercised can carry the strike as its price.
      return kind !== "trade" && gross === "0" ? exchange(gross, units, row) : unclear("is not worth its amount");
    case "split":
    case "corporate_action":
      return units && gross !== "0" && isPaidFor ? exchange(gross, units, row) : { is: "movement", units };
    case "dividend":
      // Beside cash, a quantity is the holding that earned it.
      return { is: "movement", units: gross === "0" ? units : undefined };
    case "deposit":
    case "withdrawal":
    case "transfer":
      return { is: "movement", units };
    case "other":
      return unclear("is of no known kind");
    default:
      return { is: "movement" };
  }
}

export function entryOf(row: IdentifiedRow): Entry {
  const kind = row.kind ?? row.type;
  const told = toDecimal(row.amount);
  if (told === undefined || (!row.currency && told !== "0")) {
    const effect = effectOf(row, kind, "0");
    const isFuture = effect.is === "result" && effect.units;
    const reason = told === undefined ? "has no amount" : "has no currency";
    // A future's trade moves no cash but its charges, so it is whole without an amount.
    return {
      row,
      kind,
      amount: "0",
      fee: "0",
      tax: "0",
      gross: "0",
      effect: isFuture && !told ? effect : unclear(reason),
    };
  }
  const [fee = "0", tax = "0"] = row.currency ? [row.fee, row.tax].map(toDecimal) : [];
  const gross = add(told, add(fee, tax));
  return { row, kind, amount: told, fee, tax, gross, effect: effectOf(row, kind, gross) };
}

/** The symbols of which more left an account than came into it. */
export function oversold(entries: readonly Entry[]): string[] {
  const held = new Map<string, Units>();
  for (const { row, effect } of entries) {
    if (!effect.units) continue;
    const { symbol, quantity } = effect.units;
    const key = JSON.stringify([row.accountId, symbol]);
    held.set(key, { symbol, quantity: add(held.get(key)?.quantity ?? "0", quantity) });
  }
  return [...new Set([...held.values()].filter(({ quantity }) => signOf(quantity) < 0).map(({ symbol }) => symbol))];
}
