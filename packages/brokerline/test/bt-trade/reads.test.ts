import { describe, expect, test } from "vitest";
import { callsTo, DAY, RESTING, rewriting, startBt } from "./support.js";

describe("BT Trade's holdings and market data", () => {
  test("reads every page where the broker gives smaller ones than were asked for", async () => {
    const { broker, account } = await startBt({ sim: { positions: 250, largestPage: 60 } });
    expect(await broker.positions(account).all()).toHaveLength(250);
  });

  test("a holding names its exchange, not its segment, and the currency that it is valued in", async () => {
    const { broker, account } = await startBt({ sim: { positions: 1 } });
    await broker.placeOrder(account, { symbol: "AAPL", side: "buy", type: "market", quantity: "2" });
    expect(await broker.positions(account).all()).toMatchObject([
      { instrumentId: "TLV:1", exchange: "BVB", raw: { Market: "REGS" } },
      { instrumentId: "AAPL:3", exchange: "US", quantity: "2", currency: "RON" },
    ]);
  });

  test.each([
    ["invalid_reply", () => ({ Positions: null })],
    ["incomplete_list", ({ Positions }) => ({ Positions: { ...Positions, TotalItemCount: 99 } })],
  ])("holdings that are missing or short are %s", async (code, edit) => {
    const client = { validate: "off", fetch: rewriting({ "/Select": edit }) };
    const { broker, account } = await startBt({ client });
    await expect(broker.positions(account).all()).rejects.toMatchObject({ code });
  });

  test("adds up cash accounts of one currency exactly, and leaves out a sum that it cannot know", async () => {
    const cash = (currency, amount) => ({ currency, balance: { value: { amount } } });
    const rows = () => [cash("EUR", 0.1), cash("EUR", 0.2), cash("USD", 5), { currency: "USD" }];
    const { broker, account } = await startBt({ client: { fetch: rewriting({ "/GetAccountsTransfer": rows }) } });
    expect(await broker.balances(account)).toMatchObject([
      { currency: "EUR", cash: "0.3" },
      { currency: "USD", cash: undefined },
    ]);
  });

  test("a symbol with two listings needs an exchange, an id or a preference", async () => {
    const { broker, connect } = await startBt();
    await expect(broker.quotes(["SAP"])).rejects.toMatchObject({ code: "ambiguous_symbol" });
    const [german, american] = await broker.search("sap");
    expect([german.exchange, american.exchange]).toEqual(["XETRA", "US"]);
    const quotes = await connect({ preferredExchanges: ["US"] }).quotes(["SAP@XETRA", { id: german.id }, "SAP"]);
    expect(quotes.map(({ currency }) => currency)).toEqual(["EUR", "EUR", "USD"]);
  });
});

describe("BT Trade's order search", () => {
  test("gives exactly a range's orders, oldest first, over several pages", async () => {
    const { sim, broker, account } = await startBt({ sim: { largestPage: 2, start: Date.parse("2026-03-27T22:30Z") } });
    const placed = [];
    for (let index = 1; index <= 6; index++) {
      placed.push(await broker.placeOrder(account, { ...RESTING, quantity: String(index) }));
      sim.clock.jump(DAY / 2);
    }
    const times = sim.orders.ledger.map(({ createdAt }) => new Date(Math.floor(createdAt / 1000) * 1000));
    const found = await broker.orders(account, { from: times[1], to: times[5] }).all();
    expect(found.map(({ id }) => id)).toEqual(placed.slice(1, 5).map(({ id }) => id));
    expect(JSON.parse(callsTo(sim, "/Search").at(-1).body).criteria).toMatchObject({ startDate: "27.03.2026" });
  });

  async function readAs(fields, options = {}) {
    const page = () => ({ Items: [{ OrderNumber: "7", Code: "TLV", Quantity: 1, ...fields }], TotalItemCount: 1 });
    const { broker, account } = await startBt({ client: { fetch: rewriting({ "/Search": page }) } });
    return broker.orders(account, options).all();
  }

  test.each([
    [{ Side: 1, SideDisplay: { Id: 1, Name: "Vânzare" } }, { side: "sell" }],
    [
      { Type: 2, TypeDisplay: "Limită", Price: 9.5 },
      { type: "limit", limitPrice: "9.5" },
    ],
    [
      { Type: "limit", TriggerPrice: 9 },
      { type: "other", stopPrice: "9" },
    ],
    [{ Status: { id: 2, name: "Executat parțial" } }, { status: "partially_filled" }],
    [{ Status: { id: 9, name: "Neexecutat" } }, { status: "unknown" }],
    [{ Date: "03.07.2026 12:30" }, { createdAt: new Date("2026-07-03T09:30Z") }],
    [{ Date: "2026-01-03T12:30:00.1234567" }, { createdAt: new Date("2026-01-03T10:30:00.123Z") }],
  ])("reads %j", async (fields, expected) => {
    expect(await readAs(fields, { status: "open" })).toMatchObject([expected]);
  });

  test("a range is an error where an order's date cannot be read", async () => {
    await expect(readAs({ Date: "ieri" }, { from: new Date(0) })).rejects.toMatchObject({ code: "incomplete_list" });
  });
});
