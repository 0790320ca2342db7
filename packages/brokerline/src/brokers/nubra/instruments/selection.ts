import { nearestStrikes, noSuchExpiry } from "../../../client/option-chain.js";
import { BrokerError } from "../../../core/errors.js";
import { compare, type Decimal } from "../../../model/decimal.js";
import type { NubraInstrument } from "./master.js";

/** `week0` to `week4` are the first five expiries, `month` is the first month-end one; or a day, `YYYY-MM-DD`. */
export type Expiry = `week${0 | 1 | 2 | 3 | 4}` | "month" | `${number}-${number}-${number}`;

export interface Selection {
  /** Default: every expiry. */
  readonly expiry?: Expiry | readonly Expiry[] | undefined;
  /** In each expiry, keeps this many strikes: those nearest the underlying's previous close. Default: all. */
  readonly strikes?: number | undefined;
  /** `"both"`, the default, keeps only strikes that have a call and a put. */
  readonly side?: "call" | "put" | "both" | undefined;
}

export type OptionListing = NubraInstrument & { expiry: string; strike: Decimal; right: "call" | "put" };

const invalid = (message: string): BrokerError => new BrokerError("invalid_argument", message);

const isOption = (row: NubraInstrument): row is OptionListing =>
  row.assetClass === "option" && row.expiry !== undefined && row.strike !== undefined && row.right !== undefined;

/** Refuses a bad selection whether or not there is anything to select from. */
export function checkSelection({ expiry = [], strikes, side = "both" }: Selection): void {
  if (![expiry].flat().every((name) => /^(week[0-4]|month|\d{4}-\d\d-\d\d)$/.test(name))) {
    throw invalid("An expiry is week0 to week4, month, or a day written YYYY-MM-DD");
  }
  if (!["call", "put", "both"].includes(side)) throw invalid('`side` must be "call", "put" or "both"');
  nearestStrikes([], undefined, strikes);
}

/** The days on which options expire, earliest first. */
export function expiriesOf(family: readonly NubraInstrument[]): string[] {
  return [...new Set(family.filter(isOption).map(({ expiry }) => expiry))].sort();
}

function dayOf(name: Expiry, expiries: readonly string[]): string | undefined {
  if (name.startsWith("week")) return expiries[Number(name.slice(4))];
  if (name !== "month") return expiries.find((day) => day === name);
  const firstMonth = expiries[0]?.slice(0, 7);
  return expiries.findLast((day) => day.slice(0, 7) === firstMonth);
}

export function previousCloseOf(rows: readonly NubraInstrument[]): Decimal | undefined {
  return rows.find((row) => row.underlyingPreviousClose !== undefined)?.underlyingPreviousClose;
}

function onSide(options: readonly OptionListing[], side: Selection["side"] = "both"): OptionListing[] {
  if (side !== "both") return options.filter(({ right }) => right === side);
  const [calls, puts] = [onSide(options, "call"), onSide(options, "put")].map(
    (rows) => new Set(rows.map(({ strike }) => strike)),
  );
  return options.filter(({ strike }) => calls?.has(strike) && puts?.has(strike));
}

/** By expiry, then by strike, calls first. `family` is an asset's rows of the master. */
export function selectOptions(
  asset: string,
  family: readonly NubraInstrument[],
  selection: Selection,
): OptionListing[] {
  const [options, expiries] = [family.filter(isOption), expiriesOf(family)];
  if (options.length === 0) return [];
  const named = [selection.expiry ?? (expiries as Expiry[])].flat().map((name) => {
    const day = dayOf(name, expiries);
    if (day === undefined) throw noSuchExpiry(asset, expiries, name);
    return day;
  });
  return [...new Set(named)].sort().flatMap((day) => {
    const expiring = options.filter(({ expiry }) => expiry === day);
    // A commodity's options lie on a different future in each expiry, so their own figure comes first.
    const close = previousCloseOf(expiring) ?? previousCloseOf(family);
    if (close === undefined && selection.strikes !== undefined) {
      throw new BrokerError("not_found", `The master has no previous close of ${asset} to choose strikes by`, {
        nextStep: "Leave out `strikes`, or use `optionChain()`, which goes by the current price.",
      });
    }
    const sided = onSide(expiring, selection.side);
    const listedStrikes = sided.map(({ strike }) => strike);
    const kept = new Set(nearestStrikes(listedStrikes, close, selection.strikes));
    return sided
      .filter(({ strike }) => kept.has(strike))
      .sort((a, b) => compare(a.strike, b.strike) || a.right.localeCompare(b.right));
  });
}
