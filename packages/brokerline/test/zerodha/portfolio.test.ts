import { expect, test } from "vitest";
import { answer, atMarket, failure, HOUR, INFY, lastForm, resting, SBIN, startZerodha } from "./support.js";

const REALISTIC = { scenario: "realistic", positions: undefined };
const rowsIn = async (list, text) =>
  (await list.all()).filter(({ id }) => id.includes(text)).map(({ id, quantity }) => [id, quantity]);

test("a sale at one exchange comes off the holding at the other, and a working one there blocks a close", async () => {
  const { sim, broker, account } = await startZerodha({ check: false });
  const holding = { exchange: "BSE", tradingsymbol: "SBIN", quantity: 10, used_quantity: 6, opening_quantity: 16 };
  const read = () => {
    answer(sim, "/portfolio/holdings", [holding]);
    answer(sim, "/portfolio/positions", {
      net: [{ exchange: "NSE", tradingsymbol: "SBIN", product: "CNC", quantity: -6 }],
      day: [],
    });
  };
  read();
  expect(await rowsIn(broker.positions(account), "SBIN")).toEqual([["BSE:SBIN/CNC/holding", "10"]]);

  await broker.placeGtt(account, { symbol: SBIN, side: "sell", quantity: "10", stopPrice: "700", limitPrice: "695" });
  read();
  expect(await failure(broker.closePosition(account, { symbol: "BSE:SBIN" }))).toMatchObject({ code: "order_blocked" });
});

test.each([
  ["falls with a sale", { quantity: 2, t1_quantity: 5 }],
  ["stays as it was", { quantity: 5, t1_quantity: 5 }],
  ["falls, and opened without its unsettled shares,", { quantity: 0, t1_quantity: 7, opening_quantity: 0 }],
])("a holding whose quantity %s counts the sale once, and has its pledged shares", async (_title, figures) => {
  const { sim, broker, account } = await startZerodha();
  const named = { exchange: "NSE", tradingsymbol: "INFY" };
  answer(sim, "/portfolio/holdings", [
    { ...named, used_quantity: 3, opening_quantity: 10, collateral_quantity: 20, ...figures },
  ]);
  const net = [
    { ...named, product: "CNC", quantity: -3 },
    { ...named, product: "MIS", quantity: -4 },
  ];
  answer(sim, "/portfolio/positions", { net, day: [] });
  expect(await rowsIn(broker.positions(account), "INFY")).toEqual([
    [`${INFY}/CNC/holding`, "27"],
    [`${INFY}/MIS`, "-4"],
  ]);
});

test("a sale whose holding is no longer listed is no short to buy back", async () => {
  const { sim, broker, account } = await startZerodha();
  answer(sim, "/portfolio/positions", {
    net: [{ exchange: "NSE", tradingsymbol: "INFY", product: "CNC", quantity: -3 }],
    day: [],
  });
  expect(await failure(broker.closePosition(account, { symbol: INFY }))).toMatchObject({ code: "not_found" });
  expect(sim.orders.ledger).toEqual([]);
});

test("a purchase is a holding from the next day, and its sale is a short only in Zerodha's own list", async () => {
  const { sim, broker, account } = await startZerodha();
  await broker.placeOrder(account, atMarket("buy", "10"));
  expect(await broker.holdings(account).all()).toEqual([]);
  await sim.clock.advance(24 * HOUR);
  await broker.closePosition(account, { symbol: INFY }, { quantity: "4" });
  const lists = ["positions", "holdings", "tradingPositions"].map((verb) => rowsIn(broker[verb](account), INFY));
  const held = [[`${INFY}/CNC/holding`, "6"]];
  expect(await Promise.all(lists)).toEqual([held, held, [[`${INFY}/CNC`, "-4"]]]);
  expect(await failure(broker.placeOrder(account, atMarket("sell", "7")))).toMatchObject({ code: "order_rejected" });
});

test("a position is closed in its own product, whatever works in another, and can be converted", async () => {
  const { sim, broker, account } = await startZerodha();
  await broker.placeOrder(account, atMarket("buy", "10"));
  await broker.placeOrder(account, atMarket("buy", "3", { extra: { product: "MIS" } }));
  await broker.placeOrder(account, resting({ side: "sell", quantity: "10", limitPrice: "1700" }));
  expect(await failure(broker.closePosition(account, { symbol: INFY }))).toMatchObject({ code: "ambiguous_symbol" });

  await broker.convertPosition(account, `${INFY}/MIS`, { to: "MTF" });
  expect(await rowsIn(broker.positions(account), INFY)).toEqual([
    [`${INFY}/CNC`, "10"],
    [`${INFY}/MTF`, "3"],
  ]);
  for (const conversion of [{ to: "NRML" }, { to: "MTF" }, { to: "CNC", quantity: "4" }, { to: "CNC", qty: "1" }])
    expect(await failure(broker.convertPosition(account, `${INFY}/MTF`, conversion))).toMatchObject({
      code: "order_invalid",
    });

  await broker.closePosition(account, { symbol: INFY, id: `${INFY}/MTF` });
  expect(lastForm(sim)).toMatchObject({ product: "MTF", quantity: "3", transaction_type: "SELL" });
  expect(await rowsIn(broker.positions(account), INFY)).toEqual([[`${INFY}/CNC`, "10"]]);
});

test("a sale that needs the depository's consent says so, and works once the page has been visited", async () => {
  const { sim, broker, account } = await startZerodha({ needsConsent: true });
  await broker.placeOrder(account, atMarket("buy", "2"));
  expect(await failure(broker.placeOrder(account, atMarket("sell", "2")))).toMatchObject({
    code: "order_rejected",
    nextStep: expect.stringContaining("authorizeHoldings"),
  });
  const page = await broker.authorizeHoldings(account);
  expect(page.startsWith(sim.url)).toBe(true);
  await fetch(page, { redirect: "manual" });
  expect(await broker.placeOrder(account, atMarket("sell", "2"))).toMatchObject({ status: "filled" });
});

test.each(["stall", "status"])("a %s of the instrument list holds up no position", async (kind) => {
  const { sim, broker, account } = await startZerodha(REALISTIC);
  sim.faults.inject({ kind, match: "/instruments", times: 99 });
  const began = sim.clock.now();
  const futures = (await broker.positions(account).all()).filter(({ assetClass }) => assetClass === "future");
  expect(futures.map(({ multiplier, expiry }) => [multiplier, expiry])).toEqual([
    ["1", undefined],
    ["10", undefined],
  ]);
  expect(sim.clock.now() - began).toBeLessThan(10_000);
});

test("an order's charges are shared among its fills, which come without them if that call fails", async () => {
  const { sim, broker, account } = await startZerodha({ commission: { perOrder: 20 } });
  const { id } = await broker.placeOrder(account, resting({ quantity: "3" }));
  for (let part = 0; part < 3; part++) sim.orders.fill(id, { quantity: 1 });
  const fees = async () => (await broker.fills(account).all()).map(({ fee }) => fee);
  expect(await fees()).toEqual(["6.67", "6.67", "6.66"]);
  sim.faults.inject({ kind: "status", match: "/charges", times: 99 });
  expect(await fees()).toEqual([undefined, undefined, undefined]);
  const since = (hours) => broker.fills(account, { from: new Date(sim.clock.now() - hours * HOUR) }).all();
  expect([await since(10), await failure(since(11))]).toMatchObject([[{}, {}, {}], { code: "invalid_argument" }]);
});
