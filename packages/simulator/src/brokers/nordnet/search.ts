import type { Instrument, Kit, Request } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";
import type { Nordnet } from "./context.js";
import { identityOf, isinOf, isTradable, tradableOf } from "./listings.js";
import { badParameter, NO_CONTENT, wholeNumber } from "./replies.js";

const NO_RESULTS = { results: [], rows: 0, total_hits: 0 };
const ATTRIBUTES = [{ id: "name", name: "Name", filterable: false, returnable: true, sortable: true }];

const GROUPS = new Map([
  ["EQUITY", "Shares"],
  ["ETF", "Exchange-traded funds"],
  ["FUND", "Funds"],
  ["DERIVATIVES", "Derivatives"],
  ["OTHER", "Other"],
]);

function groupOf(instrument: Instrument): string {
  if (instrument.kind === "fund") return isTradable(instrument) ? "ETF" : "FUND";
  if (instrument.kind === "bond") return "OTHER";
  return instrument.kind === "stock" ? "EQUITY" : "DERIVATIVES";
}

const priced = (price: number): object => ({ price, decimals: 2 });

function windowOf({ query }: Request, defaultLimit: number): { limit: number; offset: number } {
  return {
    limit: wholeNumber("limit", query.get("limit"), defaultLimit),
    offset: wholeNumber("offset", query.get("offset"), 0),
  };
}

function listRow(kit: Kit, instrument: Instrument): object {
  const { bid, ask, last, previousClose, volume, time } = kit.market.quote(instrument);
  const prices = { bid: priced(bid), ask: priced(ask), last: priced(last), close: priced(previousClose) };
  return {
    instrument_info: { ...identityOf(instrument), isin: isinOf(instrument), is_tradable: true },
    market_info: tradableOf(instrument),
    price_info: { ...prices, turnover_volume: volume, tick_timestamp: time, realtime: true },
  };
}

/** Options are found by the start of their names, once that goes beyond their underlying's. */
function seriesNamed({ market }: Kit, text: string): Instrument[] {
  const goesBeyond = (symbol: string): boolean => text.slice(0, -1).startsWith(symbol.replaceAll(" ", ""));
  const underlyings = market.symbols.filter(goesBeyond).map((symbol) => market.require(symbol));
  return underlyings.flatMap((each) => market.options(each)).filter(({ symbol }) => symbol.startsWith(text));
}

function mainSearch(kit: Kit, request: Request): unknown {
  const text = request.query.get("query");
  if (!text) throw badParameter("query");
  const { limit, offset } = windowOf(request, 5);
  const hits = [
    ...new Set([
      ...kit.market.listings(text.toUpperCase()),
      ...kit.market.search(text),
      ...seriesNamed(kit, text.toUpperCase()),
    ]),
  ];
  const found = hits.filter(({ kind }) => kind !== "index");
  if (found.length === 0 || !/^(ALL|INSTRUMENTS)/.test(request.query.get("search_space") ?? "ALL")) return NO_CONTENT;
  const hitOf = (instrument: Instrument): object => ({
    instrument_id: instrument.id,
    display_name: instrument.name,
    display_symbol: instrument.symbol,
    currency: instrument.currency,
    market_info: isTradable(instrument) ? tradableOf(instrument) : undefined,
    last_price: priced(kit.market.quote(instrument).last),
  });
  // Each group is paged by itself.
  return [...new Set(found.map(groupOf))].map((group) => {
    const members = found.filter((instrument) => groupOf(instrument) === group);
    const results = members.slice(offset, offset + limit).map(hitOf);
    return {
      display_group_type: group,
      display_group_description: GROUPS.get(group),
      results,
      limit,
      offset,
      total: members.length,
    };
  });
}

function stockList(kit: Kit, request: Request): object {
  const { limit, offset } = windowOf(request, 50);
  const direction = request.query.get("sort_order") === "desc" ? -1 : 1;
  const stocks = kit.market
    .search(request.query.get("free_text_search") ?? "")
    .filter(({ kind }) => kind === "stock")
    .sort((a, b) => direction * (a.name < b.name ? -1 : 1));
  // Nordnet may send up to twice the limit. Here the first page does.
  const page = stocks.slice(offset, offset + (offset === 0 ? 2 : 1) * limit);
  return { results: page.map((stock) => listRow(kit, stock)), rows: page.length, total_hits: stocks.length };
}

function optionPairs(kit: Kit, { query }: Request): object {
  const expiry = isoDate(wholeNumber("expire_date", query.get("expire_date")));
  const listings = kit.market.listings(query.get("underlying_symbol") ?? "");
  const underlying = listings.find(({ currency }) => currency === query.get("currency"));
  const options = underlying ? kit.market.options(underlying).filter(({ option }) => option.expiry === expiry) : [];
  const results = [...new Set(options.map(({ option }) => option.strike))].map((strike) => {
    const [call, put] = options.filter(({ option }) => option.strike === strike).map((each) => listRow(kit, each));
    return { strike_price: strike, call_option: call, put_option: put };
  });
  return { results, rows: results.length, total_hits: results.length };
}

export function addSearchRoutes({ kit, api }: Nordnet): void {
  api.read("GET /main_search", (request) => mainSearch(kit, request));
  api.read("GET /instrument_search/attributes", () => ({
    attributes: ATTRIBUTES,
    attributes_count: ATTRIBUTES.length,
  }));
  api.read("GET /instrument_search/query/stocklist", (request) => stockList(kit, request));
  api.read("GET /instrument_search/query/optionlist/pairs", (request) => optionPairs(kit, request));
  // The simulated market has no leveraged products.
  api.read("GET /instrument_search/query/bullbearlist", () => NO_CONTENT);
  api.read("GET /instrument_search/query/minifuturelist", () => NO_RESULTS);
  api.read("GET /instrument_search/query/unlimitedturbolist", () => NO_RESULTS);
}
