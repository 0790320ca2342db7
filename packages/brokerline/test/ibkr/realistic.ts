import { ibkr } from "brokerline/ibkr";
import { expect } from "vitest";
import { start } from "../support/broker.js";

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** The realistic scenario on a Wednesday, while New York trades. */
export function startRealistic(sim = {}, client = {}) {
  const settings = { scenario: "realistic", start: Date.parse("2027-01-20T18:07:31Z"), ...sim };
  return start("ibkr", ibkr, { sim: settings, client });
}

/** The id of a contract that the first account holds. */
export function heldId(sim, isWanted) {
  return String(sim.account.positions.find(({ instrument }) => isWanted(instrument)).instrument.id);
}

/** A `fetch` that lets `route` answer in the simulator's place. */
export function answering(route) {
  return async (url, init) => {
    const { pathname, searchParams } = new URL(url);
    return (await route(pathname.replace("/v1/api", ""), searchParams, () => fetch(url, init))) ?? fetch(url, init);
  };
}

export const STEPS = {
  "1m": MINUTE,
  "5m": 5 * MINUTE,
  "15m": 15 * MINUTE,
  "30m": 30 * MINUTE,
  "1h": HOUR,
  "4h": 4 * HOUR,
  "1d": DAY,
  "1w": 7 * DAY,
  "1mo": "month",
};

/** Returns how many there are. */
export async function expectWholeCandles({ sim, broker }, symbol, interval, from, to) {
  const truth = sim.market.candles(symbol, { from, to: to - 1, step: STEPS[interval] });
  const read = await broker.candles(symbol, { interval, from: new Date(from), to: new Date(to) }).all();
  expect(read.map(({ time }) => time.getTime())).toEqual(truth.map(({ time }) => time));
  return read.length;
}
