import { parseCsv } from "../../../core/csv.js";
import { BrokerError } from "../../../core/errors.js";
import { EXCHANGES } from "../options.js";
import { CURRENCY } from "../units.js";
import { type Listing, nameKey } from "./master.js";

export interface IndexListing extends Listing<Readonly<Record<string, string>>> {
  assetClass: "index";
}

/** Every name that an index goes by, in upper case. */
export function namesOf({ symbol, raw }: IndexListing): string[] {
  return [symbol, raw.INDEX_SYMBOL, raw.INDEX_NAME].map(nameKey).filter(Boolean);
}

export function readIndexes(csv: string): IndexListing[] {
  const [header = [], ...rows] = parseCsv(csv);
  const columns = header.map(nameKey);
  if (!columns.includes("EXCHANGE") || !columns.includes("INDEX_SYMBOL")) {
    throw new BrokerError("invalid_reply", "The reply holds no list of indices");
  }
  return rows.flatMap((row): IndexListing[] => {
    const raw = Object.fromEntries(columns.map((name, at) => [name, row[at]?.trim() ?? ""]));
    const exchange = EXCHANGES.find((each) => each === raw.EXCHANGE);
    const symbol = raw.ZANSKAR_INDEX_SYMBOL || raw.INDEX_SYMBOL;
    if (!exchange || !symbol) return [];
    const id = `${exchange}:${symbol}`;
    return [{ id, symbol, name: raw.INDEX_NAME || undefined, assetClass: "index", exchange, currency: CURRENCY, raw }];
  });
}
