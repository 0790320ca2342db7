import { expect, test } from "vitest";
import { Random } from "../../../simulator/src/kit/random.js";
import { DAY, expectWholeCandles, STEPS, startRealistic } from "./realistic.js";

const MOST_DAYS = {
  "1m": 3,
  "5m": 10,
  "15m": 60,
  "30m": 60,
  "1h": 100,
  "4h": 400,
  "1d": 2000,
  "1w": 6000,
  "1mo": 7000,
};

test.each(Object.keys(STEPS))("%s candles are whole for seeded ranges at seeded times", async (interval) => {
  const random = new Random(1).fork(interval);
  let bars = 0;
  for (let round = 0; round < 8; round++) {
    const now = Date.UTC(2026, 0) + Math.floor(random.next() * 400 * DAY);
    const started = await startRealistic({ start: now, check: false, positions: 0 });
    for (const [symbol, around] of [
      ["MSFT", now],
      ["NEWCO", now - 45 * DAY],
    ]) {
      const reach = () => Math.floor(random.next() ** 2 * MOST_DAYS[interval] * DAY);
      const from = around - reach();
      const to = Math.min(now, from + 1 + 2 * reach());
      bars += await expectWholeCandles(started, symbol, interval, from, to);
    }
  }
  expect(bars).toBeGreaterThan(16);
});
