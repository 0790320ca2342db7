import { questrade } from "brokerline/questrade";
import { start } from "../support/broker.js";

export const DAY = 86_400_000;

export const begin = (sim = {}, client = {}) => start("questrade", questrade, { sim, client });

export const callsTo = (sim, text) => sim.requests.filter(({ method, path }) => `${method} ${path}`.includes(text));

/** A `fetch` option that lets `change` rewrite the JSON replies to paths that end in `ending`. */
export const rewriting = (ending, change) => async (input, init) => {
  const reply = await fetch(input, init);
  const url = new URL(reply.url);
  return reply.ok && url.pathname.endsWith(ending) ? Response.json(await change(await reply.json(), url)) : reply;
};
