import {
  type CandleRange,
  DAY,
  HOUR,
  type Instrument,
  type Kit,
  MINUTE,
  type Reply,
  type Router,
  WEEK,
} from "../../../kit/index.js";
import { commaList } from "../../../kit/internal.js";
import { dataError, pageOf, sizeIn, timeIn } from "../wire.js";
import { optionsOn } from "./assets.js";
import { classOf, findAsset } from "./listings.js";
import { barRow, bookRow, minuteRow, newYorkMidnight, quoteRow, snapshotRow, tradeRow } from "./prices.js";

type AssetClass = ReturnType<typeof classOf>;

const FREE_DELAY_MS = 15 * MINUTE;
/** Alpaca's pages are often shorter than the limit. */
const REALISTIC_PAGE = 700;
const UNITS: Readonly<Record<string, number>> = {
  Min: MINUTE,
  T: MINUTE,
  Hour: HOUR,
  H: HOUR,
  Day: DAY,
  D: DAY,
  Week: WEEK,
  W: WEEK,
};
const PREFIXES = { us_equity: "/v2/stocks", us_option: "/v1beta1/options", crypto: "/v1beta3/crypto/us" } as const;

const invalid = (message: string): Reply => dataError(400, message);
const notInPlan = (assetClass: AssetClass): Reply =>
  dataError(
    403,
    assetClass === "us_option"
      ? "OPRA agreement is not signed"
      : "subscription does not permit querying recent SIP data",
  );

/** An unknown symbol is left out without a word. */
function askedFor(kit: Kit, query: URLSearchParams, assetClass: AssetClass): Instrument[] {
  const symbols = commaList(query.get("symbols"));
  if (symbols.length === 0) throw invalid("symbols is required");
  if (assetClass === "us_option" && symbols.length > 100) throw invalid("symbol limit is 100");
  return symbols.sort().flatMap((symbol) => {
    const found = findAsset(kit, symbol);
    return found?.symbol === symbol && classOf(found) === assetClass ? found : [];
  });
}

function stepOf(timeframe: string | null): CandleRange["step"] {
  if (timeframe === "1Month" || timeframe === "1M") return "month";
  const [, count, unit = ""] = /^([1-9]\d?)([A-Za-z]+)$/.exec(timeframe ?? "") ?? [];
  const step = Number(count) * (UNITS[unit] ?? Number.NaN);
  if (Number.isNaN(step)) throw invalid("invalid timeframe");
  return step;
}

function bars(kit: Kit, query: URLSearchParams, assetClass: AssetClass, isFree: boolean): object {
  const [now, step] = [kit.clock.now(), stepOf(query.get("timeframe"))];
  const isHeldBack = isFree && assetClass !== "crypto" && query.get("feed") !== "iex";
  const latest = isHeldBack ? now - FREE_DELAY_MS : now;
  const [from = now - (now % DAY), to = latest] = ["start", "end"].map((name) => timeIn(query, name, invalid));
  if (query.get("feed") === "delayed_sip") throw invalid("invalid feed");
  if (query.has("end") && to < from) throw invalid("end should not be before start");
  if (isHeldBack && to > latest) throw notInPlan(assetClass);
  const isDaily = (step === "month" || step >= DAY) && assetClass !== "crypto";
  const all = askedFor(kit, query, assetClass).flatMap((instrument) =>
    kit.market
      .candles(instrument, { from: isDaily ? from - DAY : from, to, step })
      .map((candle) => ({
        ...candle,
        symbol: instrument.symbol,
        time: isDaily ? newYorkMidnight(candle.time - (candle.time % DAY)) : candle.time,
      }))
      .filter(({ time }) => time >= from && time <= to),
  );
  if (query.get("sort") === "desc") all.reverse();
  const limit = sizeIn(query, "limit", 1000, 10_000, invalid);
  const { rows, next_page_token } = pageOf(all, query, kit.isRealistic ? Math.min(limit, REALISTIC_PAGE) : limit);
  const bySymbol: Record<string, object[]> = Object.fromEntries(rows.map(({ symbol }) => [symbol, []]));
  for (const row of rows) bySymbol[row.symbol]?.push(barRow(row));
  return { bars: bySymbol, next_page_token };
}

/** `open` needs no credentials, as the prices of coins do not. */
export function addDataRoutes(kit: Kit, guarded: Router, open: Router, isFree: boolean): void {
  const table = (instruments: readonly Instrument[], rowOf: (instrument: Instrument) => object): object =>
    Object.fromEntries(instruments.map((instrument) => [instrument.symbol, rowOf(instrument)]));
  const snapshot = (instrument: Instrument): object => snapshotRow(kit, instrument);
  function checkFeed(query: URLSearchParams, assetClass: AssetClass): void {
    if (isFree && ["sip", "opra"].includes(query.get("feed") ?? "")) throw notInPlan(assetClass);
  }
  function optionPage(options: readonly Instrument[], query: URLSearchParams): object {
    checkFeed(query, "us_option");
    const { rows, next_page_token } = pageOf(options, query, sizeIn(query, "limit", 100, 1000, invalid));
    return { snapshots: table(rows, snapshot), next_page_token };
  }

  for (const assetClass of ["us_equity", "us_option", "crypto"] as const) {
    const router = (assetClass === "crypto" ? open : guarded).under(PREFIXES[assetClass]);
    const latest = (query: URLSearchParams, rowOf: (instrument: Instrument) => object): object => {
      checkFeed(query, assetClass);
      return table(askedFor(kit, query, assetClass), rowOf);
    };
    router.read("GET /bars", ({ query }) => bars(kit, query, assetClass, isFree));
    router.read("GET /snapshots", ({ query }) => {
      if (assetClass === "us_option") return optionPage(askedFor(kit, query, assetClass), query);
      return assetClass === "crypto" ? { snapshots: latest(query, snapshot) } : latest(query, snapshot);
    });
    for (const [name, rowOf] of Object.entries({ quotes: quoteRow, trades: tradeRow, bars: minuteRow })) {
      if (name === "bars" && assetClass === "us_option") continue;
      router.read(assetClass === "crypto" ? `GET /latest/${name}` : `GET /${name}/latest`, ({ query }) => ({
        [name]: latest(query, (instrument) => rowOf(kit.market.quote(instrument))),
      }));
    }
  }
  guarded.read("GET /v1beta1/options/snapshots/{underlying}", ({ params, query }) =>
    optionPage(optionsOn(kit, params.underlying ?? "", query), query),
  );
  open.read("GET /v1beta3/crypto/us/latest/orderbooks", ({ query }) => ({
    orderbooks: table(askedFor(kit, query, "crypto"), (instrument) => bookRow(kit, instrument)),
  }));
}
