import {
  DAY,
  type Instrument,
  type Kit,
  multiplierOf,
  NEW_YORK_HOURS,
  nextBell,
  type OptionInstrument,
  type Router,
} from "../../../kit/index.js";
import { commaList, isoDate } from "../../../kit/internal.js";
import { inNewYork, iso, malformed, pageOf, refusal, sizeIn, text, timeIn } from "../wire.js";
import { assetIdOf, classOf, findAsset } from "./listings.js";

export function assetRow(kit: Kit, instrument: Instrument): object {
  const { symbol, name, exchange, kind, lotSize = 1 } = instrument;
  const isShare = kind !== "crypto";
  const steps = {
    min_order_size: text(lotSize),
    min_trade_increment: text(lotSize),
    price_increment: text(kit.market.tickSizeOf(instrument)),
  };
  return {
    ...{ id: assetIdOf(instrument), class: classOf(instrument), exchange, symbol, name, status: "active" },
    ...{ tradable: true, fractionable: true, marginable: isShare, shortable: isShare, easy_to_borrow: isShare },
    attributes: isShare ? ["has_options"] : [],
    ...(!isShare && steps),
  };
}

function contractRow(contract: OptionInstrument): Record<string, unknown> {
  const { underlying, expiry, strike, right } = contract.option;
  const size = text(multiplierOf(contract));
  return {
    ...{ id: assetIdOf(contract), symbol: contract.symbol, name: contract.name, status: "active", tradable: true },
    ...{ expiration_date: expiry, type: right, style: "american", strike_price: text(strike), multiplier: size, size },
    root_symbol: contract.symbol.slice(0, -15),
    underlying_symbol: underlying.symbol,
    underlying_asset_id: assetIdOf(underlying),
    open_interest: contract.id % 7 === 0 ? null : String(contract.id % 900),
  };
}

/** The filters that the list of contracts and the chain share. */
export function optionsOn(kit: Kit, symbol: string, query: URLSearchParams): OptionInstrument[] {
  const underlying = kit.market.bySymbol(symbol);
  if (underlying?.kind !== "stock") return [];
  const bounds = (name: string): (string | null)[] =>
    ["_gte", "_lte"].map((end) => query.get(name + end) ?? query.get(name));
  const [[first, last], [lowest, highest]] = [bounds("expiration_date"), bounds("strike_price")];
  return kit.market.options(underlying).filter(({ option: { expiry, strike, right } }) => {
    const isInStrikes = strike >= Number(lowest ?? 0) && strike <= Number(highest ?? strike);
    return (
      expiry >= (first ?? expiry) && expiry <= (last ?? expiry) && isInStrikes && (query.get("type") ?? right) === right
    );
  });
}

function listContracts(kit: Kit, query: URLSearchParams): object {
  const now = kit.clock.now();
  const isDated = [...query.keys()].some((name) => name.startsWith("expiration_date"));
  const weekend = isoDate(now + (6 - new Date(now).getUTCDay()) * DAY);
  const found = commaList(query.get("underlying_symbols"))
    .flatMap((symbol) => optionsOn(kit, symbol, query))
    .filter(({ option }) => isDated || option.expiry <= weekend)
    .map(contractRow);
  // What a corporate action leaves behind: the same terms under another root.
  const adjusted = (kit.isRealistic ? found.slice(0, 18) : []).map((row) => {
    const root_symbol = `${row.root_symbol}1`;
    return { ...row, root_symbol, symbol: root_symbol + String(row.symbol).slice(-15), tradable: false };
  });
  const { rows, next_page_token } = pageOf(
    [...adjusted, ...found],
    query,
    sizeIn(query, "limit", 100, 10_000, malformed),
  );
  return { option_contracts: rows, next_page_token };
}

function calendar(from: number, to: number): object[] {
  const days: object[] = [];
  for (
    let open = nextBell(NEW_YORK_HOURS, "open", from);
    open < to + DAY;
    open = nextBell(NEW_YORK_HOURS, "open", open)
  ) {
    const settlement_date = isoDate(nextBell(NEW_YORK_HOURS, "open", open));
    days.push({
      date: inNewYork(open).slice(0, 10),
      open: "09:30",
      close: "16:00",
      session_open: "0400",
      session_close: "2000",
      settlement_date,
    });
  }
  return days;
}

export function addAssetRoutes(kit: Kit, router: Router): void {
  const { market, clock } = kit;
  router.read("GET /v2/assets", ({ query }) =>
    market.instruments
      .filter(
        (each) => classOf(each) === (query.get("asset_class") ?? "us_equity") && query.get("status") !== "inactive",
      )
      .map((each) => assetRow(kit, each)),
  );
  router.read("GET /v2/assets/{name}", ({ params }) => {
    const found = findAsset(kit, params.name);
    return found && !found.option ? assetRow(kit, found) : refusal(404, "asset not found");
  });
  router.read("GET /v2/options/contracts", ({ query }) => listContracts(kit, query));
  router.read("GET /v2/options/contracts/{name}", ({ params }) => {
    const found = findAsset(kit, params.name);
    return found?.option ? contractRow(found as OptionInstrument) : refusal(404, "option contract not found");
  });
  router.read("GET /v2/clock", () => ({
    timestamp: iso(clock.now()),
    is_open: market.isOpen(),
    next_open: iso(market.nextOpen()),
    next_close: iso(market.nextClose()),
  }));
  router.read("GET /v2/calendar", ({ query }) => {
    const from = timeIn(query, "start", malformed) ?? clock.now();
    return calendar(from, Math.min(timeIn(query, "end", malformed) ?? from + 30 * DAY, from + 3660 * DAY));
  });
}
