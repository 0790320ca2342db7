import type { Instrument, Kit, Router } from "../../../kit/index.js";
import { commaList, round } from "../../../kit/internal.js";
import { cusipOf, isFund, problem } from "../wire.js";
import { assetTypeOf } from "./listings.js";

const MOST_MOVERS = 10;

function instrumentRow(instrument: Instrument): object {
  const { symbol, name, exchange } = instrument;
  const assetType = isFund(instrument) ? "ETF" : assetTypeOf(instrument);
  return { cusip: cusipOf(instrument), symbol, description: name, exchange, assetType };
}

/** Of a pattern, only literal text and `.*` are understood, so that no request can make the simulator spin. */
function fits(pattern: string, text: string): boolean {
  const [first = "", ...rest] = pattern.split(".*");
  if (rest.length === 0) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const piece of rest) at = at < 0 || !text.includes(piece, at) ? -1 : text.indexOf(piece, at) + piece.length;
  return at >= 0 && text.endsWith(rest.at(-1) ?? "");
}

function matcher(projection: string | null, query: string): (instrument: Instrument) => boolean {
  if (projection === "symbol-search" || projection === "fundamental")
    return ({ symbol }) => commaList(query).includes(symbol);
  if (projection === "desc-search") return ({ name }) => name.toUpperCase().includes(query);
  if (projection === "search") return ({ symbol, name }) => `${symbol} ${name}`.toUpperCase().includes(query);
  if (projection === "symbol-regex") return ({ symbol }) => fits(query, symbol);
  if (projection === "desc-regex") return ({ name }) => fits(query, name.toUpperCase());
  throw problem(400, "There is no such projection");
}

/** The top of the well-known stocks. The streamer's screeners have the same rows. */
export function moverRows({ market }: Kit, sort: string | null | undefined): object[] {
  const quotes = market.symbols.map((symbol) => market.quote(market.require(symbol)));
  const totalVolume = quotes.reduce((sum, { volume }) => sum + volume, 0);
  const rows = quotes.map(({ instrument, last, previousClose, volume }) => ({
    symbol: instrument.symbol,
    description: instrument.name,
    lastPrice: last,
    netChange: round(last - previousClose),
    netPercentChange: round(last / previousClose - 1, 6),
    marketShare: round((100 * volume) / totalVolume),
    totalVolume,
    volume,
    trades: Math.ceil(volume / 300),
  }));
  const direction = sort === "PERCENT_CHANGE_DOWN" ? -1 : 1;
  const field = sort?.startsWith("PERCENT") ? "netPercentChange" : "volume";
  return rows.sort((a, b) => direction * (b[field] - a[field])).slice(0, MOST_MOVERS);
}

export function addInstrumentRoutes(kit: Kit, router: Router): void {
  router.read("GET /instruments", ({ query }) => {
    const projection = query.get("projection");
    const found = kit.market.search("").filter(matcher(projection, (query.get("symbol") ?? "").toUpperCase()));
    const instruments = found.map((instrument) => {
      const { symbol, price } = instrument;
      const fundamental = {
        symbol,
        high52: round(price * 1.2),
        low52: round(price * 0.8),
        peRatio: 25,
        eps: price / 25,
      };
      return { ...instrumentRow(instrument), ...(projection === "fundamental" && { fundamental }) };
    });
    return instruments.length > 0 ? { instruments } : {};
  });
  router.read("GET /instruments/{cusip}", ({ params }) => {
    const found = kit.market.instruments.find((instrument) => cusipOf(instrument) === params.cusip);
    return found ? { instruments: [instrumentRow(found)] } : problem(404, "There is no such CUSIP");
  });
  router.read("GET /movers/{index}", ({ query }) => ({ screeners: moverRows(kit, query.get("sort")) }));
}
