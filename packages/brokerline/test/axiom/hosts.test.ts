import { expect, test } from "vitest";
import { callsTo, failureOf, startAxiom } from "./support.js";

const turnsOf = (sim, path) =>
  callsTo(sim, path).map(({ headers }) => sim.options.hosts.indexOf(`http://${headers.host}`));
const at = (sim, index) => (call) => sim.options.hosts[index].endsWith(`//${call.headers.host}`);

test.each([{ kind: "reset" }, { kind: "stall" }, { kind: "html" }, { kind: "status", status: 425 }])(
  "after %j a read goes to the next host, and later reads stay there",
  async (fault) => {
    const { sim, broker } = await startAxiom({ hosts: 3 });
    await broker.connect();
    sim.faults.inject({ ...fault, match: at(sim, 0), times: 99 });
    await broker.trending();
    await broker.trending();
    expect(turnsOf(sim, "/new-trending-v2")).toEqual([0, 1, 1]);
  },
);

test("raw reads that fail together skip no host", async () => {
  const { sim, broker } = await startAxiom({ hosts: 3 });
  await broker.connect();
  sim.faults.inject({ kind: "status", match: at(sim, 0), times: 99 });
  await Promise.all([broker.api.GET("/lighthouse"), broker.api.GET("/lighthouse")]);
  expect(turnsOf(sim, "/lighthouse")).toEqual([0, 0, 1, 1]);
});

test("when every host fails, the read ends in an error", async () => {
  const { sim, broker } = await startAxiom({ hosts: 3 });
  sim.faults.inject({ kind: "status", status: 500, effect: "read", times: 99 });
  expect(await failureOf(broker.trending())).toMatchObject({ code: "unavailable" });
  expect(turnsOf(sim, "/new-trending-v2")).toEqual([0, 1, 2, 0]);
});

test("a rate limit is waited out at the host that set it", async () => {
  const { sim, broker } = await startAxiom({ hosts: 2 });
  sim.faults.inject({ kind: "status", status: 429, effect: "read" });
  await broker.trending();
  expect(turnsOf(sim, "/new-trending-v2")).toEqual([0, 0]);
});

test("left to its defaults, it falls back only among Axiom's own hosts", async () => {
  const asked = [];
  const fetch = async (...args) => {
    asked.push(new Request(...args).url);
    return Response.json({ error: "Down" }, { status: 503 });
  };
  const { sim, connect } = await startAxiom();
  const broker = connect({ baseUrl: undefined, fetch, retries: 6, ...sim.browserLogin() });
  await failureOf(broker.serverTime());
  expect(asked.splice(0).sort()).toEqual([10, 2, 3, 6, 7, 8, 9].map((n) => `https://api${n}.axiom.trade/server-time`));
  await failureOf(broker.solBalances());
  expect(new Set(asked)).toEqual(new Set(["https://api.axiom.trade/wo/batched-sol-balance"]));
});

test("the balances' host and paths can be moved, and they are still reads", async () => {
  const { sim, connect, account } = await startAxiom({ hosts: 2 }, { trading: false });
  const broker = connect({
    balanceUrl: `${sim.options.hosts[1]}/wo`,
    balancePaths: { sol: "/batched-sol-balance-v3" },
  });
  expect(await broker.solBalances()).toEqual({ [account]: { balanceSol: sim.account.balances.cash } });
  expect((await broker.tokenAccounts())[account]).toHaveLength(12);
  const paths = ["/wo/batched-sol-balance-v3", "/wo/batched-wallet-token-accounts"];
  expect(paths.map((path) => turnsOf(sim, path))).toEqual([[1], [1]]);
  expect(await failureOf(connect({ balancePaths: { sol: "/gone" } }).solBalances())).toMatchObject({
    status: 404,
    retryable: false,
    nextStep: expect.stringContaining("balanceUrl"),
  });
});
