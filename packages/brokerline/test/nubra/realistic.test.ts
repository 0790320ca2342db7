import { expect, test } from "vitest";
import { begin, bodies, buy, calls, replaying } from "./support.js";

const start = (sim = {}) => begin({ scenario: "realistic", start: Date.UTC(2026, 10, 4, 5), masterRows: 0, ...sim });
const lastChange = (sim) => bodies(sim, "/modify").at(-1).orders[0];

test("the first quote waits for the slow master, and a second client's does not", async () => {
  const { sim, broker, connect } = await start();
  const began = sim.clock.now();
  await broker.quotes(["SBIN"]);
  await connect().quotes(["M&M"]);
  expect([sim.clock.now() - began, calls(sim, "/refdata/").length]).toEqual([42_000, 1]);
});

test("a change sends only what it names, so it cannot undo another program's", async () => {
  const { sim, broker, account, connect } = await start();
  const { id } = await broker.placeOrder(account, { ...buy, quantity: "100" });
  await broker.modifyOrder(account, id, { quantity: "10" });
  await connect().modifyOrder(account, id, { limitPrice: "1390" });
  await connect().modifyOrder(account, id, { extra: { echoFields: "note" } });
  expect(sim.orders.ledger).toMatchObject([{ quantity: 10, limitPrice: 1390, details: { echoFields: "note" } }]);
});

test("a second change brings back neither a delivery type nor a cancelled exit", async () => {
  const { sim, broker, account } = await start();
  const { id } = await broker.placeOrder(account, buy);
  await broker.modifyOrder(account, id, { extra: { deliveryType: "IDAY", stopLoss: { triggerPrice: "1300" } } });
  await broker.modifyOrder(account, id, { quantity: "3" });
  expect(lastChange(sim)).toMatchObject({ deliveryType: "IDAY", executionMode: "ENTRY_AND_EXIT" });
  await broker.cancelExit(account, id, "STOPLOSS");
  await broker.modifyOrder(account, id, { quantity: "4" });
  expect(sim.orders.ledger[0].details.exitConfig.stoplossParams).toBeUndefined();
});

test("orders from the app keep their exits, entry time, kind of trigger, iceberg and validity", async () => {
  const { sim, broker, account } = await start();
  const [exits, timed, queued] = sim.orders.elsewhere;
  const before = structuredClone(sim.orders.elsewhere.map(({ details }) => details));
  await broker.modifyOrder(account, exits.id, { extra: { target: { triggerPrice: "3200" } } });
  await broker.modifyOrder(account, timed.id, { stopPrice: "9905" });
  await broker.modifyOrder(account, queued.id, { quantity: "30" });
  before[0].exitConfig.targetParams.targetProfitTriggerPrice.value = 320_000;
  before[1].entryConfig.triggers.ltp.above.value = 990_500;
  before[2].qty = 30;
  expect(sim.orders.elsewhere.map(({ details }) => details)).toMatchObject(before);
});

test("a cancellation outlasts the hold after another program's change, but not a lasting refusal", async () => {
  const { sim, broker, account, connect } = await start();
  const [changed, stuck] = sim.orders.elsewhere;
  await connect().modifyOrder(account, changed.id, { quantity: "30" });
  await broker.cancelOrder(account, changed.id);
  expect(changed.status).toBe("cancelled");
  sim.faults.inject({ kind: "status", status: 400, body: { error: "Not right now" }, effect: "write", times: 99 });
  await expect(broker.cancelOrder(account, stuck.id)).rejects.toMatchObject({ code: "order_rejected" });
});

test("shares sold from a holding are taken off it, and an intraday short is a row of its own", async () => {
  const { broker, account } = await start();
  const [{ symbol, quantity }] = await broker.holdings(account).all();
  await broker.placeOrder(account, { symbol, side: "sell", type: "market", quantity: "2" });
  const positions = await broker.positions(account).all();
  const quantities = (wanted) => positions.filter((row) => row.symbol === wanted).map((row) => row.quantity);
  expect([symbol, "BAJAJ-AUTO", "NEWCO"].map(quantities)).toEqual([[String(quantity - 2)], ["-3"], []]);
});

test("funds and bonds in the master say what they are", async () => {
  const { broker } = await start();
  const rows = await Promise.all(
    ["NIFTYBEES", "SGBJUN31I", "M&M"].map((asset) => broker.instruments.underlying(asset)),
  );
  expect(rows.map(({ assetClass }) => assetClass)).toEqual(["fund", "bond", "stock"]);
});

test("an order that is in two lists is given once, as finished", async () => {
  const row = { intentOrderId: 7, refId: 1, side: "BUY", priceType: "MARKET", orderQty: 1 };
  const orders = { executed: [{ ...row, status: "EXECUTED", filledQty: 1 }], open: [{ ...row, status: "OPEN" }] };
  const { broker, account } = await replaying({ "/sentinel/orders": { orders } });
  expect(await broker.orders(account).all()).toMatchObject([{ id: "7", status: "filled" }]);
});
