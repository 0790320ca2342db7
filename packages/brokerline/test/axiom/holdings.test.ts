import { portfolio } from "brokerline/portfolio";
import { expect, test } from "vitest";
import { callsTo, failureOf, startAxiom } from "./support.js";

const TOKEN_2022 = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb";
const MINT = "M".repeat(43);
const U64_MAX = "18446744073709551615";

const told = (sim) => JSON.parse(callsTo(sim, "/portfolio-v5").at(-1).body);
const answer = (sim, text, value) =>
  sim.faults.inject({
    kind: "status",
    status: 200,
    match: ({ body }) => body.includes(text),
    body: `{"jsonrpc":"2.0","id":1,"result":{"value":${typeof value === "string" ? value : JSON.stringify(value)}}}`,
  });
const tokenAccount = (mint, amount, decimals) => ({
  pubkey: MINT,
  account: {
    owner: TOKEN_2022,
    data: { parsed: { info: { mint, tokenAmount: { amount, decimals, uiAmountString: "7" } } } },
  },
});

test("the portfolio call values what it is told, so zeros describe an empty wallet", async () => {
  const { broker, account } = await startAxiom();
  const body = {
    walletAddressRaw: account,
    isOtherWallet: false,
    totalSolBalance: 0,
    tokenAddressToAmountMap: {},
    timeOffset: 0,
  };
  const { data } = await broker.api.POST("/portfolio-v5", { body });
  expect(data).toMatchObject({ balanceStats: { totalValueSol: 0, availableBalanceSol: 0 }, activePositions: [] });
});

test("each wallet has its own balance, and a portfolio of several is told their sums", async () => {
  const { sim, broker } = await startAxiom({ scenario: "realistic" });
  for (const { id, balances } of sim.accounts) {
    expect(await broker.balances(id)).toMatchObject([{ cash: `${balances.cash}`, equity: `${balances.equity}` }]);
  }
  const { activePositions } = await broker.portfolio();
  const [first, second] = sim.accounts.map(({ positions }) => positions[0].quantity);
  expect(told(sim).totalSolBalance).toBe(12.83);
  expect(activePositions).toContainEqual(
    expect.objectContaining({ pairAddress: sim.symbols[0], amount: first + second }),
  );
});

test("the log-in's wallets are the accounts, also from the later route, and configured ones take their place", async () => {
  const { sim, broker, connect, account } = await startAxiom({ scenario: "realistic" }, { wallets: undefined });
  sim.faults.inject({ kind: "html", status: 404, match: "/bundle-key-and-wallets" });
  const accounts = await broker.accounts();
  expect(accounts.map(({ id }) => id)).toEqual([...sim.options.wallets, sim.hyperliquid.user]);
  expect(accounts[0]).toMatchObject({ name: "Wallet 1", raw: { availableBalanceSol: 12.48, isPrimary: true } });
  expect(JSON.stringify([accounts, await broker.wallets()])).not.toContain("bundle");
  expect(await broker.balances(account)).toMatchObject([{ cash: "12.48" }]);
  const watched = connect({ wallets: [MINT] });
  expect(await watched.accounts()).toMatchObject([{ id: MINT, type: "wallet", currency: "SOL" }]);
  expect(await watched.balances(MINT)).toMatchObject([{ cash: "0" }]);
});

test("a portfolio adds up the wallets and the perpetuals, each in its own currency", async () => {
  const { sim, broker } = await startAxiom({}, { wallets: undefined });
  const { totals, partial } = await portfolio({ axiom: broker });
  expect([partial, totals.map(({ currency }) => currency)]).toEqual([false, ["SOL", "USDC"]]);
  expect(Number(totals[0].value)).toBeCloseTo(sim.account.balances.equity, 1);
  expect(totals[1].value).toBe("2075");
});

test("64-bit amounts are exact, a token's accounts are added up, and a scaled display amount is ignored", async () => {
  const { sim, broker, account } = await startAxiom({ positions: 0 });
  const accounts = [tokenAccount(MINT, "18446744073709551613", 9), tokenAccount(MINT, "2", 9)];
  answer(sim, TOKEN_2022, accounts);
  expect(await broker.positions(account).all()).toMatchObject([{ symbol: MINT, quantity: "18446744073.709551615" }]);
  answer(sim, "getBalance", "9007199254740993");
  answer(sim, TOKEN_2022, [tokenAccount(MINT, "9007199254740993", 9)]);
  expect(await broker.balances(account)).toMatchObject([{ cash: "9007199.254740993" }]);
  answer(sim, TOKEN_2022, accounts);
  await broker.balances(account);
  expect(callsTo(sim, "/portfolio-v5").at(-1).body).toContain(`{"${MINT}":${U64_MAX}}`);
});

test("a position has a value in SOL, or says why not, and the portfolio is then partial", async () => {
  const { sim, broker, connect, account } = await startAxiom({ positions: 0 });
  answer(sim, TOKEN_2022, [tokenAccount(MINT, "5", 0), tokenAccount(`So${"1".repeat(40)}2`, "1500000000", 9)]);
  expect(await broker.positions(account).all()).toMatchObject([
    { currency: "SOL", marketValue: undefined, unpriced: expect.stringContaining("No such pair") },
    { currency: "SOL", marketValue: "1.5" },
  ]);
  const many = await startAxiom({}, { maxPricedTokens: 10 });
  const beyond = { reason: expect.stringContaining("maxPricedTokens") };
  expect(await portfolio({ axiom: many.broker })).toMatchObject({ partial: true, unvalued: [beyond, beyond] });
  expect(() => connect({ maxPricedTokens: -1 })).toThrow("maxPricedTokens");
});

test("holdings that cannot be read are an error, never a balance of nothing", async () => {
  const { sim, broker, account } = await startAxiom({}, { validate: "off" });
  for (const [text, value] of [
    ["getBalance", null],
    ["getBalance", -1],
    [TOKEN_2022, null],
    [TOKEN_2022, [{ pubkey: MINT, account: { data: ["AAAA", "base64"] } }]],
    [TOKEN_2022, [tokenAccount(MINT, "1.5", 6)]],
  ]) {
    answer(sim, text, value);
    expect(await failureOf(broker.balances(account))).toMatchObject({ code: "invalid_reply" });
  }
  expect(callsTo(sim, "/portfolio-v5")).toEqual([]);
});

test("without Axiom's portfolio call, a balance still has its cash", async () => {
  const { sim, broker, account } = await startAxiom();
  sim.faults.inject({ kind: "html", status: 404, match: "/portfolio-v5" });
  expect(await broker.balances(account)).toMatchObject([{ cash: `${sim.account.balances.cash}`, equity: undefined }]);
});

test("a retired balance route is followed by its later form, which is then kept", async () => {
  const { sim, broker } = await startAxiom();
  sim.faults.inject({ kind: "html", status: 404, match: "sol-balance" });
  await broker.solBalances();
  await broker.solBalances();
  expect(["", "-v3"].map((form) => callsTo(sim, `/wo/batched-sol-balance${form}`).length)).toEqual([1, 2]);
});
