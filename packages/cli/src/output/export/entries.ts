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
  | { readonly is: "unclear"; readonly reason: string; readonly units?: Units | undefined };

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

function unitsOf({ symbol, quantity: given }: Transaction): Units | undefined {
  const quantity = toDecimal(given) ?? "0";
  return symbol && quantity !== "0" ? { symbol, quantity } : undefined;
}

/** Whether the cash can be what the units cost. It is not where a broker gives only the profit of a closed position. */
function isWorth(gross: Decimal, { quantity }: Units, row: Transaction): boolean {
  const { price, multiplier, assetClass, exchangeRate, currency } = row;
  // A contract that is settled in cash has no price, and a bond's is in percent.
  const isScaleUnknown = assetClass === "bond" || (assetClass === "option" && !multiplier);
  if (!Number(price) || isScaleUnknown) return true;
  const value = Math.abs(Number(quantity) * Number(price) * Number(multiplier ?? 1));
  const rate = Number(exchangeRate?.rate ?? 1);
  // A price may be in another currency, in pence, or for one share of an option that is not marked as one.
  const scales = [1, rate, 1 / rate, ...(currency === "GBP" ? [0.01] : []), ...(assetClass || multiplier ? [] : [100])];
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
  const { assetClass } = row;
  const units = unitsOf(row);
  const isPaidFor = signOf(gross) !== signOf(units?.quantity ?? "0");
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

/** The units of such a row still count, so that holdings come out right. */
function effectWithoutCash(row: Transaction, kind: TransactionKind): Effect {
  const { is, units: moved } = effectOf({ ...row, price: undefined }, kind, "0");
  const units = kind === "dividend" ? undefined : moved;
  if (row.amount !== undefined) return { is: "unclear", reason: "has no currency", units };
  // Nothing is paid for a future.
  return is === "result" && units ? { is, units } : { is: "unclear", reason: "has no amount", units };
}

export function entryOf(row: IdentifiedRow): Entry {
  const kind = row.kind ?? row.type;
  const amount = toDecimal(row.amount);
  if (amount === undefined || (!row.currency && amount !== "0")) {
    return { row, kind, amount: "0", fee: "0", tax: "0", gross: "0", effect: effectWithoutCash(row, kind) };
  }
  const [fee = "0", tax = "0"] = row.currency ? [row.fee, row.tax].map(toDecimal) : [];
  const gross = add(amount, add(fee, tax));
  return { row, kind, amount, fee, tax, gross, effect: effectOf(row, kind, gross) };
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
