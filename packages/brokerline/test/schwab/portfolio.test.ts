import { describe, expect, it } from "vitest";
import { callsTo, DAY, rewriting, startSchwab } from "./support.js";

const REALISTIC = { sim: { scenario: "realistic" } };

const accountWith = (fields) =>
  startSchwab(
    rewriting(/accounts\/\w{64}$/, (reply) => ({ securitiesAccount: { ...reply.securitiesAccount, ...fields } })),
  );

/** The transactions that the client makes of `rows`, each laid over a dividend of yesterday. */
async function transactionsOf(rows, prepare = () => {}) {
  const start = new Date("2026-06-17T15:00Z");
  const usual = { time: "2026-06-16T15:00:00+0000", type: "DIVIDEND_OR_INTEREST", netAmount: 5 };
  const reply = () => rows.map((row, index) => ({ activityId: index + 1, ...usual, ...row }));
  const { sim, broker, account } = await startSchwab({
    sim: { start, positions: 1 },
    ...rewriting(/transactions$/, reply),
  });
  prepare(sim);
  return { sim, read: await broker.transactions(account).all() };
}

describe("Schwab's balances", () => {
  it("counts a loan, the proceeds of a short sale and swept cash, and takes the projected buying power", async () => {
    const { sim, broker } = await startSchwab(REALISTIC);
    const [short, borrower, swept] = (await Promise.all(sim.accounts.map(({ id }) => broker.balances(id)))).flat();
    expect(short).toMatchObject({ cash: "1000000", raw: { shortBalance: expect.closeTo(6900, -1) } });
    expect(borrower).toMatchObject({ cash: "-12000", raw: { cashBalance: 0 } });
    expect(swept).toMatchObject({ cash: "30250.75", buyingPower: "6250.75", raw: { cashBalance: 250.75 } });
  });

  it.each([
    [{ cashBalance: 0, marginBalance: -300.1, moneyMarketFund: 1000.3, savings: 20 }, "720.2"],
    [{ cashBalance: -500, marginBalance: -500 }, "-500"],
    [{ marginBalance: -500 }, "-500"],
    [{ marginBalance: 0 }, undefined],
  ])("reads %j as cash of %s", async (currentBalances, cash) => {
    const { broker, account } = await accountWith({ currentBalances });
    expect((await broker.balances(account))[0].cash).toBe(cash);
  });

  it("does not list swept cash as a position too", async () => {
    const sweep = {
      longQuantity: 900,
      instrument: { assetType: "CASH_EQUIVALENT", type: "SWEEP_VEHICLE", symbol: "SWEEP" },
    };
    const { broker, account } = await accountWith({
      currentBalances: { cashBalance: 0, moneyMarketFund: 900 },
      positions: [sweep],
    });
    expect(await broker.positions(account).all()).toEqual([]);
  });
});

describe("Schwab's transactions", () => {
  it("gives each account's true history, without void rows and with the payer of each dividend", async () => {
    const { sim, broker } = await startSchwab(REALISTIC);
    for (const { id, ledger } of sim.accounts) {
      const read = await broker.transactions(id, { from: new Date(sim.clock.now() - 1200 * DAY) }).all();
      const shown = read.map(({ id, kind, symbol, settlementDay, amount, fee = 0, tax = 0 }) => [
        id,
        [kind, symbol, settlementDay, ...[amount, fee, tax].map(Number)],
      ]);
      const truth = ledger.map(({ id, kind, instrument, settlementDay, amount, fee, tax }) => [
        id,
        [kind, instrument?.symbol, settlementDay, amount, fee, tax],
      ]);
      expect([shown.length, Object.fromEntries(shown)]).toEqual([truth.length, Object.fromEntries(truth)]);
    }
  });

  it("tells interest from a payer whose name ends like it", async () => {
    const kinds = [
      [{ description: "SCHWAB1 INT 05/29-06/15" }, "interest"],
      [{ description: "BANK INT 051626-061526 SOME BANK", qualifiedDividend: false }, "interest"],
      [{ description: "Late Interest Adjustment" }, "interest"],
      [{ description: "MADEUP PIPELINE UNIT LTD PARTNERSHIP INT" }, "dividend"],
      [{ description: "MADEUP TRUST SHS BENEFICIAL INTEREST" }, "dividend"],
      [{ description: "MADEUP INTEREST RATE HEDGED ETF" }, "dividend"],
    ];
    const { read } = await transactionsOf(kinds.map(([row]) => row));
    expect(read.map(({ type, symbol }) => [type, symbol])).toEqual(kinds.map(([, type]) => [type, undefined]));
  });

  it("finds a payer by its whole name only, and does without when market data is refused", async () => {
    const rows = [
      { description: "APPLE INC F" },
      { description: "APPLE INC", type: "JOURNAL" },
      { description: "APPLE INC 4% PFD" },
    ];
    const { sim, read } = await transactionsOf(rows);
    expect(read.map(({ symbol }) => symbol)).toEqual(["AAPL", "AAPL", undefined]);
    expect(callsTo(sim, "/instruments")).toHaveLength(1);
    const refused = await transactionsOf([{ description: "BERKSHIRE HATHAWAY CLASS B" }], ({ faults }) =>
      faults.inject({ kind: "status", status: 403, match: "/instruments", times: 9 }),
    );
    expect(refused.read).toMatchObject([{ symbol: undefined, amount: "5" }]);
  });

  it("gives as cash only what is cash, and as a trade only what was traded", async () => {
    const item = (assetType, symbol, terms) => ({ transferItems: [{ instrument: { assetType, symbol }, ...terms }] });
    const { read } = await transactionsOf([
      {
        type: "TRADE",
        netAmount: -270_002.25,
        ...item("FUTURE", "/ESZ27", { amount: 1, price: 5400, cost: -270_000 }),
      },
      { type: "TRADE", netAmount: 97.75, ...item("FUTURE", "/ESZ27", { amount: -1, price: 5402, cost: 100 }) },
      { type: "SMA_ADJUSTMENT", netAmount: 800 },
      {
        type: "TRADE",
        netAmount: 0,
        description: "System transfer",
        ...item("EQUITY", "AAPL", { amount: 2, price: 90 }),
      },
      {
        type: "RECEIVE_AND_DELIVER",
        netAmount: 0,
        ...item("OPTION", "AAPL  260612C00300000", { amount: -1, price: 0 }),
      },
    ]);
    expect(read.map(({ type, amount }) => `${type} ${amount}`)).toEqual([
      "trade -2.25",
      "trade 97.75",
      "other undefined",
      "transfer 0",
      "other 0",
    ]);
  });
});
