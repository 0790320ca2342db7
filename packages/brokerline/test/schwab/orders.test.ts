import { describe, expect, it } from "vitest";
import { anOption, lastOrderSent, RESTING, startSchwab } from "./support.js";

const EXITS = {
  oco: [
    { symbol: "AAPL", side: "sell", type: "limit", quantity: "1", limitPrice: "250" },
    { symbol: "AAPL", side: "sell", type: "stop", quantity: "1", stopPrice: "90" },
  ],
};

async function vertical(broker) {
  const [low, , high] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  const legs = [
    { symbol: low.id, side: "buy", quantity: "2" },
    { symbol: high.id, side: "sell", quantity: "2", positionEffect: "open" },
  ];
  return { legs, type: "net_debit", price: "0.05", shape: "VERTICAL" };
}

describe("Schwab's orders", () => {
  it("finds the id when there is no Location, though an older order looks the same", async () => {
    const { sim, broker, account } = await startSchwab();
    const first = await broker.placeOrder(account, RESTING);
    sim.omitNextLocation();
    const second = await broker.placeOrder(account, RESTING);
    expect([first.id, second.id]).toEqual(sim.orders.ledger.map(({ id }) => id));
  });

  it("takes an order that is stored as REJECTED for a rejection", async () => {
    const { broker, account } = await startSchwab();
    const rejected = { code: "order_rejected", brokerMessage: expect.stringContaining("two decimals") };
    await expect(broker.placeOrder(account, { ...RESTING, limitPrice: "100.255" })).rejects.toMatchObject(rejected);
    await expect(broker.previewOrder(account, { ...RESTING, limitPrice: "100.255" })).rejects.toMatchObject(rejected);
  });

  it("keeps an order's session, duration and instruction when it is replaced", async () => {
    const { sim, broker, account } = await startSchwab({ sim: { positions: 0 } });
    const extra = { positionEffect: "open", session: "SEAMLESS" };
    const short = await broker.placeOrder(account, {
      ...RESTING,
      side: "sell",
      limitPrice: "300",
      timeInForce: "gtc",
      extra,
    });
    const before = lastOrderSent(sim);
    expect(before).toMatchObject({ session: "SEAMLESS", orderLegCollection: [{ instruction: "SELL_SHORT" }] });
    expect((await broker.modifyOrder(account, short.id, { limitPrice: "301" })).id).not.toBe(short.id);
    expect(lastOrderSent(sim)).toEqual({ ...before, price: "301" });
  });

  it("averages only the fills of a cancelled order, and does not replace one that is partly filled", async () => {
    const { sim, broker, account } = await startSchwab();
    const { id } = await broker.placeOrder(account, { ...RESTING, quantity: "10" });
    sim.orders.fill(id, { quantity: 1, price: 100 });
    sim.orders.fill(id, { quantity: 3, price: 100.2 });
    await expect(broker.modifyOrder(account, id, { limitPrice: "101" })).rejects.toThrow(/partly filled/);
    await broker.cancelOrder(account, id);
    expect(await broker.orders(account).all()).toMatchObject([
      { status: "cancelled", filledQuantity: "4", averageFillPrice: "100.15" },
    ]);
  });

  it.each([{ timeInForce: "ioc" }, { extra: { duration: "END_OF_MONTH" } }, { quantity: "1.00001" }])(
    "passes on Schwab's refusal of an equity order with %o",
    async (terms) => {
      const { broker, account } = await startSchwab();
      await expect(broker.placeOrder(account, { ...RESTING, ...terms })).rejects.toMatchObject({
        code: "order_rejected",
        status: 400,
      });
    },
  );

  it("trades a fraction of a share, and sends a stop that thinkorswim can move", async () => {
    const { sim, broker, account } = await startSchwab();
    const order = { symbol: "AAPL", side: "sell", quantity: "0.1234" };
    expect(await broker.placeOrder(account, { ...order, type: "market" })).toMatchObject({ filledQuantity: "0.1234" });
    await broker.placeOrder(account, { ...order, type: "stop", stopPrice: "90" });
    expect(lastOrderSent(sim).stopType).toBe("STANDARD");
  });

  it.each([
    { symbol: "/ESZ27" },
    { extra: { session: "NIGHT" } },
    { timeInForce: "gtc", extra: { duration: "END_OF_WEEK" } },
  ])("sends nothing for an order with %o", async (bad) => {
    const { sim, broker, account } = await startSchwab();
    await expect(broker.placeOrder(account, { ...RESTING, ...bad })).rejects.toMatchObject({ code: "order_invalid" });
    expect(sim.requests).toEqual([]);
  });
});

