import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { brokersWhere, brokersWith, restingOrder, startAny } from "./brokers.js";
import { having } from "./traits.js";

const DAY = 86_400_000;

test.each(brokersWith("holdings"))("%s counts settled holdings among its positions", async (name) => {
  const { sim, broker, account } = await startAny(name);
  const [holdings, positions] = [await broker.holdings(account).all(), await broker.positions(account).all()];
  expect(holdings.length).toBeGreaterThan(0);
  expect(positions).toEqual(expect.arrayContaining(holdings));
  expect(positions).toHaveLength(sim.account.positions.length);
});

test.each(having("quantityField"))(
  "%s leaves out a position that is listed with no quantity left",
  async (name, field) => {
    const emptyingOne = async (url, init) => {
      const reply = await fetch(url, init);
      const text = (await reply.text()).replace(field, (found) => found.replace(/[\d.]+$/, "0"));
      return new Response(text || null, { status: reply.status, headers: { "content-type": "application/json" } });
    };
    const { broker, account } = await startAny(name, { sim: { positions: 8 }, client: { fetch: emptyingOne } });
    expect(await broker.positions(account).all()).toHaveLength(7);
  },
);

test.each(having("listsOlderFills"))(
  "%s lists an older order on the day that it fills, and not after",
  async (name) => {
    const { sim, broker, account } = await startAny(name);
    const { id } = await broker.placeOrder(account, { ...restingOrder(sim), timeInForce: "gtc" });
    sim.clock.jump(2 * DAY);
    sim.orders.fill(id);
    expect(await broker.orders(account).all()).toMatchObject([{ id, status: "filled" }]);
    sim.clock.jump(DAY);
    expect(await broker.orders(account).all()).toEqual([]);
  },
);

test.each(brokersWhere(({ capabilities }) => capabilities.historyDays.orders === null))(
  "%s reads the 30 days before a lone `to`",
  async (name) => {
    const { sim, broker, account } = await startAny(name);
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    const idsUpTo = async (days) =>
      (await broker.orders(account, { to: new Date(sim.clock.now() + days * DAY) }).all()).map((order) => order.id);
    expect(await idsUpTo(29)).toContain(id);
    expect(await idsUpTo(31)).toEqual([]);
  },
);

test.each(brokersWith("topics.executions"))("%s streams executions as transactions", async (name) => {
  const { sim, broker, account } = await startAny(name, { sim: { transactions: 0 } });
  const { events } = collect(broker.stream(broker.topics.executions(account)));
  await until(sim, () => sim.counters.connections > 0);
  await sim.clock.advance(10_000);
  const order = restingOrder(sim, 2);
  sim.orders.fill((await broker.placeOrder(account, order)).id);
  await until(sim, () => events.length > 0);
  const data = { accountId: account, type: "trade", quantity: "3", price: order.limitPrice, time: expect.any(Date) };
  expect(events[0]).toMatchObject({ type: "execution", data });
  expect(Math.abs(events[0].data.time - sim.clock.now())).toBeLessThan(60_000);
});

test.each(having("sharedDepth"))("%s streams depth in the shared shape", async (name) => {
  const { sim, broker } = await startAny(name);
  const [symbol] = sim.symbols;
  const { events } = collect(broker.stream(broker.topics.depth([symbol])));
  await until(sim, () => events.length > 0);
  const { bid, ask } = sim.market.quote(symbol);
  const { bids, asks } = events[0].data;
  expect(events[0]).toMatchObject({ type: "depth", data: { symbol } });
  expect([bids[0], asks[0]]).toMatchObject(
    [bid, ask].map((at) => ({ price: String(at), quantity: expect.any(String) })),
  );
});
