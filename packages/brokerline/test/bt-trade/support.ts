import { btTrade } from "brokerline/bt-trade";
import { serve } from "../otp/web.js";
import { start } from "../support/broker.js";

export const MINUTE = 60_000;
export const DAY = 86_400_000;
export const RESTING = { symbol: "TLV", side: "buy", type: "limit", quantity: "3", limitPrice: "150.25" };

export const startBt = (settings = {}) => start("bt-trade", btTrade, settings);
export const callsTo = (sim, end) => sim.requests.filter(({ path }) => path.endsWith(end));

/** A `fetch` that passes the JSON replies of paths with these endings through a function. */
export const rewriting = (edits) => async (input, init) => {
  const response = await fetch(input, init);
  const edit = Object.entries(edits).find(([end]) => new URL(response.url).pathname.endsWith(end))?.[1];
  return edit && response.ok ? Response.json(edit(await response.json())) : response;
};

/** An ntfy server on loopback. `opening` is what a new subscription is sent first. */
export async function startNtfy(opening = '{"id":"open","time":1800000000,"event":"open"}\n') {
  const streams = [];
  const baseUrl = await serve(({ searchParams }, _request, response) => {
    if (searchParams.has("poll")) return response.end();
    streams.push(response);
    return response.write(opening);
  });
  let posted = 0;
  const post = (message) => {
    const event = { id: `m${posted++}`, time: 1_800_000_000, event: "message", message };
    for (const stream of streams) stream.write(`${JSON.stringify(event)}\n`);
  };
  return { options: { baseUrl, topic: "phone" }, post };
}
