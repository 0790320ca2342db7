import { BrokerError, type Instrument, parseCsv, unlessZero } from "../../../kit/index.js";
import { describe, isCashMarket, underlyingOf } from "./symbols.js";

const COLUMNS = [
  "instrument_token",
  "exchange_token",
  "tradingsymbol",
  "name",
  "last_price",
  "expiry",
  "strike",
  "tick_size",
  "lot_size",
  "instrument_type",
  "segment",
  "exchange",
] as const;

/** A row of Zerodha's list of instruments, as text. */
export type ListRow = Record<(typeof COLUMNS)[number], string>;
export type Listing = Instrument<ListRow>;

function toListing(raw: ListRow): Listing {
  const { instrumentId: id, ...terms } = describe(raw);
  const { exchange, tradingsymbol, name, instrument_type: type } = raw;
  const sizes = { tickSize: unlessZero(raw.tick_size), lotSize: unlessZero(raw.lot_size) };
  const listing = { id, ...terms, name: name || undefined, exchange, ...sizes, raw };
  if (raw.segment === "INDICES") return { ...listing, assetClass: "index" };
  if (isCashMarket(exchange) || !raw.expiry) return listing;
  // Older lists leave a derivative's name empty. Its symbol has the root before the year.
  const underlying = underlyingOf(exchange, name || tradingsymbol.replace(/(?<=.)\d\d.*/, ""));
  const right = type === "CE" ? "call" : type === "PE" ? "put" : undefined;
  return { ...listing, underlying, expiry: raw.expiry, strike: right && unlessZero(raw.strike), right };
}

/** By symbol, in capitals. */
export function parseList(text: string): Map<string, Listing> {
  const [header = [], ...lines] = parseCsv(text);
  const places = COLUMNS.map((name) => [name, header.indexOf(name)] as const);
  if (places.some(([, place]) => place < 0) || lines.some((line) => line.length < header.length))
    throw new BrokerError("invalid_reply", "The list of instruments lacks a column, or is cut off");
  const listings = lines.map((line) =>
    toListing(Object.fromEntries(places.map(([name, place]) => [name, line[place]])) as ListRow),
  );
  return new Map(listings.map((listing) => [listing.symbol.toUpperCase(), listing]));
}
