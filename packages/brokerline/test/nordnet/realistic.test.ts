import { describe, expect, test } from "vitest";
import { BUY, editing, lastForm, startNordnet } from "./support.js";

const startRealistic = (client = {}) => startNordnet({ sim: { scenario: "realistic" }, client });
const bySymbol = (rows) => Object.fromEntries(rows.map((row) => [row.symbol, row]));

test("each kind of instrument has its asset class", async () => {
  const { sim, broker, account } = await startRealistic();
  const held = [...(await broker.positions(account).all()), ...(await broker.positions(sim.secondAccountId).all())];
  const kinds = sim.accounts.flatMap(({ positions }) =>
    positions.map(({ instrument }) => [instrument.symbol, instrument.kind]),
  );
  expect(held.map(({ symbol, assetClass }) => [symbol, assetClass])).toEqual(kinds);
  expect(bySymbol(held).GRODD.raw.instrument).toMatchObject({ instrument_type: "ESHMTF", instrument_group_type: "EQ" });
});

test("a loan on the credit account comes off both cash and equity", async () => {
  const { sim, broker, account } = await startRealistic();
  const [own] = await broker.balances(account);
  expect(own).toMatchObject({ currency: "SEK", cash: "-40000", equity: String(sim.account.balances.equity) });
  expect(own.raw.ledger.account_sum.value).toBe(0);
});

describe("prices in pence and percent", () => {
  test("a quote and a trade say GBX, and a position is in pounds throughout", async () => {
    const { sim, broker } = await startRealistic();
    const { last } = sim.market.quote("BP.");
    expect(await broker.quotes(["BP."])).toMatchObject([{ last: String(last), currency: "GBX" }]);
    const trades = await broker.transactions(sim.secondAccountId).all();
    expect(bySymbol(trades)["BP."]).toMatchObject({ price: "408.5", currency: "GBX" });
    const position = bySymbol(await broker.positions(sim.secondAccountId).all())["BP."];
    expect(position).toMatchObject({ averagePrice: "4.085", currency: "GBP" });
    expect(position.marketPrice * position.quantity).toBeCloseTo(position.marketValue);
  });

  test.each([
    ["pounds", (value) => ({ value: value / 100, currency: "GBP" })],
    ["pence that say so", (value) => ({ value, currency: "GBX" })],
  ])("a position's prices may also come as %s", async (_form, price) => {
    const prices = { acq_price: price(400), morning_price: price(430), main_market_price: price(425) };
    const { sim, broker } = await startRealistic({
      fetch: editing(/positions$/, (rows) => rows.map((row) => ({ ...row, ...prices }))),
    });
    const position = bySymbol(await broker.positions(sim.secondAccountId).all())["BP."];
    expect(position).toMatchObject({ averagePrice: "4", marketPrice: "4.25", currency: "GBP" });
  });

  test.each([
    ["BP.", "1000", "400", 4000],
    ["STAT 1060", "10000", "90", 9000],
  ])("the guard values an order for %s in its currency", async (symbol, quantity, limitPrice, value) => {
    const { sim, connect, account } = await startRealistic();
    const under = (most) =>
      connect({ guards: { maxValue: String(most) } }).placeOrder(account, { ...BUY, symbol, quantity, limitPrice });
    await expect(under(value - 1)).rejects.toMatchObject({ code: "order_blocked" });
    await under(value);
    expect(lastForm(sim).price).toBe(limitPrice);
  });
});

test("rows of another account are left out, and a reply of nothing else is an error", async () => {
  const { sim, connect, account } = await startRealistic();
  const foreign = (rows) => rows.map((row) => ({ ...row, accno: Number(sim.secondAccountId) }));
  const through = (edit) => connect({ fetch: editing(/\/(positions|orders|trades)$/, edit) });
  const [plain, mixed, wrong] = [connect(), through((rows) => [...foreign(rows), ...rows]), through(foreign)];
  for (const verb of ["positions", "orders", "transactions"]) {
    expect(await mixed[verb](account).all()).toHaveLength((await plain[verb](account).all()).length);
    await expect(wrong[verb](account).all()).rejects.toMatchObject({ code: "invalid_reply" });
  }
});

test("a blocked account's error has Nordnet's reason", async () => {
  const blocked = ([{ accid: _accid, ...first }]) => [
    { ...first, is_blocked: true, blocked_reason: "Papers are missing" },
  ];
  const { broker, account } = await startRealistic({ fetch: editing(/accounts$/, blocked) });
  await expect(broker.balances(account)).rejects.toMatchObject({
    code: "forbidden",
    brokerMessage: "Papers are missing",
  });
});

describe("the market answers after Nordnet", () => {
  test("each write waits for it", async () => {
    const { sim, broker, connect, account } = await startRealistic();
    const { id, status } = await broker.placeOrder(account, BUY);
    expect(status).toBe("open");
    expect((await broker.modifyOrder(account, id, { quantity: "4" })).raw).toMatchObject({ action_state: "MOD_CONF" });
    expect(lastForm(sim)).toEqual({ volume: "4" });
    await broker.cancelOrder(account, id);
    expect(await connect().orders(account).all()).toContainEqual(expect.objectContaining({ id, status: "cancelled" }));
  });

  test("an order that it refuses is thrown as rejected", async () => {
    const { sim, connect, account } = await startRealistic();
    const refusing = (body, { method }) => {
      if (method === "POST") sim.orders.rejectLate(String(body.order_id));
      return body;
    };
    const placing = connect({ fetch: editing(/orders$/, refusing) }).placeOrder(account, BUY);
    await expect(placing).rejects.toMatchObject({ code: "order_rejected" });
  });

  test.each([
    ["MOD_FAIL", (broker, account, id) => broker.modifyOrder(account, id, { quantity: "4" })],
    ["DEL_FAIL", (broker, account, id) => broker.cancelOrder(account, id)],
  ])("%s is thrown, and the book goes on showing the order as it is", async (state, write) => {
    const { broker, connect, account } = await startRealistic();
    const { id, raw } = await broker.placeOrder(account, BUY);
    const refused = connect({ fetch: editing(/orders$/, () => [{ ...raw, action_state: state }]) });
    await expect(write(refused, account, id)).rejects.toMatchObject({ code: "order_rejected", brokerCode: state });
    expect(await refused.orders(account).all()).toMatchObject([{ status: "open", quantity: "10" }]);
  });
});
