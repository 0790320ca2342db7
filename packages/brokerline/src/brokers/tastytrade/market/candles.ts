import {
  BrokerError,
  type Candle,
  type CandleOptions,
  candleRequest,
  type InstrumentRef,
  isWithin,
} from "../../../kit/index.js";
import { CANDLE_PERIODS, type FeedEvent, toCandle } from "../stream/events.js";
import type { Feed } from "../stream/feed.js";
import type { TastytradeKit } from "../types.js";

/** DXLink refuses about 100 subscriptions to candles at once. */
const AT_ONCE = 10;

/** tastytrade has no candles but DXLink's, which run from a time up to now. */
export function candleReader(
  kit: TastytradeKit,
  feed: Feed,
): (ref: InstrumentRef, options?: CandleOptions) => Promise<Candle<FeedEvent>[]> {
  const turns: Promise<unknown>[] = [];
  let count = 0;
  return async (ref, options) => {
    const { interval, range } = candleRequest(options, CANDLE_PERIODS, kit.clock.now());
    const lane = count++ % AT_ONCE;
    const reading = Promise.resolve(turns[lane]).then(() => feed.history(ref, interval, range.from, options?.signal));
    turns[lane] = reading.then(
      () => {},
      () => {},
    );
    const { events, isCut } = await reading;
    const candles = events.flatMap((event) => toCandle(event) ?? []).sort((a, b) => +a.time - +b.time);
    const earliest = candles[0]?.time;
    if (isCut && !(earliest && earliest <= range.from)) {
      throw new BrokerError("incomplete_list", `DXLink cut the ${interval} candles short of the start of the range`, {
        nextStep: "Ask for a longer interval, or start at `details.earliest`.",
        details: { earliest },
      });
    }
    return candles.filter(({ time }) => isWithin(time, range));
  };
}
