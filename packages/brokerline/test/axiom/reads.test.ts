import { describe, expect, test } from "vitest";
import { callsTo, failureOf, startAxiom } from "./support.js";

const OTHER = "1".repeat(32);
const answer = (sim, body) => sim.faults.inject({ kind: "status", status: 200, body, effect: "read" });

describe("a portfolio", () => {
  test("has every row, and is asked for with sorted addresses", async () => {
    const { sim, broker, account } = await startAxiom({ positions: 250 }, { trading: false });
    expect((await broker.portfolio([account, OTHER, account])).activePositions).toHaveLength(250);
    await broker.portfolio();
    expect(callsTo(sim, "/portfolio-v5").map(({ body }) => JSON.parse(body))).toMatchObject([
      { walletAddressRaw: `${OTHER},${account}`, isOtherWallet: true },
      { walletAddressRaw: account, isOtherWallet: false },
    ]);
    expect(await broker.openPositions(account)).toHaveLength(250);
  });

  test("gives the balance of a configured wallet only", async () => {
    const { sim, broker, account } = await startAxiom();
    const { cash, equity } = sim.account.balances;
    expect(await broker.balances(account)).toMatchObject([{ currency: "SOL", cash: `${cash}`, equity: `${equity}` }]);
    expect(await failureOf(broker.balances(OTHER))).toMatchObject({ code: "not_found" });
  });

  test("wallets that cannot be read are an error and not an empty list", async () => {
    const { sim, broker } = await startAxiom({}, { wallets: undefined, validate: "off" });
    answer(sim, {});
    expect(await failureOf(broker.accounts())).toMatchObject({ code: "invalid_reply" });
  });
});

test("every market read reaches its route", async () => {
  const { sim, broker } = await startAxiom();
  const [found] = await broker.search("otter");
  const pair = found.symbol;
  const { tokenAddress, deployerAddress } = await broker.pairInfo(pair);
  expect(found).toMatchObject({ id: sim.symbols[0], name: "OTTER Coin (OTTER)", assetClass: "crypto" });
  expect(await broker.quotes([found])).toMatchObject([{ symbol: pair, currency: "SOL", time: expect.any(Date) }]);
  expect(await broker.findPair(tokenAddress)).toMatchObject({ pairAddress: pair });
  expect(await broker.tokenInfo(pair)).toMatchObject({ numHolders: expect.any(Number) });
  expect(await broker.holders(pair)).toHaveLength(2);
  expect((await broker.devTokens(deployerAddress)).tokens).toHaveLength(12);
  expect(await broker.tokenAnalysis(deployerAddress, "OTTER")).toMatchObject({ topOgCoins: [{ tokenAddress }] });
  expect(Object.keys(await broker.lighthouse())).toEqual(["5m", "1h", "6h", "24h"]);
  expect([await broker.serverTime(), await broker.onlineUsers()]).toEqual([new Date(sim.clock.now()), 4200]);
});

test("a tiny price is in plain notation", async () => {
  const { sim, broker } = await startAxiom();
  sim.market.tick(sim.symbols[0], 3.25e-9);
  expect((await broker.quotes([sim.symbols[0]]))[0].last).toBe("0.00000000325");
  expect((await broker.trending("5m")).slice(0, 2)).toMatchObject([
    { ticker: "OTTER", priceSol: "0.00000000325", trades: 700, slot: "420000000" },
    { ticker: "HERON", slot: "420000001" },
  ]);
});

test("pair statistics are read one at a time", async () => {
  const { sim, broker } = await startAxiom();
  expect((await Promise.all(sim.symbols.map((pair) => broker.pairStats(pair)))).flat()).toHaveLength(12);
  expect(sim.counters.rateLimited).toBe(0);
});

test("a reply that cannot be read is an error, never an empty list, even with validation off", async () => {
  const { sim, broker } = await startAxiom({}, { validate: "off" });
  const [{ raw }] = await broker.trending();
  const { balanceStats } = await broker.portfolio();
  const cases = [
    [() => broker.trending(), { rows: [raw] }],
    [() => broker.trending(), [raw, raw.slice(0, 40)]],
    [() => broker.trending(), [raw.toSpliced(13, 0, 0)]],
    [() => broker.portfolio(), { balanceStats }],
    [() => broker.accounts(), {}],
    [() => broker.search("otter"), {}],
    [() => broker.search("otter"), [{ name: "otter" }]],
    [() => broker.holders(sim.symbols[0]), {}],
    [() => broker.quotes([sim.symbols[0]]), {}],
  ];
  for (const [read, body] of cases) {
    answer(sim, body);
    expect(await failureOf(read())).toMatchObject({ code: "invalid_reply" });
  }
});

test("null in place of a pair is not_found", async () => {
  const { sim, broker } = await startAxiom({}, { validate: "off" });
  for (const read of [() => broker.pairInfo(OTHER), () => broker.quotes([OTHER])]) {
    answer(sim, "null");
    expect(await failureOf(read())).toMatchObject({ code: "not_found" });
  }
});

test("what is not an address is not sent, and not quoted", async () => {
  const { sim, broker } = await startAxiom();
  const privateKey = "5".repeat(88);
  const calls = [
    broker.quotes(["OTTER"]),
    broker.portfolio([]),
    broker.portfolio(privateKey),
    broker.solBalances([`${OTHER},${OTHER}`]),
    broker.pairInfo(""),
    broker.trending("2h"),
  ];
  for (const error of await Promise.all(calls.map(failureOf))) {
    expect(error).toMatchObject({ code: "invalid_argument", message: expect.not.stringContaining(privateKey) });
  }
  expect(sim.requests).toEqual([]);
});

test("a POST that the description lacks counts as a write", async () => {
  const { sim, broker } = await startAxiom({}, { trading: false });
  expect(await failureOf(broker.api.fetch("/swap", { method: "POST" }))).toMatchObject({ code: "trading_disabled" });
  expect(sim.requests).toEqual([]);
});

test("an instrument is a pair, whose smallest unit follows from its token's decimals", async () => {
  const { sim, broker } = await startAxiom();
  const [pair] = sim.symbols;
  const instrument = await broker.instrument(pair);
  expect(instrument).toMatchObject({ id: pair, assetClass: "crypto", currency: "SOL", multiplier: "1" });
  expect(Number(instrument.lotSize)).toBe(Number(`1e-${instrument.raw.tokenDecimals}`));
  expect(await failureOf(broker.instrument("BONK"))).toMatchObject({ code: "invalid_argument" });
});
