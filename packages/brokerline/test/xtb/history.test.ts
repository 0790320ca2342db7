import { describe, expect, test } from "vitest";
import { done, failure, MARKET, scripted, sent, startXtb } from "./support.js";

const DAY = 86_400_000;
const SHARES = "AAPL.US_9";
const startRealistic = (sim = {}) => startXtb({ sim: { scenario: "realistic", ...sim } });
const cents = (amounts) => amounts.reduce((sum, amount) => sum + Math.round(Number(amount) * 100), 0);

test("amounts sum to the change in cash, with positions that are open, opposed and closed in part", async () => {
  const { sim, broker, account } = await startRealistic();
  const [from, before] = [new Date(sim.clock.now()), sim.account.cash.USD];
  const open = (terms) => broker.placeOrder(account, { ...MARKET, ...terms });
  const steps = [
    () => open({ symbol: SHARES, quantity: "7" }),
    () => open({ symbol: SHARES, side: "sell", quantity: "43" }),
    async () => {
      const [long, short] = [await open({ quantity: "3" }), await open({ side: "sell" })];
      sim.market.tick("AAPL.US", 201.37);
      await broker.closePosition(account, long.id, { quantity: "1" });
      await broker.closePosition(account, short.id);
    },
    () => sim.account.post({ kind: "withdrawal", amount: -120.5 }),
  ];
  for (const step of steps) {
    await step();
    await sim.clock.advance(1000);
    const rows = await broker.transactions(account, { from }).all();
    const [{ cash }] = await broker.balances(account);
    expect(cents(rows.map(({ amount }) => amount))).toBe(cents([cash, -before]));
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
  }
});

test("a purchase stays in its range, whole, after it has been sold in parts", async () => {
  const { sim, broker, account } = await startRealistic({ positions: 0, transactions: 0 });
  const from = new Date(sim.clock.now());
  const { id } = await broker.placeOrder(account, { ...MARKET, symbol: SHARES, quantity: "3" });
  const range = { from, to: new Date(sim.clock.now()) };
  const read = async () =>
    [await broker.transactions(account, range).all(), await broker.fills(account, range).all()].map((rows) =>
      rows.map(({ raw, ...row }) => row),
    );
  const bought = await read();
  expect(bought).toMatchObject([[{ quantity: "3", fee: "1", orderId: id }], [{ side: "buy", fee: "1", orderId: id }]]);
  for (const quantity of ["1", "2"]) {
    await broker.closePosition(account, id, { quantity });
    expect(await read()).toEqual(bought);
  }
});

test("a trade at the seam of two requests stands once", async () => {
  const { sim, broker, account } = await startRealistic({ transactions: 0, positions: 0 });
  const from = sim.clock.now() - 100 * DAY;
  for (const shift of [-1, 0, 1])
    sim.account.post({ kind: "deposit", amount: 10 + shift, time: from + 90 * DAY + shift });
  const rows = await broker.transactions(account, { from: new Date(from) }).all();
  expect([rows.map(({ amount }) => amount), sent(sim, "getTradesHistory").length]).toEqual([["9", "10", "11"], 2]);
});

const withHistory = (rows, replies = {}) =>
  scripted({
    getTradesHistory: ({ answer, args }) =>
      answer(done(rows.map((row) => ({ order: 1, position: 2, close_time: args.start + 1000, ...row })))),
    ...replies,
  });
const move = (comment, profit) => ({ cmd: 6, volume: 0, symbol: null, comment, profit });

test.each([
  ["KO.US USD 0.4850/ SHR", 5, { type: "dividend", kind: "dividend", symbol: "KO.US" }],
  ["corr US500.cash USD 1.2000/ Indices", -5, { type: "dividend", symbol: "US500.cash" }],
  ["KO.US USD WHT 30%", -5, { type: "other", kind: "withholding", symbol: "KO.US", tax: "5" }],
  ["Free-funds Interest 2026-03", 5, { type: "interest", kind: "interest" }],
  ["Free-funds Interest Tax 2026-03", -5, { kind: "withholding", tax: "5" }],
  ["Sec Fee adj KO.US", -5, { type: "fee", kind: "fee", fee: "5" }],
  ["Stamp Duty", -5, { kind: "tax", tax: "5" }],
  ["Transfer from 11 to 55", 5, { type: "transfer", kind: "transfer" }],
  ["Withdrawal from 55", -5, { type: "transfer", kind: "withdrawal" }],
  ["", 5, { type: "transfer", kind: "deposit" }],
])("the cash move %j is told by its comment", async (comment, profit, meaning) => {
  const { broker, account } = await withHistory([move(comment, profit)]);
  expect(await broker.transactions(account).all()).toMatchObject([
    { ...meaning, amount: String(profit), currency: "PLN" },
  ]);
});

test("a move that repeats a trade's cash is left out", async () => {
  const { broker, account } = await withHistory([move("OPEN BUY 3 @ 20.10", -60.3), move("Profit of position #2", 4)]);
  expect(await broker.transactions(account).all()).toEqual([]);
});

describe("shares in another currency than the account's", () => {
  const held = {
    order: 2,
    position: 2,
    cmd: 0,
    volume: 3,
    symbol: "KO.US_9",
    open_price: 50,
    close_price: 60,
    profit: 99,
  };
  const getSymbol = done({ symbol: "KO.US_9", marginMode: 104, contractSize: 1, currencyProfit: "USD" });

  test("are valued at the server's rate, which is read once", async () => {
    const { broker, heard, account } = await scripted({
      getSymbol,
      getTrades: done([held, { ...held, order: 3, position: 3, volume: 1 }]),
      getProfitCalculation: ({ answer, args }) =>
        answer(done({ profit: args.volume * (args.closePrice - args.openPrice) * 3.9125 })),
    });
    expect(await broker.positions(account).all()).toMatchObject([
      { marketValue: "704.25", currency: "PLN", priceCurrency: "USD" },
      { marketValue: "234.75" },
    ]);
    expect(heard.filter((command) => command.includes("getProfitCalculation"))).toHaveLength(1);
  });

  test("have no amount, since no record has the rate of the day", async () => {
    const { broker, account } = await withHistory([{ ...held, commission: -2 }], { getSymbol });
    expect(await broker.transactions(account).all()).toMatchObject([{ quantity: "-3", amount: undefined }]);
  });
});

test("without the symbols' records, lists lack their terms, and transactions fail for lack of their amounts", async () => {
  const { sim, broker, account } = await startRealistic();
  sim.faults.inject({ kind: "status", match: "getSymbol", body: { errorCode: "EX011" }, times: 99 });
  const positions = await broker.positions(account).all();
  expect(positions.map(({ marketValue }) => marketValue)).toEqual(sim.account.positions.map(() => undefined));
  for (const verb of ["orders", "fills"]) expect((await broker[verb](account).all()).length).toBeGreaterThan(0);
  expect(await failure(broker.transactions(account).all())).toMatchObject({ code: "forbidden" });
});

test("cash and the positions' values come to the equity, within the spread", async () => {
  const { broker, account } = await startRealistic();
  const [[{ cash, equity }], positions] = [await broker.balances(account), await broker.positions(account).all()];
  const values = positions.map(({ marketValue }) => marketValue);
  expect(cents([cash, ...values]) / cents([equity])).toBeCloseTo(1, 3);
});
