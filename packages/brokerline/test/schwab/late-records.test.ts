import { describe, expect, it } from "vitest";
import { collect, until } from "../support/broker.js";
import { RESTING, startSchwab } from "./support.js";

const statusesOf = ({ events }, id) =>
  events.filter(({ order }) => !order || order.id === id).map((event) => event.order?.status ?? event.reason);

async function following(place = (broker, account) => broker.placeOrder(account, { ...RESTING, quantity: "10" })) {
  const { sim, broker, account } = await startSchwab({ sim: { scenario: "realistic" } });
  const reading = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length > 0);
  const order = await place(broker, account);
  await sim.clock.advance(500);
  /** From now on the order's record stays as it was placed. */
  const freeze = () =>
    sim.faults.inject({
      kind: "status",
      status: 200,
      body: order.raw,
      match: `/orders/${order.id}`,
      effect: "read",
      times: 99,
    });
  const heard = async (count) => {
    await until(sim, () => statusesOf(reading, order.id).length >= count);
    return statusesOf(reading, order.id);
  };
  return { sim, broker, account, reading, order, freeze, heard };
}

async function placeSpread(broker, account) {
  const [low, , high] = (await broker.optionChain("MSFT", { strikes: 2 })).contracts;
  const legs = [
    { symbol: low.id, side: "buy", quantity: "10" },
    { symbol: high.id, side: "sell", quantity: "20", positionEffect: "open" },
  ];
  return broker.placeStrategy(account, { legs, type: "net_credit", price: "90" });
}

describe("Schwab's order stream, while the record lags", () => {
  it("gives each fill of a spread", async () => {
    const { sim, order, heard } = await following(placeSpread);
    for (const [count, quantity] of [
      [2, 4],
      [3, 2],
      [4, 4],
    ]) {
      sim.orders.fill(order.id, { quantity });
      await heard(count);
    }
    expect(await heard(4)).toEqual(["open", "partially_filled", "partially_filled", "filled"]);
  });

  it("gives a gap for a spread whose record never shows its fill", async () => {
    const { sim, order, freeze, heard } = await following(placeSpread);
    freeze();
    sim.orders.fill(order.id);
    expect(await heard(2)).toEqual(["open", "unreadable"]);
  });

  it("keeps a fill when a cancellation follows", async () => {
    const { sim, order, reading, freeze, heard } = await following();
    freeze();
    sim.orders.fill(order.id, { quantity: 4 });
    sim.orders.cancel(order.id);
    expect(await heard(3)).toEqual(["open", "partially_filled", "cancelled"]);
    expect(reading.events.at(-1).order.filledQuantity).toBe("4");
  });

  it("tells a rejection from a cancellation, with its reason", async () => {
    const { sim, order, reading, freeze, heard } = await following();
    freeze();
    sim.orders.rejectLate(order.id, "The stock is halted");
    expect(await heard(2)).toEqual(["open", "rejected"]);
    expect(reading.events.at(-1).order.statusMessage).toBe("The stock is halted");
  });

  it("tells a replacement from a cancellation", async () => {
    const { broker, account, order, freeze, heard } = await following();
    freeze();
    await broker.modifyOrder(account, order.id, { limitPrice: "101" });
    expect(await heard(2)).toEqual(["open", "replaced"]);
  });

  it("ends a fill-or-kill order that could not fill as expired", async () => {
    const { sim, broker, account, order, reading } = await following();
    const id = String(Number(order.id) + 1);
    const body = { ...order.raw, orderId: Number(id) };
    sim.faults.inject({ kind: "status", status: 200, body, match: `/orders/${id}`, times: 99 });
    await broker.placeOrder(account, { ...RESTING, timeInForce: "fok" });
    await until(sim, () => statusesOf(reading, id).length === 2);
    expect(statusesOf(reading, id)).toEqual(["open", "expired"]);
  });

  it("gives the rejection for buying power that follows the acknowledgement", async () => {
    const { order, heard } = await following((broker, account) =>
      broker.placeOrder(account, { ...RESTING, quantity: "50000" }),
    );
    expect([order.status, await heard(2)]).toEqual(["pending", ["pending", "rejected"]]);
  });

  it("takes neither Schwab's nightly remark nor another account's order for news", async () => {
    const { sim, broker, reading } = await following();
    await broker.placeOrder(sim.accounts[1].id, RESTING);
    const content = [{ 1: sim.accountId, 2: "", 3: "Feature not supported", seq: 99, key: "Account Activity" }];
    sim.streams.send(JSON.stringify({ data: [{ service: "ACCT_ACTIVITY", timestamp: 1, command: "SUBS", content }] }));
    await sim.clock.advance(15_000);
    expect(reading.events).toHaveLength(1);
  });
});
