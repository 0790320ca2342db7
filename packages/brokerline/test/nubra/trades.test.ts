import { expect, test } from "vitest";
import { begin, bodies, replaying } from "./support.js";

const DAY = 86_400_000;
const NOVEMBER = { from: new Date("2025-11-01"), to: new Date("2025-12-01") };
const trade = { trade_date: "2025-11-03", trade_type: "B", symbol: "INFY", quantity: 4, price: 1500.5 };
const read = async (row) => {
  const { broker, account } = await replaying({ tradebook: { data: [{ ...trade, ...row }] } });
  return broker.transactions(account, NOVEMBER).all();
};

test("a trade stands once: from the order book today, and from the trade book tomorrow", async () => {
  const { sim, broker, account } = await begin({ transactions: 0, start: Date.UTC(2027, 2, 1, 5) });
  const { id } = await broker.placeOrder(account, { symbol: "INFY", side: "sell", type: "market", quantity: "2" });
  const { averageFillPrice: price } = await broker.waitForOrder(account, id);
  const { isin } = sim.market.quote("INFY").instrument;
  const row = { symbol: "INFY", isin, kind: "trade", quantity: "-2", price, amount: String(2 * price) };
  expect(await broker.transactions(account).all()).toMatchObject([{ ...row, orderId: id }]);
  await sim.clock.advance(DAY);
  expect(await broker.transactions(account).all()).toMatchObject([{ ...row, id: expect.any(String) }]);
  expect(bodies(sim, "tradebook").at(-1)).toEqual({
    from_date: "2027-01-31T00:00:00+05:30",
    to_date: "2027-03-02T00:00:00+05:30",
    action_type: "VIEW",
  });
});

test("the trades sum to the change in cash, but for their charges", async () => {
  const { sim, broker, account } = await begin({ transactions: 40, historyDays: 500 });
  const rows = await broker.transactions(account, { from: new Date(sim.clock.now() - 501 * DAY) }).all();
  const truth = sim.account.transactions.filter(({ type }) => type !== "dividend");
  expect(rows.map(({ amount }) => Number(amount))).toEqual(
    truth.map(({ amount, commission }) => expect.closeTo(amount + commission)),
  );
});

test.each([
  ["03/11/2025", "14:05:09"],
  ["03-Nov-2025", "02:05:09 PM"],
  ["3 NOV 2025", "2:05:09 pm"],
  ["20251103", "14:05:09.250"],
  ["2025-11-03T00:00:00", "2025-11-03T14:05:09"],
])("a trade of %s at %s is read", async (trade_date, trade_time) => {
  expect(await read({ trade_date, trade_time })).toMatchObject([{ time: new Date("2025-11-03T08:35:09Z") }]);
});

test("a contract that has expired does not pass for its underlying", async () => {
  expect(await read({ expiry_date: "25/11/2025", option_type: "PE", strike_price: 1480 })).toMatchObject([
    { symbol: "INFY 2025-11-25 1480 put", underlying: "INFY", amount: "-6002" },
  ]);
  expect(await read({ expiry_date: "25/11/2025" })).toMatchObject([{ assetClass: "future", amount: "0" }]);
});

test.each([{ trade_date: "soon" }, { trade_type: "X" }, { option_type: "CE" }, { expiry_date: "NOV25" }])(
  "a row with %o is an error, and is not left out",
  async (row) => {
    await expect(read(row)).rejects.toMatchObject({ code: "incomplete_list" });
  },
);