describe("Schwab's strategies", () => {
  it("places an entry that triggers two exits, of which one cancels the other", async () => {
    const { sim, broker, account } = await startSchwab();
    const entry = await broker.placeStrategy(account, { first: RESTING, triggers: EXITS });
    const statuses = async () => (await broker.orders(account).all()).map(({ status }) => status);
    expect(await statuses()).toEqual(["open", "pending", "pending", "pending"]);
    await expect(broker.modifyOrder(account, entry.id, { limitPrice: "99" })).rejects.toThrow(/triggers/);
    sim.orders.fill(entry.id);
    sim.market.tick("AAPL", 251);
    expect(await statuses()).toEqual(["filled", "filled", "filled", "cancelled"]);
  });

  it("says so when an entry is live and its exit was rejected", async () => {
    const { broker, account } = await startSchwab();
    const entry = await broker.placeStrategy(account, {
      first: RESTING,
      triggers: { ...EXITS.oco[1], stopPrice: "90.001" },
    });
    expect(entry).toMatchObject({ status: "open", statusMessage: expect.stringContaining("in it was rejected") });
  });

  it("places a spread, whose fill opens both legs", async () => {
    const { sim, broker, account } = await startSchwab({ sim: { positions: 0 } });
    const spread = await vertical(broker);
    expect(await broker.previewStrategy(account, spread)).toMatchObject({ value: "10", commission: "2" });
    const placed = await broker.placeStrategy(account, spread);
    expect(placed).toMatchObject({ type: "other", status: "open", quantity: "2", limitPrice: "0.05" });
    sim.orders.fill(placed.id);
    expect((await broker.positions(account).all()).map(({ quantity }) => quantity)).toEqual(["2", "-2"]);
  });

  it("lists a covered call under its option, not as an order in the stock", async () => {
    const { broker, account } = await startSchwab();
    const call = await anOption(broker);
    const legs = [
      { symbol: "AAPL", side: "buy", quantity: "100" },
      { symbol: call, side: "sell", quantity: "1", positionEffect: "open" },
    ];
    const placed = await broker.placeStrategy(account, { legs, type: "net_debit", price: "100" });
    expect(placed).toMatchObject({ symbol: call, type: "other", quantity: "1" });
  });

  it("finds a strategy whose reply was lost, and reports one that never arrived", async () => {
    const { sim, broker, account } = await startSchwab();
    const earlier = await broker.placeStrategy(account, EXITS);
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    const found = await broker.placeStrategy(account, EXITS);
    expect(found.id).not.toBe(earlier.id);
    sim.faults.inject({ kind: "status", when: "before", effect: "write" });
    await expect(broker.placeStrategy(account, EXITS)).rejects.toMatchObject({ code: "order_outcome_unknown" });
    await broker.cancelOrder(account, found.id);
    expect(sim.orders.ledger.map(({ status }) => status)).toEqual(["open", "open", "cancelled", "cancelled"]);
  });

  it("guards every leg, every child and the net price", async () => {
    const { sim, broker, account, connect } = await startSchwab();
    const spread = await vertical(broker);
    const refusalOf = (options, strategy) =>
      connect(options)
        .placeStrategy(account, strategy)
        .catch((error) => error.code);
    const hidden = { first: RESTING, triggers: { oco: [RESTING, { ...RESTING, symbol: "MSFT" }] } };
    expect(await refusalOf({ guards: { allowedSymbols: ["AAPL"] } }, hidden)).toBe("order_blocked");
    expect(await refusalOf({ guards: { maxQuantity: "1" } }, spread)).toBe("order_blocked");
    expect(await refusalOf({ guards: { maxValue: "100" } }, spread)).toBe("order_blocked");
    expect(await refusalOf({ guards: { maxValue: "5000" } }, { ...spread, price: "30" })).toBe("order_blocked");
    expect(await refusalOf({ trading: false }, spread)).toBe("trading_disabled");
    const endless = { first: RESTING };
    endless.triggers = endless;
    for (const bad of [
      endless,
      { ...spread, price: undefined },
      { oco: [RESTING] },
      { first: EXITS, triggers: RESTING },
      null,
    ]) {
      expect(await refusalOf({}, bad)).toBe("order_invalid");
    }
    expect(sim.orders.ledger).toEqual([]);
  });
});
