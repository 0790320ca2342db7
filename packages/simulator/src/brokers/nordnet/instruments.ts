import { DAY, HOUR, type Instrument, type Kit, type Request } from "../../kit/index.js";
import { commaList, isoDate } from "../../kit/internal.js";
import type { Nordnet } from "./context.js";
import { byTradable, instrumentRow, isinOf, tradableOf } from "./listings.js";
import { badParameter, NO_CONTENT, orNoContent, wholeNumber } from "./replies.js";

const ORDER_TYPES = ["LIMIT", "FAK", "FOK", "STOP_LIMIT", "STOP_TRAILING", "OCO"].map((type) => ({ type, name: type }));
const NO_LEVERAGES = {
  currencies: [],
  expiration_dates: [],
  instrument_group_types: [],
  instrument_types: [],
  market_view: [],
  issuers: [],
  no_of_instruments: 0,
};

function lastTrades(kit: Kit, instrument: Instrument): object[] {
  const { last: price, lastSize: volume, volume: total, time } = kit.market.quote(instrument);
  const { market_id } = tradableOf(instrument);
  return [{ market_id, price, volume, trade_id: String(total), trade_timestamp: time, tick_timestamp: time }];
}

function calendar(now: number): object[] {
  const midnight = now - (now % DAY);
  return [{ date: isoDate(now), open: midnight + 8 * HOUR, close: midnight + 16.5 * HOUR }];
}

export function addInstrumentRoutes({ kit, api }: Nordnet): void {
  const { market } = kit;
  const rowOf = (instrument: Instrument): object => instrumentRow(kit, instrument);
  const byKey = (key: string): Instrument | undefined => byTradable(kit, ...(key.split(":") as [string, string]));
  const byIsin = (key: string): Instrument | undefined =>
    market.instruments.find((each) => key === `${isinOf(each)}:${each.currency}:${tradableOf(each).market_id}`);
  const byId = (id: string): Instrument | undefined => market.byId(wholeNumber("instrument_id", id));
  const each =
    (parameter: string, find: typeof byKey, row: (instrument: Instrument) => object) =>
    ({ params }: Request): unknown =>
      orNoContent(
        commaList(params[parameter])
          .flatMap((key) => find(key) ?? [])
          .map(row),
      );

  api.read("GET /instruments/{instrument_id}", each("instrument_id", byId, rowOf));
  api.read("GET /instruments/lookup/{lookup_type}/{lookup}", (request) => {
    const type = request.params.lookup_type;
    if (type !== "market_id_identifier" && type !== "isin_code_currency_market_id") throw badParameter("lookup_type");
    return each("lookup", type === "market_id_identifier" ? byKey : byIsin, rowOf)(request);
  });
  api.read(
    "GET /instruments/validation/suitability/{instrument_id}",
    each("instrument_id", byId, ({ id }) => ({ instrument_id: id, eligible: true })),
  );
  api.read(
    "GET /instruments/{instrument_id}/trades",
    each("instrument_id", byId, (found) => ({ instrument_id: found.id, trades: lastTrades(kit, found) })),
  );
  api.read("GET /instruments/underlyings/{derivative_type}/{currency}", ({ params }) => {
    if (params.derivative_type === "leverage") return NO_CONTENT;
    if (params.derivative_type !== "option_pair") throw badParameter("derivative_type");
    const known = market.symbols.map((symbol) => market.require(symbol));
    return orNoContent(known.filter(({ currency }) => currency === params.currency).map(rowOf));
  });
  api.read("GET /instruments/{instrument_id}/leverages", () => NO_CONTENT);
  api.read("GET /instruments/{instrument_id}/leverages/filters", () => NO_LEVERAGES);

  const perTradable = (fields: (instrument: Instrument) => object): ((request: Request) => unknown) =>
    each("tradables", byKey, (found) => ({ ...tradableOf(found), ...fields(found) }));
  api.read(
    "GET /tradables/info/{tradables}",
    perTradable(() => ({ iceberg: true, calendar: calendar(kit.clock.now()), order_types: ORDER_TYPES })),
  );
  api.read(
    "GET /tradables/trades/{tradables}",
    perTradable((found) => ({ trades: lastTrades(kit, found) })),
  );
  api.read(
    "GET /tradables/validation/suitability/{tradables}",
    perTradable(() => ({ eligible: true })),
  );
}
