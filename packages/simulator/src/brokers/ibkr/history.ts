import {
  type CandleRange,
  DAY,
  HOUR,
  type Instrument,
  type Kit,
  MINUTE,
  Reply,
  SECOND,
  WEEK,
} from "../../kit/index.js";
import { afterAccounts, type Ibkr } from "./context.js";
import { isDelayed, stamp, tickerOf } from "./listings.js";

const MOST_BARS = 1000;
const VOLUME_FACTOR = 40;
const DELAY = 15 * MINUTE;
const MONTH = 31 * DAY;
const YEAR = 366 * DAY;

/** The length of each unit, and the most of it that a period may have. */
const UNITS: Readonly<Record<string, readonly [number, number]>> = {
  min: [MINUTE, 30],
  h: [HOUR, 8],
  d: [DAY, 1000],
  w: [WEEK, 792],
  m: [MONTH, 182],
  y: [YEAR, 15],
};
const BAR = /^((1|2|3|5|10|15|30)min|[1-48]h|1[dwm])$/;

/** From each period on, the finest bar that is served. */
const FINEST_BARS = [
  [15 * YEAR, WEEK],
  [2 * YEAR, DAY],
  [YEAR, 8 * HOUR],
  [6 * MONTH, 4 * HOUR],
  [3 * MONTH, 2 * HOUR],
  [MONTH, HOUR],
  [WEEK, 10 * MINUTE],
] as const;

function lengthOf(text: string): number | undefined {
  const [, count = "", unit = ""] = /^([1-9]\d*)(min|[hdwmy])$/.exec(text) ?? [];
  const [length = 0, most = 0] = UNITS[unit] ?? [];
  return length > 0 && Number(count) <= most ? Number(count) * length : undefined;
}

/** Despite its name, `startTime` is where the window ends. A bar must have closed before it. */
function rangeOf(period: string, bar: string, startTime: unknown, now: number): CandleRange | undefined {
  const [span, step] = [lengthOf(period), BAR.test(bar) ? lengthOf(bar) : undefined];
  if (!span || !step || FINEST_BARS.some(([from, finest]) => span >= from && step < finest)) return undefined;
  const parts = /^(\d{4})(\d\d)(\d\d)-(\d\d:\d\d:\d\d)$/.exec(String(startTime));
  const end = startTime === undefined ? now + 1 : Date.parse(`${parts?.slice(1, 4).join("-")}T${parts?.[4]}Z`);
  if (Number.isNaN(end)) return undefined;
  return {
    from: end - span,
    to: end - 1 - (startTime === undefined ? 0 : step),
    step: bar === "1m" ? "month" : step,
    limit: MOST_BARS,
  };
}

/** Whether the period begins before the first bar. One in weeks or months may begin a bar earlier. */
function isBeforeListing({ market }: Kit, instrument: Instrument, { from, step }: CandleRange): boolean {
  const { listedAt } = instrument;
  if (listedAt === undefined) return false;
  const stepMs = step === "month" ? MONTH : step;
  const [first] = market.candles(instrument, { from: listedAt - stepMs, to: listedAt + 4 * DAY, step });
  return from < (first?.time ?? listedAt) - (stepMs > DAY ? stepMs : 0);
}

/** The body that REST and the WebSocket share, or undefined where IBKR has no chart for these parameters. */
export function history(kit: Kit, parameters: Record<string, unknown>): object | undefined {
  const { market, clock } = kit;
  const { conid, period = "1d", bar = "1h", startTime, direction, outsideRth } = parameters;
  const instrument = market.byId(conid);
  const range = rangeOf(String(period), String(bar), startTime, clock.now());
  if (!instrument || !range || String(direction) === "1" || isBeforeListing(kit, instrument, range)) return undefined;
  const delay = isDelayed(kit, instrument) && Number(range.step) < DAY ? DELAY : 0;
  const candles = market.candles(instrument, { ...range, to: Math.min(range.to, clock.now() - delay) });
  return {
    serverId: "1",
    symbol: tickerOf(instrument),
    text: instrument.name,
    priceFactor: 100,
    volumeFactor: VOLUME_FACTOR,
    startTime: stamp(candles[0]?.time ?? range.from),
    timePeriod: String(period),
    barLength: (lengthOf(String(bar)) as number) / SECOND,
    mdAvailability: "S",
    mktDataDelay: 0,
    outsideRth: String(outsideRth) === "true",
    points: Math.max(0, candles.length - 1),
    data: candles.map(({ open: o, close: c, high: h, low: l, volume, time: t }) => ({
      o,
      c,
      h,
      l,
      v: volume / VOLUME_FACTOR,
      t,
    })),
  };
}

export function addHistoryRoutes(ibkr: Ibkr): void {
  ibkr.trading.read("GET /iserver/marketdata/history", ({ query }) => {
    afterAccounts(ibkr);
    return history(ibkr.kit, Object.fromEntries(query)) ?? new Reply(500, { error: "Chart data unavailable" });
  });
}
