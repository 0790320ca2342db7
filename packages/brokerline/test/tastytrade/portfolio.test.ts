import { portfolio } from "brokerline/portfolio";
import { expect, test } from "vitest";
import { answering, startTastytrade } from "./support.js";

const listing = (path, items) => startTastytrade(answering(path, () => Response.json({ data: { items } })));

test.each([
  ["Long", "5010.0", "1000", "500"],
  ["Short", "5010.0", "-1000", "-500"],
  // Opened today.
  ["Long", "5000.0", "0", "1500"],
  ["Long", "0.0", undefined, "1500"],
])(
  "a %s future last settled at %s counts only what is not yet in cash",
  async (direction, basis, settledPnl, value) => {
    const { broker, account } = await listing(/positions$/, [
      {
        ...{
          symbol: "/ESZ7",
          "instrument-type": "Future",
          quantity: 2,
          "quantity-direction": direction,
          multiplier: 50,
        },
        ...{ "average-open-price": "5000.0", "average-daily-market-close-price": basis, "mark-price": "5015.0" },
      },
    ]);
    expect(await broker.positions(account).all()).toMatchObject([
      { unrealizedPnl: direction === "Long" ? "1500" : "-1500", settledPnl },
    ]);
    expect((await portfolio([broker])).positions).toMatchObject([{ value }]);
  },
);

test("dividends and interest are told from the user's own money, and a reversal from tax", async () => {
  const rows = [
    ["deposit", "Deposit", "Credit", { description: "ACH DEPOSIT" }],
    ["withdrawal", "Withdrawal", "Debit", { description: "ACH DISBURSEMENT" }],
    ["dividend", "Deposit", "Credit", { symbol: "KO" }],
    ["withholding", "Deposit", "Debit", { symbol: "KO" }],
    ["dividend", "Withdrawal", "Debit", { symbol: "MSFT" }],
    ["interest", "Deposit", "Credit", { description: "INTEREST ON CREDIT BALANCE" }],
    ["interest", "Withdrawal", "Debit", { description: "FROM 01/16 THRU 02/15 @ 8%" }],
    ["dividend", "Dividend", "Credit", { symbol: "AAPL" }],
    ["dividend", "Dividend", "Debit", { symbol: "AAPL", "reverses-id": 7 }],
  ] as const;
  const { broker, account } = await listing(
    /transactions$/,
    rows.map(([, subType, effect, rest], id) => ({
      ...{ id, "transaction-type": "Money Movement", "transaction-sub-type": subType, ...rest },
      ...{ "executed-at": "2020-03-02T21:00:00Z", "net-value": "5.0", "net-value-effect": effect },
    })),
  );
  expect(await broker.transactions(account, { from: new Date("2020-01-01") }).all()).toMatchObject(
    rows.map(([kind, , effect]) => ({ kind, amount: effect === "Debit" ? "-5" : "5" })),
  );
});
