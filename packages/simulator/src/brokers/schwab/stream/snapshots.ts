import { type Candle, DAY, MINUTE, type Quote, SECOND } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { moverRows } from "../market/instruments.js";
import { findInstrument } from "../market/listings.js";
import type { Feed, Item } from "./feed.js";

const DEPTH = 3;

const book: Feed = ({ kit, key, push }) => {
  const instrument = findInstrument(kit, key);
  if (!instrument) return undefined;
  const send = ({ bid, ask, bidSize, askSize, time }: Quote): void => {
    const levels = (best: number, step: number, size: number): Item[] =>
      Array.from({ length: DEPTH }, (_, place) => ({
        ...{ 0: round(best + place * step), 1: size, 2: 1 },
        3: [{ 0: "SIMX", 1: size, 2: time % DAY }],
      }));
    push({ 1: time, 2: levels(bid, -0.01, bidSize), 3: levels(ask, 0.01, askSize) });
  };
  send(kit.market.quote(instrument));
  return kit.market.watch(instrument, send);
};

/** Closed minutes only, and the last one again on subscribing. */
function chart(row: (candle: Candle) => Item): Feed {
  return ({ kit, key, push }) => {
    const instrument = findInstrument(kit, key);
    if (!instrument) return undefined;
    let seq = 0;
    let cancel: () => void;
    const send = (): void => {
      const now = kit.clock.now();
      const start = now - (now % MINUTE) - MINUTE;
      for (const candle of kit.market.candles(instrument, { from: start, to: start, step: MINUTE })) {
        push({ ...row(candle), seq: seq++ });
      }
      cancel = kit.schedule.after(MINUTE - (now % MINUTE), send);
    };
    send();
    return () => cancel();
  };
}

const screener: Feed = ({ kit, key, push }) => {
  const [, sort, frequency] =
    /_(VOLUME|TRADES|PERCENT_CHANGE_(?:UP|DOWN)|AVERAGE_PERCENT_VOLUME)_(\d+)$/.exec(key) ?? [];
  if (!sort) return undefined;
  const send = (): void => push({ 1: kit.clock.now(), 2: sort, 3: Number(frequency), 4: moverRows(kit, sort) });
  send();
  return kit.schedule.every(10 * SECOND, send);
};

export const SNAPSHOTS: Readonly<Record<string, Feed>> = {
  NYSE_BOOK: book,
  NASDAQ_BOOK: book,
  OPTIONS_BOOK: book,
  CHART_EQUITY: chart(({ time, open, high, low, close, volume }) => ({
    ...{ 1: (time % DAY) / MINUTE, 2: open, 3: high, 4: low, 5: close, 6: volume },
    ...{ 7: time, 8: Math.floor(time / DAY) },
  })),
  CHART_FUTURES: chart(({ time, open, high, low, close, volume }) => ({
    1: time,
    2: open,
    3: high,
    4: low,
    5: close,
    6: volume,
  })),
  SCREENER_EQUITY: screener,
  SCREENER_OPTION: screener,
};
