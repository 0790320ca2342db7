import { alpaca } from "brokerline/alpaca";
import { start } from "../support/broker.js";

export const DAY = 86_400_000;
export const RESTING = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" } as const;

/** The account starts with no position. */
export const startAlpaca = (sim = {}, client = {}) =>
  start("alpaca", alpaca, { sim: { positions: 0, ...sim }, client });

export const writesTo = (sim) => sim.requests.filter(({ effect }) => effect === "write");
export const lastSent = (sim) => JSON.parse(writesTo(sim).at(-1).body);
export const optionsOf = async (broker) =>
  (await broker.optionChain("AAPL", { strikes: 2 })).contracts.map(({ id }) => id);

export async function logIn(sim, broker) {
  const pending = broker.beginAuthorization();
  await pending.complete(sim.approve(pending.url));
  return new URL(pending.url).searchParams;
}
