import { expect, test } from "vitest";
import { callsTo, RESTING, rewriting, startBt } from "./support.js";

const startRealistic = (client = {}) => startBt({ sim: { scenario: "realistic" }, client });
const classesOf = async ({ broker, account }) =>
  Object.fromEntries((await broker.positions(account).all()).map(({ symbol, assetClass }) => [symbol, assetClass]));

test("a holding's class comes from the summary beside it", async () => {
  expect(await classesOf(await startRealistic())).toMatchObject({ TLV: "stock", TVBETETF: "fund", R2912A: "bond" });
});

test("a class that the summary lacks, or gives in other words or in two ways, is other", async () => {
  const Positions = [
    { Ticker: "SNP", AssetType: "Produse structurate" },
    { Ticker: "SAP", AssetType: "Actiuni" },
    { Ticker: "SAP", AssetType: "ETF" },
    { Ticker: "BRD", AssetType: "Shares" },
  ];
  const fetch = rewriting({ "/Select": (reply) => ({ ...reply, Total: { ...reply.Total, Positions } }) });
  expect(await classesOf(await startRealistic({ fetch }))).toMatchObject({
    TLV: "other",
    SNP: "other",
    SAP: "other",
    BRD: "stock",
  });
});

test("lists outlive the look-ups that add to them", async () => {
  const { sim, broker, account } = await startRealistic();
  sim.faults.inject({ kind: "status", status: 400, match: ({ path }) => path.includes("Nomenclatures"), times: 9 });
  expect(await broker.positions(account).all()).toHaveLength(sim.account.positions.length);
  expect(await broker.orders(account).all()).toMatchObject([{ currency: undefined }, { currency: undefined }]);
});

test("one order is read without a search, and another portfolio's is not found", async () => {
  const { sim, broker, account } = await startRealistic();
  const [own, , other] = sim.orders.elsewhere;
  expect(await broker.order(account, own.id)).toMatchObject({ id: own.id, symbol: "H2O", currency: "RON" });
  expect(callsTo(sim, "/Search")).toEqual([]);
  await expect(broker.order(account, other.id)).rejects.toMatchObject({ code: "not_found" });
});

test("a working sale blocks a close, and the error does not offer to cancel it", async () => {
  const { sim, broker, account } = await startRealistic();
  await broker.placeOrder(account, { ...RESTING, side: "sell", limitPrice: "400" });
  await expect(broker.closePosition(account, { symbol: "TLV" }, { cancelOrders: true })).rejects.toMatchObject({
    code: "order_blocked",
    nextStep: expect.stringContaining("own app"),
  });
  expect([callsTo(sim, "/SaveOrder").length, "cancelAllOrders" in broker]).toEqual([1, false]);
});

test("a close goes to the holding's own listing, whatever works in another with its symbol", async () => {
  const { sim, broker, account } = await startRealistic();
  const abroad = { ...RESTING, symbol: "SAP", exchange: "US" };
  await broker.waitForOrder(account, (await broker.placeOrder(account, { ...abroad, limitPrice: "300" })).id);
  await broker.placeOrder(account, { ...abroad, side: "sell", limitPrice: "400" });
  const held = (await broker.positions(account).all()).find(({ exchange }) => exchange === "XETRA");
  expect(held).toMatchObject({ currency: "RON", listingCurrency: "EUR" });
  await broker.closePosition(account, held);
  expect(JSON.parse(callsTo(sim, "/SaveOrder").at(-1).body).order).toMatchObject({
    symbol: { code: "SAP", marketId: 2 },
    side: "sell",
    type: "market",
    quantity: 8,
  });
});

test("an instrument has its ISIN", async () => {
  const { broker } = await startBt();
  expect(await broker.instrument("AAPL")).toMatchObject({ id: "AAPL:3", isin: "US0378331005", currency: "USD" });
});
