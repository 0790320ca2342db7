import { expect, test } from "vitest";
import { RESTING, rewriting, startBt } from "./support.js";

const startRealistic = (client = {}) => startBt({ sim: { scenario: "realistic", largestPage: 5 }, client });

test("an applicant is no account, and the cash accounts of one currency are added up", async () => {
  const { sim, broker, account } = await startRealistic();
  expect((await broker.accounts()).map(({ id }) => id)).toEqual(sim.accounts.map(({ id }) => id));
  expect((await broker.balances(account))[0]).toMatchObject({ currency: "RON", cash: "250000", raw: [{}, {}] });
});

test.each([
  ["converted", (row) => row],
  [
    "left in the listing's currency",
    (row) => (row.MarketCurrency === "EUR" ? { ...row, AvgPrice: row.AvgPrice / 5 } : row),
  ],
])("a foreign position is all in one currency, with its average price %s", async (_how, edit) => {
  const holdings = (reply) => ({ ...reply, Positions: { ...reply.Positions, Items: reply.Positions.Items.map(edit) } });
  const { sim, broker, account } = await startRealistic({ fetch: rewriting({ "/Portfolio/Select": holdings }) });
  const positions = await broker.positions(account).all();
  expect(positions).toHaveLength(sim.account.positions.length);
  expect(positions.find(({ symbol }) => symbol === "SAP")).toMatchObject({
    exchange: "XETRA",
    averagePrice: "1045",
    currency: "RON",
  });
});

test("an order may name one of the account's portfolios, but not another client's", async () => {
  const keys = ["52002", "52417"];
  const search = (page) => ({
    ...page,
    Items: page.Items.map((row, index) => ({ ...row, PortfolioKey: keys[index] })),
  });
  const { broker, account } = await startRealistic({ fetch: rewriting({ "/Orders/Search": search }) });
  expect((await broker.orders(account).all()).map(({ raw }) => raw.PortfolioKey)).toEqual(["52002"]);
});

test("an order with a trigger does not pass for a limit order, and one just placed is found in a book that lags", async () => {
  const { broker, account } = await startRealistic();
  const { id } = await broker.placeOrder(account, RESTING);
  expect(await broker.orders(account, { status: "open" }).all()).toMatchObject([
    { id, side: "buy", type: "limit" },
    { quantity: "300", timeInForce: "gtc" },
    { side: "sell", type: "other", stopPrice: "150" },
  ]);
});
