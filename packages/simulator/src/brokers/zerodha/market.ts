import {
  DAY,
  type DepthLevel,
  type Guard,
  type Instrument,
  type Kit,
  MINUTE,
  Reply,
  type Request,
} from "../../kit/index.js";
import type { Zerodha } from "./context.js";
import { limited } from "./limits.js";
import { byToken, namesOf, rootOf, tokenOf } from "./listings.js";
import { demand, type Fields, INDIA_OFFSET, midnightBefore, ok, stamp } from "./wire.js";

const HEADER =
  "instrument_token,exchange_token,tradingsymbol,name,last_price,expiry,strike,tick_size,lot_size,instrument_type,segment,exchange";
/** The most days that one request may span, by the minutes of a candle. */
const SPANS = new Map([
  [1, 60],
  [3, 100],
  [5, 100],
  [10, 100],
  [15, 200],
  [30, 200],
  [60, 400],
  [1440, 2000],
]);

function lineOf({ market }: Kit, instrument: Instrument): string {
  const { id, kind, option, future, lotSize = 1 } = instrument;
  const { exchange, tradingsymbol } = namesOf(instrument);
  const root = option?.underlying.symbol ?? future?.root;
  const name = `"${(root ? rootOf(root) : instrument.name).replaceAll('"', '""')}"`;
  const type = option ? (option.right === "call" ? "CE" : "PE") : future ? "FUT" : "EQ";
  const segment = kind === "index" ? "INDICES" : root ? `${exchange}-${option ? "OPT" : "FUT"}` : exchange;
  const sizes = kind === "index" ? [0, 0] : [market.tickSizeOf(instrument), lotSize];
  return [
    tokenOf(instrument),
    id,
    tradingsymbol,
    name,
    0,
    (option ?? future)?.expiry,
    option?.strike ?? 0,
    ...sizes,
    type,
    segment,
    exchange,
  ].join();
}

function listOf(kit: Kit, exchange: string | undefined): Reply {
  const { market } = kit;
  const hasOptions = ({ symbol, kind }: Instrument): boolean =>
    symbol.startsWith("NSE:") && (kind === "index" || market.symbols.includes(symbol));
  if (exchange === undefined || exchange === "NFO")
    for (const each of market.instruments.filter(hasOptions)) market.options(each);
  const listed = market.instruments.filter((each) => exchange === undefined || namesOf(each).exchange === exchange);
  return new Reply(200, `${[HEADER, ...listed.map((each) => lineOf(kit, each))].join("\n")}\n`, {
    "content-type": "text/csv",
  });
}

function quoteOf({ market }: Kit, instrument: Instrument, detail: string): Fields {
  const { last, lastSize, open, high, low, previousClose, volume, time } = market.quote(instrument);
  const least = { instrument_token: tokenOf(instrument), last_price: last };
  if (detail === "/ltp") return least;
  const day = { ...least, ohlc: { open, high, low, close: previousClose } };
  if (detail === "/ohlc") return day;
  const timed = { ...day, timestamp: stamp(time), net_change: 0 };
  if (instrument.kind === "index") return timed;
  const { bids, asks } = market.depth(instrument);
  const side = (levels: readonly DepthLevel[]): DepthLevel[] =>
    Array.from({ length: 5 }, (_, index) => levels[index] ?? { price: 0, quantity: 0, orders: 0 });
  return {
    ...timed,
    last_trade_time: stamp(time),
    last_quantity: lastSize,
    volume,
    oi: 0,
    depth: { buy: side(bids), sell: side(asks) },
  };
}

function candlesOf(kit: Kit, { params, query }: Request): unknown[] {
  const instrument = byToken(kit, Number(params.instrument_token));
  const minutes =
    params.interval === "day" ? 1440 : Number(/^(\d*)minute$/.exec(String(params.interval))?.[1]?.padStart(1, "1"));
  const [from = NaN, to = NaN] = ["from", "to"].map(
    (name) => Date.parse(`${query.get(name)?.replace(" ", "T")}Z`) - INDIA_OFFSET,
  );
  const [step, days] = [minutes * MINUTE, SPANS.get(minutes)];
  demand(instrument && days && from <= to, "The token, the interval or the range is not valid");
  demand(to - from <= days * DAY, `The range is over the limit of ${days} days`);
  // A day's candle has the time of its midnight in India.
  const isDaily = step === DAY;
  return kit.market
    .candles(instrument, { from, to: to + (isDaily ? DAY : 1), step, limit: Infinity })
    .map((candle) => ({ ...candle, time: isDaily ? midnightBefore(candle.time) : candle.time }))
    .filter(({ time }) => time >= from && time <= to)
    .map(({ time, open, high, low, close, volume }) => [
      ...[`${stamp(time).replace(" ", "T")}+0530`, open, high, low, close, volume],
      ...(query.get("oi") === "1" ? [0] : []),
    ]);
}

export function addMarketRoutes({ kit, admitted, auth, settings }: Zerodha): void {
  const paid: Guard = () =>
    demand(settings.plan !== "free", "The app lacks permission for that call", "PermissionException", 403);
  const lists = kit.routes.under("", (request) => auth.admit(request, true), limited(kit, "general"));
  lists.read("GET /instruments", () => listOf(kit, undefined));
  lists.read("GET /instruments/{exchange}", ({ params }) => listOf(kit, params.exchange));

  const quoting = admitted.under("", paid, limited(kit, "quotes"));
  for (const detail of ["", "/ohlc", "/ltp"]) {
    quoting.read(`GET /quote${detail}`, ({ query }) => {
      const symbols = query.getAll("i");
      demand(symbols.length > 0 && symbols.length <= (detail ? 1000 : 500), "There are no instruments, or too many");
      const known = symbols.flatMap((symbol) => kit.market.bySymbol(symbol) ?? []);
      return ok(Object.fromEntries(known.map((instrument) => [instrument.symbol, quoteOf(kit, instrument, detail)])));
    });
  }
  admitted
    .under("", paid, limited(kit, "candles"))
    .read("GET /instruments/historical/{instrument_token}/{interval}", (request) =>
      ok({ candles: candlesOf(kit, request) }),
    );
}
