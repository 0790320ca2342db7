import { parseFyersWebhook } from "brokerline/fyers";
import { expect, test } from "vitest";
import { callsTo, DAY, failure, INFY, lastBody, resting, SBIN, START, startFyers, writes } from "./support.js";

const POSITION = `${SBIN}-CNC`;

test("exits the position named, with its orders if asked, though the reply is lost", async () => {
  const { sim, broker, account } = await startFyers({ positions: 2 });
  await broker.placeOrder(account, resting());
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  expect(await broker.exitPositions(account, [POSITION], { cancelOrders: true })).toMatchObject([{ symbol: SBIN }]);
  expect(await broker.positions(account).all()).toMatchObject([{ symbol: INFY }]);
  expect(sim.orders.ledger.map(({ status }) => status)).toEqual(["cancelled", "filled"]);
});

test("nothing blank, missing or unknown closes anything, through a verb or a raw call", async () => {
  const { sim, broker, account } = await startFyers({}, { validate: "off" });
  for (const ids of [undefined, [], [""], [undefined], POSITION, [POSITION, "*"]]) {
    expect((await failure(broker.exitPositions(account, ids))).code).toMatch(/^(invalid_argument|not_found)$/);
  }
  const bodies = [
    undefined,
    {},
    { id: undefined },
    { id: null },
    { id: " " },
    { id: [] },
    { exit_all: 0 },
    { pending_orders_cancel: 1 },
    { segment: [], side: [], productType: [] },
  ];
  for (const body of bodies)
    await expect(broker.api.DELETE("/positions", { body })).rejects.toMatchObject({ code: "invalid_argument" });
  await expect(broker.api.fetch("/Positions/", { method: "DELETE", body: "{}" })).rejects.toMatchObject({
    code: "invalid_argument",
  });
  expect(writes(sim)).toEqual([]);
  await broker.api.DELETE("/positions", { body: { id: POSITION } });
  expect(sim.account.positions).toHaveLength(11);
});

test("closing everything is its own call, under the guards", async () => {
  const { sim, broker, account, connect } = await startFyers({ positions: 3 });
  await expect(connect({ guards: { allowedSymbols: [SBIN] } }).exitAllPositions(account)).rejects.toMatchObject({
    code: "order_blocked",
  });
  expect(await broker.exitAllPositions(account)).toHaveLength(3);
  expect([lastBody(sim), sim.account.positions]).toEqual([{ exit_all: 1 }, []]);
  expect([await broker.exitAllPositions(account), writes(sim).length]).toEqual([[], 1]);
});

test("converts a position, and no more than it holds", async () => {
  const { broker, account } = await startFyers({ positions: 1 });
  await expect(broker.convertPosition(account, POSITION, { to: "MTF", quantity: "9999" })).rejects.toMatchObject({
    code: "order_invalid",
  });
  await broker.convertPosition(account, POSITION, { to: "MTF" });
  expect(await broker.positions(account).all()).toMatchObject([{ raw: { id: `${SBIN}-MTF` } }]);
});

test("with trading off, every writing verb sends nothing at all", async () => {
  const { sim, broker, account } = await startFyers({}, { trading: false });
  const verbs = Object.keys(broker).filter((name) =>
    /^(place|modify|cancel|exit|convert|pause|resume)(?!Alert)/.test(name),
  );
  const calls = [
    ...verbs.map((verb) => broker[verb](account, "1", {})),
    broker.deleteAlert("1"),
    broker.api.GET("/tpin"),
  ];
  expect(new Set((await Promise.all(calls.map(failure))).map(({ code }) => code))).toEqual(
    new Set(["trading_disabled"]),
  );
  expect([verbs.length, sim.counters.requests]).toEqual([21, 0]);
});

test("transactions span pages, financial years and today", async () => {
  const { sim, broker, account } = await startFyers({ transactions: 400, historyDays: 300 });
  await broker.placeOrder(account, { symbol: SBIN, side: "sell", type: "market", quantity: "2" });
  const rows = await broker.transactions(account, { from: new Date(START - 301 * DAY) }).all();
  const read = rows.filter(({ type }) => type === "trade");
  const truth = sim.account.transactions.filter(({ type }) => type !== "dividend");
  expect(read.map(({ id }) => id)).toEqual(truth.map(({ id }) => id));
  expect(read.at(-1)).toMatchObject({ quantity: "-2", amount: String(2 * truth.at(-1).price) });
  expect(new Set(callsTo(sim, "/trade-history").map(({ query }) => query.get("to_date")))).toEqual(
    new Set(["2026-03-31", "2026-11-04"]),
  );
});

