import { zerodha } from "brokerline/zerodha";
import { start } from "../support/broker.js";

export const [INFY, SBIN] = ["NSE:INFY", "NSE:SBIN"];
export const HOUR = 3_600_000;

/** At 10:30 on a Wednesday in India. */
export const startZerodha = (sim = {}, client = {}) =>
  start("zerodha", zerodha, { sim: { start: Date.UTC(2026, 10, 4, 5), positions: 0, ...sim }, client });

export const atMarket = (side, quantity, more = {}) => ({ symbol: INFY, side, type: "market", quantity, ...more });
export const resting = (more = {}) => ({ ...atMarket("buy", "5"), type: "limit", limitPrice: "1400.05", ...more });

export const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");
export const lastForm = (sim) => Object.fromEntries(new URLSearchParams(writes(sim).at(-1).body));
export const failure = (promise) =>
  promise.then(
    (value) => ({ unexpectedly: value }),
    (error) => error,
  );

/** Has the next read of `path` answered with this data. */
export const answer = (sim, path, data) =>
  sim.faults.inject({
    kind: "status",
    status: 200,
    body: { status: "success", data },
    match: (call) => call.path === path,
  });
