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
  /** Such as `JAN27`. */
  readonly name: string;
  strikes(): Promise<Decimal[]>;
  contractsAt(strikes: readonly Decimal[]): Promise<OptionContract<OptionRow>[]>;
}

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/** `2027-01-15` is in `JAN27`. */
export const monthOf = (day: string): string => `${MONTHS[Number(day.slice(5, 7)) - 1]}${day.slice(2, 4)}`;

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

/** Earliest first. */
export async function optionMonths(
  parts: Parts,
  { id: conid, symbol }: Listing,
  signal?: AbortSignal,
): Promise<OptionMonth[]> {
  const { transport } = parts;
  // The search is also the pre-flight, without which there are no strikes.
  const sections = (await find(parts, symbol, false, signal)).find(({ id }) => id === conid)?.raw.sections;
  const section = sections?.find(({ secType }) => secType === "OPT");
  // The default is SMART, on which only American options are listed.
  const exchanges = section?.exchange?.split(";") ?? [];
  const exchange = exchanges.includes("SMART") ? undefined : exchanges[0] || undefined;
  return (section?.months?.split(";") ?? []).map((month) => {
    const query = { conid, sectype: "OPT", month, exchange } as const;
    const rowsAt = (strike: Decimal): Promise<OptionRow | OptionRow[]> =>
      transport.call("getContractInfo", { query: { ...query, strike }, signal }).catch(noneIfNotFound);
    return {
      name: month,
      async strikes() {
        const { call, put } = await transport.call("getContractStrikes", { query, signal });
        return [...rowsOf(call, "strikes"), ...rowsOf(put, "strikes")].flatMap((strike) => toDecimal(strike) ?? []);
      },
      contractsAt: async (strikes) => (await Promise.all(strikes.map(rowsAt))).flat().map(toContract),
    };
  });
}
