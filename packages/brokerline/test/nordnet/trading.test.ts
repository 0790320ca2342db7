import { describe, expect, test } from "vitest";
import { rightOf } from "../../src/brokers/nordnet/market/series.js";
import { BUY, editing, lastForm, startNordnet, writes } from "./support.js";

const startRealistic = (client = {}) => startNordnet({ sim: { scenario: "realistic" }, client });
const SALE = { symbol: "VOLV B", side: "sell", quantity: "10" };
const GAIN = { ...SALE, type: "limit", limitPrice: "300" };
const LOSS = { ...SALE, type: "stop_limit", stopPrice: "240", limitPrice: "238" };

describe("a pair", () => {
  test("is one request and one order, whichever comes first, and is not sent again under its id", async () => {
    const { sim, broker, connect, account } = await startNordnet();
    const pair = [{ ...LOSS, clientOrderId: "out" }, GAIN];
    const { legs } = await broker.placeOco(account, pair);
    expect(lastForm(sim)).toEqual({
      ...{
        market_id: "11",
        identifier: expect.any(String),
        side: "SELL",
        volume: "10",
        currency: "SEK",
        reference: "out",
      },
      ...{ order_type: "OCO", activation_condition: "OCO_STOP_ACTPRICE", price: "300" },
      ...{ trigger_condition: "<=", trigger_value: "240", target_value: "238" },
    });
    const { id } = legs[0];
    expect(await connect().placeOco(account, pair)).toMatchObject({ complete: true, legs: [{ id }, { id }] });
    expect(writes(sim)).toHaveLength(1);
    expect(await broker.orders(account).all()).toMatchObject([
      { id, groupId: id, limitPrice: "300", stopPrice: "240" },
    ]);

    sim.market.tick("VOLV B", 239.5);
    expect(await broker.waitForOrder(account, id)).toMatchObject({ status: "filled" });
    expect(await broker.fills(account, { orderId: id }).all()).toMatchObject([{ side: "sell", quantity: "10" }]);
  });

  test.each([
    [{ ...GAIN, limitPrice: "310" }],
    [{ ...LOSS, quantity: "5" }],
    [{ ...LOSS, symbol: "ALFA" }],
    [{ ...LOSS, stopPrice: "301" }],
    [{ ...LOSS, goodTill: "2099-01-05" }],
    [{ ...LOSS, clientOrderId: "second" }],
  ])("with %j is refused", async (second) => {
    const { sim, broker, account } = await startNordnet();
    await expect(broker.placeOco(account, [GAIN, second])).rejects.toMatchObject({ code: "order_invalid" });
    expect(writes(sim)).toEqual([]);
  });
});

test("a last day cannot be contradicted or changed", async () => {
  const { sim, broker, account } = await startNordnet();
  const { id } = await broker.placeOrder(account, { ...BUY, goodTill: "2099-01-05" });
  for (const refused of [
    () => broker.modifyOrder(account, id, { goodTill: "2099-01-06" }),
    () => broker.placeOrder(account, { ...BUY, goodTill: "2099-01-05", extra: { validUntil: "2099-01-06" } }),
    () => broker.placeOrder(account, { ...BUY, extendedHours: true, extra: { extendedHours: false } }),
  ])
    await expect(refused()).rejects.toMatchObject({ code: "order_invalid" });
  expect(writes(sim)).toHaveLength(1);
});

describe("closing", () => {
  test("a London share takes its limit in pence, and refuses one in pounds", async () => {
    const { sim, broker } = await startRealistic();
    const account = sim.secondAccountId;
    const held = (await broker.positions(account).all()).find(({ symbol }) => symbol === "BP.");
    expect(held).toMatchObject({ currency: "GBP", multiplier: "1" });
    await expect(broker.closePosition(account, held, { limitPrice: held.marketPrice })).rejects.toThrow(
      /looks like pounds/,
    );

    const { bid } = sim.market.quote("BP.");
    const { id } = await broker.closePosition(account, held);
    expect(lastForm(sim)).toMatchObject({ order_type: "LIMIT", side: "SELL", volume: "600", price: String(bid) });
    const inPence = { currency: "GBX", multiplier: "1", isin: held.isin };
    expect(await broker.waitForOrder(account, id)).toMatchObject({ ...inPence, status: "filled" });
    expect((await broker.fills(account, { orderId: id }).all())[0]).toMatchObject({ ...inPence, price: String(bid) });
    expect(await broker.instrument("BP.")).toMatchObject({ ...inPence, tickSize: "0.01", lotSize: "1" });
  });

  test("a short is bought at the ask, and a mutual fund is refused", async () => {
    const { sim, broker, account } = await startRealistic();
    await expect(broker.closePosition(sim.secondAccountId, { symbol: "SPARFOND" })).rejects.toThrow(/on no market/);
    await broker.closePosition(account, { symbol: "NORDEN ETF" });
    expect(lastForm(sim)).toMatchObject({
      side: "BUY",
      volume: "20",
      price: String(sim.market.quote("NORDEN ETF").ask),
    });
  });

  test("sees a sale on another of the instrument's markets", async () => {
    const elsewhere = { market_id: 30, identifier: "77" };
    const fetch = editing(/positions$|orders$/, (rows, { method }) =>
      method === "POST"
        ? rows
        : rows.map((row) => {
            if (!row.instrument) return { ...row, tradable: elsewhere };
            const [first] = row.instrument.tradables ?? [];
            const tradables = first && [first, { ...first, ...elsewhere, display_order: 1 }];
            return { ...row, instrument: { ...row.instrument, tradables } };
          }),
    );
    const { sim, broker } = await startRealistic({ fetch });
    await broker.placeOrder(sim.secondAccountId, { ...GAIN, quantity: "30" });
    await expect(broker.closePosition(sim.secondAccountId, { symbol: "VOLV B" })).rejects.toMatchObject({
      code: "order_blocked",
    });
  });
});

test("orders are listed where their instruments cannot be looked up, and a trailing stop shows its trail", async () => {
  const fetch = editing(/lookup/, () => Response.json({ code: "DOWN" }, { status: 500 }));
  const { broker, account } = await startRealistic({ fetch, retries: 0 });
  expect(await broker.orders(account).all()).toMatchObject([
    { symbol: expect.stringMatching(/^11:/), type: "trailing_stop", trail: { percent: "40" }, stopPrice: undefined },
    { goodTill: expect.stringMatching(/^\d{4}-/), timeInForce: "gtc" },
  ]);
});

test.each([
  ["VOLVB7A270", "2027-01-15", "call"],
  ["OMXS307X2600", "2027-12-17", "put"],
  ["OMXS307M08Y2600", "2027-01-08", "put"],
  ["ERICB7C72.50X", "2027-03-19", "call"],
  ["VOLVB7A270", "2027-02-19", undefined],
  ["MINI L VOLVO 12", "2027-01-15", undefined],
])("%s, which expires on %s, has the right %s", (symbol, expiry, right) => {
  expect(rightOf(symbol, expiry)).toBe(right);
});
