import { expect, test } from "vitest";
import { callsTo, failureOf, startAxiom } from "./support.js";

const answer = (sim, match, body) => sim.faults.inject({ kind: "status", status: 200, body, match });
const told = (sim) => JSON.parse(callsTo(sim, "/portfolio-v5").at(-1).body);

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

test("rows may come as a plain list, with amounts past the range of exact doubles", async () => {
  const { sim, broker, account } = await startAxiom();
  answer(sim, "sol-balance", [{ balanceSol: "0.5" }]);
  answer(
    sim,
    "token-accounts",
    '[{"tokenAddress":"A","balanceRaw":9007199254740993},{"tokenAddress":"A","balanceRaw":"2"}]',
  );
  await broker.balances(account);
  expect(callsTo(sim, "/portfolio-v5")[0].body).toContain('0.5,"tokenAddressToAmountMap":{"A":9007199254740995}');
});

test("holdings that cannot be read are an error, never a balance of nothing", async () => {
  const { sim, broker, account } = await startAxiom();
  for (const [match, body] of [
    ["sol-balance", {}],
    ["sol-balance", { [account]: { sol: 3 } }],
    ["sol-balance", { [account]: { balanceSol: null } }],
    ["sol-balance", { ["1".repeat(32)]: { balanceSol: 3 } }],
    ["token-accounts", { accounts: [] }],
    ["token-accounts", { [account]: [{ mint: "A", amount: 1 }] }],
    ["token-accounts", { [account]: [{ mint: "A", balanceRaw: 1 }] }],
  ]) {
    answer(sim, match, body);
    expect(await failureOf(broker.balances(account))).toMatchObject({ code: "invalid_reply" });
  }
  expect(callsTo(sim, "/portfolio-v5")).toEqual([]);
});

test("a retired balance route is followed by its later form, which is then kept", async () => {
  const { sim, broker, account } = await startAxiom();
  sim.faults.inject({ kind: "html", status: 404, match: "sol-balance" });
  await broker.balances(account);
  await broker.balances(account);
  expect(["", "-v3"].map((form) => callsTo(sim, `/wo/batched-sol-balance${form}`).length)).toEqual([1, 2]);
});
