import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { startNordnet } from "./support.js";

const text = (file) => readFileSync(join(SHARED, "brokers/nordnet/samples", file), "utf8");
const sample = (name) => JSON.parse(text(`peer-made/${name}.response.json`));
const ACCOUNT = "12345678";
const REPLIES = {
  "/accounts$": "accounts/list_accounts",
  "/info$": "accounts/get_account_info",
  "/ledgers$": "accounts/list_ledgers",
  "/positions$": "accounts/list_positions",
  "/trades$": "accounts/list_account_trades",
  "/orders$": "orders/list_orders",
  "/main_search$": "main_search/search",
  "/instruments/\\d+$": "instruments/get_instrument",
  "/lookup/": "instruments/lookup",
  "/minifuturelist$": "instrument_search/search_minifuturelist",
};

/** The simulator logs in and carries the feeds; the samples answer the rest. */
function onSamples(replaced = {}, sim = {}) {
  const answer = async (url, init) => {
    const [, name] = Object.entries(REPLIES).find(([pattern]) => new URL(url).pathname.match(pattern)) ?? [];
    return name ? Response.json(replaced[name] ?? sample(name)) : fetch(url, init);
  };
  return startNordnet({ sim: { check: false, ...sim }, client: { fetch: answer } });
}

test("accounts, balances and positions", async () => {
  const { broker } = await onSamples();
  const [main, blocked] = await broker.accounts();
  expect(main).toMatchObject({ id: ACCOUNT, name: "Main" });
  await expect(broker.positions(blocked.id).all()).rejects.toMatchObject({ code: "forbidden" });
  const [info] = sample("accounts/get_account_info");
  expect(await broker.balances(ACCOUNT)).toMatchObject([
    {
      currency: "SEK",
      cash: "105000",
      equity: `${info.equity.value}`,
      buyingPower: `${info.trading_power.value}`,
    },
    { currency: "EUR", cash: "1000", equity: undefined },
  ]);
  expect(await broker.positions(ACCOUNT).all()).toMatchObject([
    { symbol: "ERIC B", quantity: "100", averagePrice: "95.5", assetClass: "stock" },
    { quantity: "-10.5", currency: "USD", instrumentId: undefined },
  ]);
});

test("orders, trades and searches", async () => {
  // The sample's order is of an account that the sample of accounts does not have.
  const orders = sample("orders/list_orders").map((row) => ({ ...row, accno: Number(ACCOUNT) }));
  const { broker } = await onSamples({ "orders/list_orders": orders }, { start: new Date("2024-05-02T10:00:00Z") });
  expect(await broker.orders(ACCOUNT).all()).toMatchObject([
    { id: "555", symbol: "ERIC B", type: "trailing_stop", status: "partially_filled", timeInForce: "gtc" },
  ]);
  expect(await broker.transactions(ACCOUNT).all()).toMatchObject([
    { quantity: "100", price: "100.5" },
    { quantity: "-5.5", id: undefined },
  ]);
  expect(await broker.search("Ericsson")).toMatchObject([{ id: "11:101", exchange: "XSTO" }]);
  const [row] = sample("instrument_search/search_minifuturelist").results;
  for await (const first of broker.screen("miniFutures")) {
    expect(first).toEqual(row);
    break;
  }
});

test.each([
  ["broker-docs/public-feed.ndjson", { bid: "83.44", last: "87", previousClose: "77.22", volume: "101883" }],
  ["live/price-snapshot-2018.ndjson", { bid: undefined, ask: undefined, last: undefined, previousClose: "230" }],
])("the tick in %s", async (file, quote) => {
  const { sim, broker } = await startNordnet();
  const { events } = collect(broker.streamQuotes(["VOLV B"]));
  await until(sim, () => events.length === 1);
  // Readdressed to a listing that the simulator has.
  sim.streams.send(
    text(file)
      .replace(/"i":"\d+"/, '"i":"4401"')
      .replace(/"m":\d+/, '"m":11')
      .trim(),
  );
  await until(sim, () => events.length === 2);
  expect(events[1].quote).toMatchObject(quote);
});

test("the private feed's order", async () => {
  const [account] = sample("accounts/list_accounts");
  const { sim, broker } = await onSamples({ "accounts/list_accounts": [{ ...account, accno: 123_123 }] });
  const { events } = collect(broker.streamOrders("123123"));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.streams.send(text("broker-docs/private-feed.ndjson").trim());
  await until(sim, () => events.length === 1);
  expect(events[0].order).toMatchObject({
    symbol: "ERIC B",
    status: "pending",
    type: "limit",
    limitPrice: "132.55",
    filledQuantity: undefined,
  });
});
