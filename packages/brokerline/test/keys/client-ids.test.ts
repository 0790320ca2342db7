import { expect, test, vi } from "vitest";
import { brokersWhere, restingOrder, startAny } from "../contract/brokers.js";
import { ownStore } from "./stores.js";

const start = (name, client = {}) => startAny(name, { sim: { scenario: "realistic" }, client });
const named = (sim, clientOrderId = "rebalance1") => ({ ...restingOrder(sim), clientOrderId });

const WITH_IDS = brokersWhere(({ capabilities }) => capabilities.clientOrderIds !== "none");
const WITHOUT_IDS = brokersWhere(
  ({ name, capabilities }) => capabilities.verbs.includes("placeOrder") && !WITH_IDS.includes(name),
);

test.each(WITH_IDS)(
  "%s: the same clientOrderId and terms return the order, at once and after it has filled",
  async (name) => {
    const { sim, broker, connect, account } = await start(name);
    const [order, before] = [named(sim), sim.orders.ledger.length];
    const { id } = await broker.placeOrder(account, order);
    expect(await connect().placeOrder(account, order)).toMatchObject({ id });
    sim.orders.fill(sim.orders.ledger.at(-1).id);
    await sim.clock.advance(1_200_000);
    expect(await connect().placeOrder(account, order)).toMatchObject({ status: "filled" });
    expect(sim.orders.ledger).toHaveLength(before + 1);
  },
);

test.each(WITH_IDS)("%s: so does an order of every other type", async (name) => {
  const { sim, broker, account } = await start(name);
  const [before, above] = [sim.orders.ledger.length, String(Math.ceil(sim.market.quote(sim.symbols[0]).last * 1.02))];
  const kinds = [
    { type: "market", limitPrice: undefined },
    { type: "stop", limitPrice: undefined, stopPrice: above },
    { type: "stop_limit", limitPrice: above, stopPrice: above },
    { limitPrice: above, timeInForce: "ioc" },
    { limitPrice: above },
  ];
  let placed = 0;
  for (const [index, kind] of kinds.entries()) {
    const place = () => broker.placeOrder(account, { ...named(sim, `kind${index}`), ...kind });
    const first = await place().catch((error) => void expect(error.code).toBe("order_invalid"));
    if (!first) continue;
    await sim.clock.advance(600_000);
    await place();
    expect(sim.orders.ledger.length - before, JSON.stringify(kind)).toBe(++placed);
  }
  expect(placed).toBeGreaterThan(1);
});

test("Fyers' batches and slices leave out what the book has under the same id", async () => {
  const { sim, broker, account } = await startAny("fyers");
  const [first] = await broker.placeOrders(account, [named(sim, "b")]);
  const batch = [named(sim, "a"), named(sim, "b"), named(sim, "c")];
  const items = await broker.placeOrders(account, batch);
  expect(items).toMatchObject([{ clientOrderId: "a" }, { orderId: first.orderId }, { clientOrderId: "c" }]);
  expect(await broker.placeOrders(account, batch)).toMatchObject(items.map(({ orderId }) => ({ orderId })));

  const [{ symbol }] = (await broker.optionChain(sim.symbols[0], { strikes: 1 })).contracts;
  const large = { ...named(sim, "large"), symbol, quantity: "1200", limitPrice: "1" };
  for (const _ of [1, 2]) expect(await broker.placeSlicedOrder(account, large)).toHaveLength(3);
  expect(sim.orders.ledger).toHaveLength(6);
});

test("a keyed batch at Fyers stores nothing of the day's other orders", async () => {
  const store = ownStore();
  const written = vi.spyOn(store, "write");
  const { sim, broker, account } = await startAny("fyers", { client: { store } });
  await broker.placeOrders(account, [named(sim, "bystander")]);
  const [{ orderId }] = await broker.placeOrders(account, [named(sim)], { idempotencyKey: "place" });
  await sim.clock.advance(5000);
  const changed = await broker.modifyOrders(account, [{ orderId, quantity: "2" }], { idempotencyKey: "change" });
  expect(changed).toMatchObject([{ status: "accepted" }]);
  expect(written.mock.calls.join()).toContain("rebalance1");
  expect(written.mock.calls.join()).not.toContain("bystander");
});

test.each(WITHOUT_IDS)(
  "%s, which has no client ids: a client whose order was lost does not return another's",
  async (name) => {
    const { sim, broker, connect, account } = await start(name);
    const other = connect();
    await other.placeOrder(account, restingOrder(sim));
    sim.faults.inject({ kind: "reset", effect: "write", skip: name === "bt-trade" ? 1 : 0 });
    const outcomes = await Promise.allSettled(
      [broker, other].map((each) => each.placeOrder(account, restingOrder(sim))),
    );
    expect(outcomes.map(({ reason }) => reason?.code)).toContain("order_outcome_unknown");
  },
);

test("an order whose reply is over maxReplyBytes is found, and not reported as failed", async () => {
  const { sim, broker, account } = await startAny("ibkr", { client: { maxReplyBytes: 50_000 } });
  sim.faults.inject({ kind: "status", status: 200, when: "after", effect: "write", body: ["x".repeat(60_000)] });
  expect(await broker.placeOrder(account, restingOrder(sim))).toMatchObject({ id: sim.orders.ledger[0].id });
});
