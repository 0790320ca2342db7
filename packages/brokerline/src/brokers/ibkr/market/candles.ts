import { candleRequest } from "../../../client/candles.js";
import { multiply, toDecimal } from "../../../model/decimal.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { CandleOptions } from "../../../model/options.js";
import { SECOND, toDate } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { type TimeRange, timeWindows, type Windowing, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { BARS, History } from "./history.js";
import { type Instruments, isUnavailable } from "./instruments.js";

export type BarRow = Schemas["SingleHistoricalBarLast"];

type Bar = Candle<BarRow>;

export function toCandles({ data, volumeFactor = 1 }: Schemas["IserverHistoryLastResponse"]): Candle<BarRow>[] {
  // A window without data can come as one bar that has no time.
  const bars = rowsOf(data, "candles").filter((bar, _index, all) => all.length > 1 || bar.t !== undefined);
  return bars.map((raw) => {
    const [open, high, low, close, lots] = [raw.o, raw.h, raw.l, raw.c, raw.v].map(toDecimal);
    const time = toDate(raw.t);
    if (!time || !open || !high || !low || !close) throw incomplete("candles", "a bar lacks its time or a price");
    return { time, open, high, low, close, volume: lots && multiply(lots, String(volumeFactor)), raw };
  });
}

const distinct = (bars: readonly Bar[]): Bar[] => [...new Map(bars.map((bar) => [bar.time.getTime(), bar])).values()];

export function candles(
  parts: Parts,
  instruments: Instruments,
  ref: InstrumentRef,
  options?: CandleOptions,
): List<Candle<BarRow>> {
  return list(async function* () {
    const [signal, now] = [options?.signal, parts.context.clock.now()];
    const { name, stepMs, range } = candleRequest(options, BARS, now);
    const conid = Number((await instruments.resolve(ref, signal)).id);
    const history = new History(name, stepMs, now, async (query) =>
      toCandles(await parts.transport.call("getMdHistory", { query: { conid, ...query }, signal })),
    );
    const within = (window: TimeRange, read: Windowing<Bar>["read"]): AsyncGenerator<readonly Bar[]> =>
      windowed({
        what: "candles",
        windows: [window],
        read: (each) => read(each).then(distinct),
        timeOf: ({ time }) => time,
      });

    const to = new Date(Math.min(range.to.getTime(), now + SECOND));
    let hasBars = false;
    for (const window of timeWindows({ from: range.from, to }, history.windowMs)) {
      try {
        for await (const bars of within(window, (each) => history.read(each))) {
          hasBars ||= bars.length > 0;
          yield bars;
        }
      } catch (error) {
        // Once there has been a bar, a refusal is not about the listing's age.
        if (hasBars || !isUnavailable(error)) throw error;
        yield* within({ from: window.from, to }, (rest) => history.readSinceListing(rest, error));
        return;
      }
    }
  });
}
