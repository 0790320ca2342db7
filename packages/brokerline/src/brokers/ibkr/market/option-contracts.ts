import { type Decimal, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { OptionContract } from "../../../model/market.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { find, type Listing, noneIfNotFound } from "./instruments.js";
import { dayOf, rightOf } from "./terms.js";

export type OptionRow = Schemas["SecDefInfoResponse"];

/** IBKR lists months, then a month's strikes, then the contracts at one strike: a call for each strike. */
export interface OptionMonth {
  strikes(): Promise<Decimal[]>;
  contractsAt(strikes: readonly Decimal[]): Promise<OptionContract<OptionRow>[]>;
}

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/** `JAN27` is `2027-01`. */
const monthOf = (name: string): string =>
  `20${name.slice(3)}-${String(MONTHS.indexOf(name.slice(0, 3)) + 1).padStart(2, "0")}`;

/** An option on a future is filed under its future's month, which can be the one after its own. */
function monthsFor(names: readonly string[], expiry: string | undefined, isOnFuture: boolean): string[] {
  // A month stays listed for a while after its last expiry.
  if (expiry === undefined) return names.slice(0, 2);
  const wanted = expiry.slice(0, 7);
  return isOnFuture
    ? names.filter((name) => monthOf(name) >= wanted).slice(0, 2)
    : names.filter((name) => monthOf(name) === wanted);
}

function toContract(raw: OptionRow): OptionContract<OptionRow> {
  return {
    id: String(raw.conid),
    right: rightOf(raw.right) ?? "call",
    strike: toDecimal(raw.strike) ?? "",
    expiry: dayOf(raw.maturityDate) ?? "",
    multiplier: unlessZero(raw.multiplier),
    raw,
  };
}

/** The months that may hold `expiry`, or without one the earliest expiry. */
export async function optionMonths(
  parts: Parts,
  { id: conid, symbol }: Listing,
  expiry: string | undefined,
  signal?: AbortSignal,
): Promise<OptionMonth[]> {
  const { transport } = parts;
  // The search is also the pre-flight, without which there are no strikes.
  const sections = (await find(parts, symbol, false, signal)).find(({ id }) => id === conid)?.raw.sections;
  const sectype = sections?.some(({ secType }) => secType === "OPT") ? "OPT" : "FOP";
  const section = sections?.find(({ secType }) => secType === sectype);
  // The default is SMART, on which only American options are listed.
  const exchanges = section?.exchange?.split(";") ?? [];
  const exchange = exchanges.includes("SMART") ? undefined : exchanges[0] || undefined;
  return monthsFor(section?.months?.split(";") ?? [], expiry, sectype === "FOP").map((month) => {
    const query = { conid, sectype, month, exchange } as const;
    const rowsAt = (strike: Decimal): Promise<OptionRow | OptionRow[]> =>
      transport.call("getContractInfo", { query: { ...query, strike }, signal }).catch(noneIfNotFound);
    return {
      async strikes() {
        const { call, put } = await transport.call("getContractStrikes", { query, signal });
        return [...rowsOf(call, "strikes"), ...rowsOf(put, "strikes")].flatMap((strike) => toDecimal(strike) ?? []);
      },
      contractsAt: async (strikes) => (await Promise.all(strikes.map(rowsAt))).flat().map(toContract),
    };
  });
}
