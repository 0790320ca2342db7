import type { Position } from "../model/account.js";
import type { Candle, CandleInterval, InstrumentRef, Quote } from "../model/market.js";
import { DAY, HOUR } from "../model/time.js";
import { difference, isNear } from "./figures.js";
import { everyRow, held, mismatch, unchecked, type Verdict } from "./report.js";
import type { Run } from "./run.js";

/** For an account that holds no share: something much traded, in each market that a broker serves. */
const WELL_KNOWN = ["AAPL", "SBIN", "ERIC", "TLV", "EURUSD", "SOL"];

/** The instrument that market data is checked on. */
export interface Sample {
  readonly symbol: string;
  readonly instrumentId: string | undefined;
}

export function refOfSample({ symbol, instrumentId: id }: Sample): InstrumentRef {
  return id === undefined ? symbol : { id, symbol };
}

export function priceOf(quote: Quote | undefined): number | undefined {
  return [quote?.last, quote?.bid, quote?.previousClose].map(Number).find((price) => price > 0);
}

/** The user's choice, or else the largest holding of shares, or else what a search finds. */
export async function chooseSample(
  run: Run,
  symbol: string | undefined,
  positions: readonly Position[],
): Promise<Sample | undefined> {
  const assetClasses = run.broker.capabilities?.assetClasses ?? [];
  const usual = assetClasses.includes("crypto") && !assetClasses.includes("stock") ? "crypto" : "stock";
  const [largest] = positions
    .filter(({ assetClass }) => assetClass === usual)
    .sort((a, b) => Number(b.marketValue ?? 0) - Number(a.marketValue ?? 0));
  let sample: Sample | undefined = symbol
    ? { symbol, instrumentId: undefined }
    : largest && { symbol: largest.symbol, instrumentId: largest.instrumentId };
  await run.check("search", async () => {
    if (!run.broker.search) return unchecked("This broker does not have it");
    for (const query of sample ? [sample.symbol.replace(/@[^@]*$/, ""), ...WELL_KNOWN] : WELL_KNOWN) {
      const found = await run.broker.search(query, run.call);
      const best = found.find(({ assetClass }) => assetClass === "stock") ?? found[0];
      if (!best) continue;
      sample ??= { symbol: best.symbol, instrumentId: best.id };
      return held("It finds an instrument");
    }
    return sample
      ? mismatch("It finds neither the instrument that is checked nor any well-known one")
      : unchecked("It finds no well-known symbol, so name one for market data to be checked on");
  });
  return sample;
}

function quoteFields(quote: Quote, now: number): Verdict {
  const [bid, ask, price] = [Number(quote.bid), Number(quote.ask), priceOf(quote)];
  if (price === undefined) return unchecked("The quote has no price, as without a market-data subscription");
  // An auction can cross the book a little.
  if (ask > 0 && bid > ask * 1.05) return mismatch(`Against the ask, the bid ${difference(bid, ask)}`);
  if (Number(quote.time) > now + HOUR) return mismatch("The quote's time is in the future, as with a wrong time zone");
  return held("Its prices and its time are plausible");
}

function candleRows(candles: readonly Candle[], price: number | undefined): Verdict {
  const close = Number(candles.at(-1)?.close);
  if (price && close && !isNear(close, price, 0.5)) {
    return mismatch(`Against the quote, the last close ${difference(close, price)}`);
  }
  const words = { claim: "Candles are in order, well formed, and end near the quote", none: "There are no candles" };
  return everyRow(candles, words, (candle, index) => {
    const step = Number(candle.time) - Number(candles[index - 1]?.time);
    if (step <= 0) return `Candle ${index + 1} is not later than the one before`;
    if (step > 10 * DAY) return `More than ten days are missing before candle ${index + 1}`;
    // The closing auction's price is not always counted in the day's range.
    const [high, low, ends] = [Number(candle.high) * 1.01, Number(candle.low) * 0.99, [candle.open, candle.close]];
    const isInside = ends.every((end) => Number(end) <= high && Number(end) >= low);
    return isInside ? undefined : `Candle ${index + 1} opens or closes outside its high and low`;
  });
}

/** The shorter range has both of its edges inside the longer, which is where pages lose or double a candle. */
function overlap(whole: readonly Candle[], part: readonly Candle[], from: Date, to: Date): Verdict {
  const expected = whole.filter(({ time }) => time >= from && time < to);
  const [inPart, inWhole] = [part, expected].map((rows) => new Map(rows.map((row) => [row.time.getTime(), row])));
  const isLost = (candle: Candle | undefined): boolean => candle !== undefined && !inPart?.has(candle.time.getTime());
  if (expected.some(isLost)) {
    const where = isLost(expected[0]) || isLost(expected.at(-1)) ? "at its edge" : "inside it";
    return mismatch(`A shorter range lacks a candle ${where} that a longer one has`);
  }
  if (part.some(({ time }) => !inWhole?.has(time.getTime())))
    return mismatch("A longer range lacks a candle that a shorter one has");
  const prices = (candle: Candle | undefined): string =>
    [candle?.open, candle?.high, candle?.low, candle?.close].join();
  return everyRow(expected, { claim: "Two overlapping ranges agree", none: "There are no candles" }, (candle) =>
    prices(candle) === prices(inPart?.get(candle.time.getTime()))
      ? undefined
      : "Two ranges give one candle different prices",
  );
}

async function checkCandles(
  run: Run,
  ref: InstrumentRef,
  interval: CandleInterval,
  days: number,
  price?: number,
): Promise<void> {
  const read = (range: { from: Date; to?: Date }): Promise<Candle[]> | undefined =>
    run.broker.candles?.(ref, { ...run.call, interval, ...range }).all();
  const name = `candles.${interval}`;
  const whole = await run.read(name, () => read({ from: new Date(run.clock.now() - days * DAY) }));
  if (!whole) return;
  run.note(`${name}.rows`, candleRows(whole, price));
  const [from, to] = [0.25, 0.75].map((share) => whole[Math.floor(whole.length * share)]?.time);
  await run.check(`${name}.ranges`, async () =>
    from && to && from < to
      ? overlap(whole, (await read({ from, to })) ?? [], from, to)
      : unchecked("There are too few candles"),
  );
}

async function optionChain(run: Run, ref: InstrumentRef, price: number | undefined): Promise<Verdict> {
  const chain = await run.broker.optionChain?.(ref, { ...run.call, strikes: 2 });
  if (!chain) return unchecked("This broker does not have it");
  const yesterday = new Date(run.clock.now() - DAY).toISOString().slice(0, 10);
  const words = { claim: "The nearest strikes are near the price", none: "The instrument has no options" };
  return everyRow(chain.contracts, words, ({ strike, expiry }) => {
    if (expiry < yesterday) return "The earliest expiry has passed";
    const isFar = price && (Number(strike) > price * 8 || Number(strike) < price / 8);
    return isFar ? `Against the price, the nearest strike ${difference(Number(strike), price)}` : undefined;
  });
}

/** Returns the sample's price. */
export async function checkMarket(run: Run, sample: Sample): Promise<number | undefined> {
  const ref = refOfSample(sample);
  const [quote] = (await run.read("quotes", () => run.broker.quotes?.([ref], run.call))) ?? [];
  if (quote) run.note("quotes.fields", quoteFields(quote, run.clock.now()));
  const price = priceOf(quote);
  await checkCandles(run, ref, "1d", 90, price);
  if (run.broker.candles) await checkCandles(run, ref, "5m", 7, price);
  await run.check("optionChain", () => optionChain(run, ref, price), ["not_found", "rejected"]);
  return price;
}
