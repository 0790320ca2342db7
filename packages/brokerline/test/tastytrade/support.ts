import { tastytrade } from "brokerline/tastytrade";
import { start } from "../support/broker.js";

export const DAY = 86_400_000;
export const RESTING = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" } as const;

export const startTastytrade = (settings = {}) => start("tastytrade", tastytrade, settings);
export const writesOf = (sim) => sim.requests.filter(({ effect }) => effect === "write");
export const lastSent = (sim) => JSON.parse(writesOf(sim).at(-1).body);
export const heldOf = (sim, symbol) =>
  sim.account.positions.find(({ instrument }) => instrument.symbol === symbol)?.quantity ?? 0;

/** Settings for a client that gets `reply()` for each request whose path matches. */
export const answering = (path, reply) => ({
  client: { fetch: (url, init) => (path.test(new URL(url).pathname) ? Promise.resolve(reply()) : fetch(url, init)) },
});
