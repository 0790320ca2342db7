import { expect, test } from "vitest";
import { mismatches, verifyAltered } from "./support.js";

const scale = (row, factor, ...fields) => {
  for (const field of fields) row[field] *= factor;
};
const largest = (positions) => positions.toSorted((a, b) => b.currentMarketValue - a.currentMarketValue)[0];

/** What the broker does wrong, the check that must notice, and the cause that it must name. */
const AT_QUESTRADE = [
  [
    "a field changes its type",
    ({ positions }) => positions && Object.assign(positions[3], { isRealTime: "yes" }),
    "description",
    /getPositions differs .* at positions\.\*\.isRealTime: .*expected boolean, received string/,
  ],
  [
    "a position is left out",
    ({ positions }) => positions?.splice(positions.indexOf(largest(positions)), 1),
    "positions.equity",
    /less than equity.*a position/,
  ],
  ["a position is listed twice", ({ positions }) => positions?.push(positions[1]), "positions.rows", /repeats a row/],
  [
    "a loan is left out of cash",
    ({ perCurrencyBalances: rows }) =>
      rows?.map((row) => Object.assign(row, { totalEquity: row.totalEquity - 50_000 })),
    "positions.equity",
    /more than equity.*a loan/,
  ],
  [
    "a value is in cents",
    ({ positions }) => positions && scale(positions[2], 100, "currentMarketValue"),
    "positions.value",
    /position 3 is 100 times too large/,
  ],
  [
    "a short has a positive value",
    ({ positions }) => positions && scale(positions[0], -1, "openQuantity"),
    "positions.value",
    /position 1 has the opposite sign/,
  ],
  [
    "quotes are in cents",
    ({ quotes }) =>
      quotes?.map((row) => scale(row, 100, "lastTradePrice", "lastTradePriceTrHrs", "bidPrice", "askPrice")),
    "positions.quotes",
    /position 1 is 100 times too small/,
  ],
  [
    "a page of candles lacks its last days",
    ({ candles }) => candles?.splice(-4),
    "candles.1d.ranges",
    /lacks a candle at its edge/,
  ],
  [
    "candles depend on the range",
    ({ candles }) => candles?.map((row) => Object.assign(row, { high: row.high + candles.length })),
    "candles.1d.ranges",
    /different prices/,
  ],
  [
    "an order has a new state",
    ({ orders }) => orders?.map((row) => Object.assign(row, { state: "Resting" })),
    "orders.rows",
    /status of order 1 .* does not know/,
  ],
  [
    "purchases bring cash",
    ({ activities }) => activities?.map((row) => scale(row, -1, "netAmount")),
    "transactions.rows",
    /wrong sign/,
  ],
  [
    "a read is down",
    ({ positions }) => positions && Response.json({ code: 1021, message: "Unexpected error" }, { status: 500 }),
    "positions",
    /unavailable \(getPositions, HTTP 500\)/,
  ],
].map((row) => ["questrade", ...row]);

const isHistory = ({ pathname }) => pathname.endsWith("/transactions");
const ELSEWHERE = [
  [
    "schwab",
    "a position that has no price is valued in cents",
    (body) => body.securitiesAccount?.positions?.map((row) => scale(row, 100, "marketValue")),
    "positions.quotes",
    /100 times too large/,
  ],
  [
    "schwab",
    "an execution is booked twice",
    (rows, url) =>
      isHistory(url) && rows.push(...rows.filter((row) => row.orderId).map((row) => ({ ...row, activityId: 1 }))),
    "orders.fills",
    /more than its filled quantity/,
  ],
  [
    "fyers",
    "executions fall short of the fill",
    ({ tradeBook }) => tradeBook?.map((row) => scale(row, 0.5, "tradedQty")),
    "orders.fills",
    /less than its filled quantity/,
  ],
  [
    "schwab",
    "a range loses its first transactions",
    (rows, url) => isHistory(url) && rows.sort((a, b) => a.time.localeCompare(b.time)).splice(0, 4),
    "transactions.ranges",
    /fewer transactions/,
  ],
];

test.each([...AT_QUESTRADE, ...ELSEWHERE])("%s: %s", async (broker, _what, alter, name, cause) => {
  const { report } = await verifyAltered(broker, alter, { sim: { historyDays: 20 } });
  expect(report.ok).toBe(false);
  expect(mismatches(report)).toContainEqual(expect.objectContaining({ name, detail: expect.stringMatching(cause) }));
});

test("schwab: one account is answered with another's trades", async () => {
  let first: object[] | undefined;
  function alter(rows, url) {
    if (!isHistory(url)) return undefined;
    first ??= rows;
    const accountNumber = rows[0]?.accountNumber;
    return Response.json(first.map((row) => ({ ...row, accountNumber })));
  }
  const { report } = await verifyAltered("schwab", alter, { sim: { scenario: "realistic", historyDays: 20 } });
  expect(mismatches(report)).toContainEqual(
    expect.objectContaining({ name: "accounts.apart", detail: expect.stringContaining("another account") }),
  );
});

test("a fill between two reads is no mismatch", async () => {
  let reads = 0;
  const { report } = await verifyAltered(
    "questrade",
    ({ positions }) => positions && reads++ === 0 && positions.shift(),
  );
  expect([reads > 1, mismatches(report)]).toEqual([true, []]);
});
