import { nubra } from "brokerline/nubra";
import { start } from "../support/broker.js";

export const begin = (sim = {}, client = {}) => start("nubra", nubra, { sim, client });

export const calls = (sim, path) => sim.requests.filter((call) => call.path.includes(path));
export const bodies = (sim, path) => calls(sim, path).map((call) => JSON.parse(call.body));

/** A client that gets these bodies, as text, for the paths that hold their keys, and the simulator's for the rest. */
export function replaying(replies, client = {}) {
  const replay = async (url, init) => {
    const [, reply] = Object.entries(replies).find(([path]) => String(url).includes(path)) ?? [];
    if (reply === undefined) return fetch(url, init);
    return new Response(typeof reply === "string" ? reply : JSON.stringify(reply));
  };
  return begin({ check: false }, { fetch: replay, ...client });
}

export const buy = { symbol: "INFY", side: "buy", type: "limit", quantity: "2", limitPrice: "1400.05" };
