import { ibkr } from "brokerline/ibkr";
import { describe, expect, onTestFinished, test } from "vitest";
import { start } from "../../support/broker.js";
import { answering, MINUTE, startRealistic } from "../realistic.js";
import { cash, csv, sums, trade, xml } from "./statements.js";
import { ago, callsTo, inNumbers, lastMonth, notice } from "./support.js";

const buy = { symbol: "AAPL", side: "buy", type: "limit", quantity: "2", limitPrice: "150" };

describe("years of history", () => {
  test.each([
    ["a Wednesday afternoon", "2027-01-20T18:07:31Z"],
    ["a Monday night, before the statements are made", "2027-03-15T06:00:00Z"],
    ["a Sunday in a leap year", "2028-12-31T15:00:00Z"],
  ])("on %s, each range sums to the change in cash, within IBKR's limits", async (_, time) => {
    const { sim, broker, account } = await startRealistic({ start: Date.parse(time) });
    for (const range of [
      { from: ago(sim, broker.capabilities.historyDays.transactions) },
      { from: ago(sim, 400.3), to: ago(sim, 35.6) },
    ]) {
      const rows = await broker.transactions(account, range).all();
      expect(inNumbers(sums(rows.filter(({ amount }) => amount !== "0")))).toEqual(sim.account.cashChange(range));
      expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
      expect(new Set(rows.map(({ kind }) => kind))).toEqual(new Set(sim.account.ledger.map(({ kind }) => kind)));
    }
    expect(sim.counters.rateLimited).toBe(0);
  });

  test("a trade stands once, under one id, as it passes from the gateway into a statement", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { sim: { start: Date.parse("2027-01-20T02:00:00Z") } });
    const client = ibkr({ ...sim.options, flex: sim.flex.options });
    onTestFinished(() => client.close());
    const { id: orderId } = await broker.placeOrder(account, buy);
    sim.orders.fill(orderId);
    await broker.close();
    const seen = [];
    for (const hours of [1, 12, 24]) {
      await sim.clock.advance(hours * 60 * MINUTE);
      sim.logIn();
      const from = ago(sim, 30);
      const [fill, ...others] = await client.fills(account, { from, orderId }).all();
      const rows = (await client.transactions(account, { from }).all()).filter((row) => row.orderId === orderId);
      expect([others, rows.map(({ id }) => id)]).toEqual([[], [fill.id]]);
      seen.push([fill.id, "ibExecID" in fill.raw]);
    }
    // The evening's trade belongs to the next day's statement.
    expect(seen).toEqual([false, false, true].map((isReported) => [seen[0][0], isReported]));
  });

  test("a statement without execution ids is joined by the trades' terms", async () => {
    const fetch = answering(async (path, _, send) =>
      path.endsWith("GetStatement")
        ? new Response((await (await send()).text()).replace(/ ibExecID="[^"]*"/g, ""))
        : undefined,
    );
    const { sim, broker, account } = await startRealistic({}, { fetch });
    for (let count = 0; count < 2; count++) sim.orders.fill((await broker.placeOrder(account, buy)).id);
    await sim.clock.advance(20 * 60 * MINUTE);
    sim.orders.fill((await broker.placeOrder(account, buy)).id);
    const fills = await broker.fills(account, { from: ago(sim, 30) }).all();
    expect(fills.filter(({ price }) => price === "150").map(({ raw }) => "tradeID" in raw)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("the past needs no gateway, and the present says how to do without it", async () => {
    const { sim, broker, account } = await startRealistic({ loggedIn: false });
    expect(await broker.fills(account, { from: ago(sim, 300), to: ago(sim, 2) }).all()).not.toEqual([]);
    expect(sim.requests.filter(({ path }) => !path.includes("FlexWebService"))).toEqual([]);
    await expect(broker.transactions(account).all()).rejects.toMatchObject({
      code: "login_required",
      nextStep: expect.stringContaining("end the range at 2027-01-19T22:00:00.000Z"),
    });
  });

  test("recent fills do not wait for a statement, and only a client with a token claims years", async () => {
    const { sim, broker, account, connect } = await startRealistic();
    await broker.fills(account).all();
    expect(callsTo(sim, "SendRequest")).toEqual([]);
    expect(broker.capabilities.historyDays).toEqual({ orders: 0, fills: 1480, transactions: 1480 });
    expect(connect({ flex: undefined }).capabilities.historyDays.transactions).toBe(6);
    await expect(broker.transactions(account, { from: ago(sim, 1600) }).all()).rejects.toThrow("from 2023-01-01 on");
    await expect(broker.transactions("U404", lastMonth(sim)).all()).rejects.toMatchObject({ code: "not_found" });
  });
});

describe("what a statement holds", () => {
  /** Reads June 2025, while `statementFor` answers in the simulator's place. */
  async function readWith(statementFor, from = "2025-06-01") {
    let header: object;
    const fetch = answering(async (path, query) => {
      if (path.endsWith("SendRequest")) header = { fromDate: query.get("fd"), toDate: query.get("td") };
      return path.endsWith("GetStatement") ? new Response(await statementFor(header)) : undefined;
    });
    const { broker } = await startRealistic({}, { fetch });
    return broker.transactions("U5550001", { from: new Date(from), to: new Date("2025-07-01") }).all();
  }
  const sections = { Trade: [trade()], CashTransaction: [cash()] };

  test("CSV with header records will do", async () => {
    expect(await readWith((header) => csv({ records: true }, { header, ...sections }))).toMatchObject([
      { amount: "12.4" },
    ]);
  });

  test("years before the account was opened are empty", async () => {
    const opened = (header) =>
      header.toDate > "2025"
        ? xml({ header: { ...header, fromDate: "20250520" }, ...sections })
        : notice("<ErrorCode>1003</ErrorCode>").text();
    expect(await readWith(opened, "2023-08-01")).toHaveLength(2);
  });

  test.each([
    ["no cash section", (header) => xml({ header, Trade: [] }), "incomplete_list", "Add Cash Transactions"],
    [
      "futures without their margin",
      (header) => xml({ header, ...sections, Trade: [trade({ assetCategory: "FUT" })] }),
      "incomplete_list",
      "Add Prior Period Positions",
    ],
    ["other days than were asked for", () => xml(sections), "incomplete_list", "Activity Flex Query"],
    [
      "an early end",
      (header) => xml({ header: { ...header, toDate: "20250610" }, ...sections }),
      "incomplete_list",
      "end the range at 2025-06-10",
    ],
    ["plain CSV", () => csv({}, sections), "invalid_config", "header and trailer"],
    [
      "a field missing",
      (header) => xml({ header, ...sections, CashTransaction: [cash({ amount: "" })] }),
      "invalid_config",
      "tick Amount",
    ],
    ["half a file", (header) => xml({ header, ...sections }).slice(0, 500), "invalid_reply", "Try again"],
    ["a web page", () => "<html><title>Maintenance</title></html>", "invalid_reply", "Try again"],
  ])("%s is an error, and no short list", async (_, statementFor, code, advice) => {
    await expect(readWith(statementFor)).rejects.toMatchObject({ code, nextStep: expect.stringContaining(advice) });
  });
});
