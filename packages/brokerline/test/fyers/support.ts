import { fyers } from "brokerline/fyers";
import { start } from "../support/broker.js";

export const SBIN = "NSE:SBIN-EQ";
export const INFY = "NSE:INFY-EQ";
export const DAY = 86_400_000;
/** 10:30 on a Wednesday in India. */
export const START = Date.UTC(2026, 10, 4, 5);

export const startFyers = (sim = {}, client = {}) => start("fyers", fyers, { sim: { start: START, ...sim }, client });

export const resting = (changes = {}) => ({
  symbol: SBIN,
  side: "buy",
  type: "limit",
  quantity: "5",
  limitPrice: "700.05",
  ...changes,
});

export const callsTo = (sim, path) => sim.requests.filter((call) => call.path.endsWith(path));
export const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");
export const lastBody = (sim) => JSON.parse(writes(sim).at(-1).body);
export const failure = (promise) =>
  promise.then(
    (value) => ({ unexpectedly: value }),
    (error) => error,
  );