test("a range of orders joins the history to the book, each order once", async () => {
  const { sim, broker, account } = await startFyers();
  const gone = await broker.placeOrder(account, resting());
  await sim.clock.advance(1000);
  const working = await broker.placeOrder(account, resting());
  await broker.cancelOrder(account, gone.id);
  await sim.clock.advance(2 * DAY);
  expect(await broker.orders(account).all()).toMatchObject([{ id: working.id }]);
  expect(await broker.orders(account, { from: new Date(START - DAY) }).all()).toMatchObject([
    { id: gone.id, status: "cancelled", side: "buy", limitPrice: "700.05" },
    { id: working.id, status: "open" },
  ]);
});

test("reports give every page, and fail when one is missing", async () => {
  const { sim, broker, account } = await startFyers({ transactions: 400, historyDays: 20 });
  const trades = await broker.report(account, "trades").all();
  expect(trades.length).toBeGreaterThan(200);
  const days = new Set(trades.map(({ orderDateTime }) => orderDateTime.slice(0, 11)));
  expect(await broker.report(account, "charges").all()).toHaveLength(days.size);
  expect((await broker.report(account, "ledger").all()).length).toBeGreaterThan(100);
  const sales = trades.filter(({ side }) => side === -1).length;
  expect(await broker.report(account, "realisedPnl").all()).toHaveLength(sales);
  expect(await broker.taxReport(account, 2026).all()).toHaveLength(sales);
  sim.faults.inject({ kind: "status", status: 200, body: { s: "ok", data: [] }, match: "/ledger", skip: 1 });
  await expect(broker.report(account, "ledger").all()).rejects.toMatchObject({ code: "incomplete_list" });
  await expect(broker.report(account, "toString").all()).rejects.toMatchObject({ code: "invalid_argument" });
});

test("a reply without its list is an error", async () => {
  const { sim, broker, account } = await startFyers({}, { validate: "off" });
  expect(await broker.holdings(account).all()).toHaveLength(3);
  sim.faults.inject({ kind: "status", status: 200, body: { s: "ok" }, times: 9 });
  for (const verb of ["positions", "holdings", "orders", "gttOrders"])
    await expect(broker[verb](account).all()).rejects.toMatchObject({ code: "invalid_reply" });
});

test("alerts are created, changed, switched and deleted", async () => {
  const { broker } = await startFyers();
  const alert = { name: "Dip", symbol: SBIN, condition: "LT", value: "750.5" };
  await broker.createAlert(alert);
  const [{ id }] = await broker.alerts();
  await broker.modifyAlert(id, { ...alert, value: "740" });
  await broker.toggleAlert(id);
  expect(await broker.alerts()).toMatchObject([{ id, name: "Dip", value: "740", raw: { alert: { status: 2 } } }]);
  await broker.deleteAlert(id);
  expect(await broker.alerts()).toEqual([]);
});

test("eDIS runs through the raw API", async () => {
  const { broker } = await startFyers();
  await broker.api.GET("/tpin");
  const { data: form } = await broker.api.POST("/index", {
    body: { recordLst: [{ isin_code: "INE700001Z01", qty: 2 }] },
  });
  const [{ transactionId }] = (await broker.api.GET("/details")).data.data;
  const { data } = await broker.api.POST("/inquiry", { body: { transactionId: btoa(transactionId) } });
  expect([form.data.includes("<form"), data.data.SUCEESS_CNT]).toEqual([true, 1]);
});

test("a webhook's body reads as an order in any form, and anything else is refused", async () => {
  const { broker, account } = await startFyers();
  const order = await broker.placeOrder(account, resting());
  const text = JSON.stringify(order.raw);
  for (const body of [order.raw, text, Buffer.from(`\uFEFF${text}`), Buffer.from(`\uFEFF${text}`, "utf16le")])
    expect(parseFyersWebhook(body)).toEqual(order);
  for (const body of [
    undefined,
    null,
    "",
    "[]",
    "{}",
    text.slice(0, 40),
    " ".repeat(70_000) + text,
    { ...order.raw, orderTag: 1 },
  ]) {
    expect(() => parseFyersWebhook(body)).toThrow(expect.objectContaining({ code: "invalid_argument" }));
  }
});
