import { type Candle, DAY, type Kit, MINUTE } from "../../kit/index.js";
import { digitsOf } from "./contracts.js";
import { type Commands, type Fields, fieldsIn, instrumentIn, numberIn, Refusal } from "./protocol.js";
import { serverOffset, timeText } from "./server-time.js";

const PERIODS = [1, 5, 15, 30, 60, 240, 1440, 10_080, 43_200];
const MOST_CANDLES = 50_000;
const MONTH = 31 * DAY;

/** How far back a period is kept. What is older is left out without a word. */
function depthOf(period: number): number {
  if (period < 30) return MONTH;
  if (period < 240) return 7 * MONTH;
  return period < 1440 ? 13 * MONTH : Number.POSITIVE_INFINITY;
}

function toRate({ time, open, high, low, close, volume }: Candle, digits: number): object {
  const scaled = (price: number): number => Math.round(price * 10 ** digits);
  const offset = (price: number): number => scaled(price) - scaled(open);
  const prices = { open: scaled(open), high: offset(high), low: offset(low), close: offset(close) };
  return { ctm: time, ctmString: timeText(time), ...prices, vol: volume };
}

export function chartCommands(kit: Kit): Commands {
  function chart(info: Fields, end: number, ticks: number): object {
    const instrument = instrumentIn(kit, info.symbol);
    const [period, start] = [numberIn(info.period), numberIn(info.start)];
    if (!PERIODS.includes(period)) throw new Refusal("BE105", "There is no such period");
    const stepMs = period * MINUTE;
    const floor = (time: number): number => Math.floor(time / stepMs) * stepMs;
    const reach = floor(start) + (ticks + Math.sign(ticks)) * stepMs;
    const [after, before] = ticks < 0 ? [reach, floor(start)] : [floor(start), ticks > 0 ? reach : floor(end)];
    if ((before - after) / stepMs > MOST_CANDLES) throw new Refusal("EX009", "The range holds too many candles");

    const from = Math.max(after, kit.clock.now() - depthOf(period));
    const step = period === 43_200 ? "month" : stepMs;
    // Days, weeks and months begin at the server's midnight.
    const shift = (time: number): number => (stepMs >= DAY ? serverOffset(time) : 0);
    const candles = kit.market
      .candles(instrument, { from, to: before + shift(before), step })
      .map((candle) => ({ ...candle, time: candle.time - shift(candle.time) }))
      .filter(({ time }) => time > after && time < before);
    const digits = digitsOf(instrument);
    return { digits, rateInfos: candles.map((candle) => toRate(candle, digits)) };
  }

  return {
    getChartLastRequest(args) {
      const info = fieldsIn(args.info);
      return chart(info, kit.clock.now() + numberIn(info.period) * MINUTE, 0);
    },
    getChartRangeRequest(args) {
      const info = fieldsIn(args.info);
      const ticks = numberIn(info.ticks ?? 0);
      return chart(info, ticks === 0 ? numberIn(info.end) : 0, ticks);
    },
  };
}
