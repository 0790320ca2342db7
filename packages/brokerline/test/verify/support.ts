import { verify } from "brokerline/verify";
import { factoryOf, restingOrder, startAny } from "../contract/brokers.js";

export const mismatches = ({ checks }) => checks.filter(({ outcome }) => outcome === "mismatch");

/** Gives the day a filled order, so that there are executions to compare. */
export async function tradeOnce({ sim, broker, account }) {
  if (!broker.placeOrder) return;
  await broker.placeOrder(account, restingOrder(sim, 9));
  const [{ id }] = sim.orders.ledger;
  sim.orders.fill(id);
  await sim.clock.advance(60_000);
}

/** Verifies a broker whose JSON replies pass through `alter(body, url)`, which changes them or returns a Response. */
export async function verifyAltered(name, alter, { sim: settings = {}, ...more } = {}) {
  const started = await startAny(name, { sim: { check: false, ...settings } });
  const { sim } = started;
  await tradeOnce(started);
  async function altered(url, init) {
    const reply = await fetch(url, init);
    const text = await reply.text();
    if (!reply.ok || !text) return new Response(text || null, reply);
    const body = JSON.parse(text);
    const replacement = alter(body, new URL(url), init);
    return replacement instanceof Response ? replacement : Response.json(body);
  }
  const options = { ...sim.options, fetch: (url, init) => sim.clock.hold(altered(url, init)) };
  return { sim, report: await verify(await factoryOf(name), options, { streams: false, ...more }) };
}
