import { nordnet } from "brokerline/nordnet";
import { start } from "../support/broker.js";

export const startNordnet = (settings = {}) => start("nordnet", nordnet, settings);

export const BUY = { symbol: "VOLV B", side: "buy", type: "limit", quantity: "10", limitPrice: "250.5" };

export const writes = (sim) => sim.requests.filter(({ effect }) => effect === "write");

export const lastForm = (sim) => Object.fromEntries(new URLSearchParams(writes(sim).at(-1).body));

/** A `fetch` that lets `edit` replace the simulator's JSON reply to paths that match. */
export const editing = (pattern, edit) => async (url, init) => {
  const response = await fetch(url, init);
  if (!pattern.test(new URL(url).pathname)) return response;
  const edited = await edit(response.status === 204 ? undefined : await response.json(), init);
  return edited instanceof Response ? edited : Response.json(edited);
};
