import { expect, test } from "vitest";
import { lastBody, resting, SBIN, START, startFyers, writes } from "./support.js";

const gtt = { symbol: SBIN, side: "sell", quantity: "5", stopPrice: "900", limitPrice: "899" };
const lowerLeg = { quantity: "5", stopPrice: "750", limitPrice: "749" };
const until = new Date(START + 3_600_000);
const trail = {
  symbol: SBIN,
  side: "sell",
  type: "stop",
  quantity: "5",
  stopPrice: "800",
  extra: { strategy: { kind: "trail", by: "0.5" } },
};

test("a two-leg GTT keeps its second leg through a change, and triggers", async () => {
  const { sim, broker, account } = await startFyers();
  const { id } = await broker.placeGtt(account, { ...gtt, extra: { lowerLeg } });
  await broker.modifyGtt(account, id, { stopPrice: "910" });
  expect(await broker.gttOrders(account).all()).toMatchObject([
    { id, status: "open", stopPrice: "910", raw: { price2_trigger: 750 } },
  ]);
  sim.market.tick(SBIN, 750);
  expect(await broker.orders(account).all()).toMatchObject([{ side: "sell", limitPrice: "749" }]);
});

test("a GTT whose reply is lost is told from an older twin", async () => {
  const { sim, broker, account } = await startFyers();
  const older = await broker.placeGtt(account, gtt);
  sim.faults.inject({ kind: "reset", when: "after", effect: "write", times: 2 });
  const newer = await broker.placeGtt(account, gtt);
  await broker.cancelGtt(account, older.id);
  expect(await broker.gttOrders(account).all()).toMatchObject([
    { id: older.id, status: "cancelled" },
    { id: newer.id, status: "open" },
  ]);
});

test("guards see a GTT's second leg, and a smart order at the market's price", async () => {
  const { sim, broker, account } = await startFyers({}, { guards: { maxQuantity: "5", maxValue: "5000" } });
  const big = { ...gtt, extra: { lowerLeg: { ...lowerLeg, quantity: "6" } } };
  await expect(broker.placeGtt(account, big)).rejects.toMatchObject({ code: "order_blocked" });
  const chaser = resting({
    symbol: "NSE:INFY-EQ",
    limitPrice: "1",
    extra: { strategy: { kind: "limit", until, onExpiry: "market" } },
  });
  await expect(broker.placeSmartOrder(account, chaser)).rejects.toMatchObject({ code: "order_blocked" });
  expect(writes(sim)).toEqual([]);
});

test.each([
  [trail, { orderType: 2, stopPrice: 800, jump_diff: 0.5 }],
  [
    resting({ extra: { strategy: { kind: "limit", until, onExpiry: "cancel" } } }),
    { orderType: 1, onExp: 1, endTime: until / 1000 },
  ],
  [
    resting({
      extra: {
        strategy: { kind: "step", stepQuantity: "1", stepPrice: "2.5", direction: 1, from: new Date(START), until },
      },
    }),
    { avgqty: 1, avgdiff: 2.5, startTime: START / 1000 },
  ],
])("places, pauses, resumes and cancels smart order %#", async (order, body) => {
  const { sim, broker, account } = await startFyers();
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  const { id } = await broker.placeSmartOrder(account, order);
  expect(lastBody(sim)).toMatchObject(body);
  await broker.pauseSmartOrder(account, id);
  await broker.resumeSmartOrder(account, id);
  await broker.cancelSmartOrder(account, id);
  expect(await broker.smartOrders(account).all()).toMatchObject([{ id, type: order.type, status: "cancelled" }]);
});

test("reads every page of smart orders, and refuses a strategy that does not fit", async () => {
  const { broker, account } = await startFyers({ limits: false }, { rateLimits: { trading: [], orders: [] } });
  for (let count = 0; count < 17; count++) await broker.placeSmartOrder(account, trail);
  expect(await broker.smartOrders(account).all()).toHaveLength(17);
  await expect(broker.placeSmartOrder(account, resting({ extra: trail.extra }))).rejects.toMatchObject({
    code: "order_invalid",
  });
  await expect(broker.pauseSmartOrder(account, "")).rejects.toMatchObject({ code: "invalid_argument" });
});
