import { restingOrder } from "../contract/brokers.js";

// Each entry prepares what its verb needs, and gives the verb's arguments up to the options.
export const lower = (order) => ({ limitPrice: String(order.limitPrice - 1) });
export const place = async ({ sim, broker, account }, more = {}) =>
  (await broker.placeOrder(account, { ...restingOrder(sim), ...more })).id;
const ofOrder = async (started) => [started.account, await place(started)];
export const above = (sim) => String(Math.ceil(sim.market.quote(sim.symbols[0]).last * 1.2));
export const bracket = ({ sim, account }) => [account, { entry: restingOrder(sim), takeProfit: above(sim) }];
export const contracts = async ({ sim, broker }) =>
  (await broker.optionChain(sim.symbols[0], { strikes: 1 })).contracts;

export const SHARED = {
  placeOrder: ({ sim, account }) => [account, restingOrder(sim)],
  modifyOrder: async (started) => [...(await ofOrder(started)), lower(restingOrder(started.sim))],
  cancelOrder: ofOrder,
};

export async function buyAtMarket(started) {
  const id = await place(started, { type: "market", limitPrice: undefined });
  await started.sim.clock.advance(10_000);
  return id;
}
