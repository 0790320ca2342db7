import { schwab } from "brokerline/schwab";
import { start } from "../support/broker.js";

export const DAY = 86_400_000;
export const RESTING = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" } as const;

export const startSchwab = (settings = {}) => start("schwab", schwab, settings);

export const callsTo = (sim, path, method?) =>
  sim.requests.filter((call) => call.path.includes(path) && (!method || call.method === method));

export const lastOrderSent = (sim) => JSON.parse(sim.requests.findLast((call) => call.effect === "write").body);

export const anOption = async (broker) => (await broker.optionChain("AAPL", { strikes: 1 })).contracts[0].id;

/** Settings for a client whose JSON replies to GETs of matching paths pass through `change`. */
export const rewriting = (path, change) => ({
  client: {
    fetch: async (url, init) => {
      const reply = await fetch(url, init);
      const isMatch = reply.ok && init.method === "GET" && path.test(new URL(url).pathname);
      return isMatch ? Response.json(change(await reply.json())) : reply;
    },
  },
});

export async function logIn(sim, broker) {
  const pending = broker.beginAuthorization();
  await pending.complete(sim.approve(pending.url));
}
