import { describe, expect, it } from "vitest";
import { customerOf, until, user } from "../support.js";

describe("reads", () => {
  it("prints every position, as JSON in a pipe and as a table on a terminal", async () => {
    const { cli } = await customerOf("ibkr", { positions: 250 });
    const { json } = await cli("positions");
    expect(json).toHaveLength(250);
    expect(json[0]).not.toHaveProperty("raw");
    expect((await cli("positions", { terminal: true })).stdout).toMatch(/^SYMBOL +QUANTITY/);
    const csv = await cli("positions -o csv --fields symbol,raw.conid");
    expect(csv.stdout.split("\n", 2)).toEqual(["symbol,raw.conid", `${json[0].symbol},${json[0].instrumentId}`]);
  });

  it("prints nothing of a list that fails half-way", async () => {
    const { cli, sim } = await customerOf("ibkr", { positions: 250 });
    sim.faults.inject({ kind: "status", match: "/positions", skip: 1, times: 9 });
    expect(await cli("positions -o csv --set retries=0")).toMatchObject({ code: 5, stdout: "" });
  });

  it("lists a chain's expiries with no column of a contract", async () => {
    const { stdout } = await user().cli("chain AAPL --expiries --simulate schwab -o csv");
    expect(stdout).toMatch(/^expiry\n(\d{4}-\d\d-\d\d\n)+$/);
  });

  it("uses the only account, and names them all where there are several", async () => {
    const [one, two] = [await customerOf("ibkr"), await customerOf("nordnet")];
    const { json } = await user().cli(`balances -b ibkr --set gateway=${one.sim.url}`);
    expect(json[0].accountId).toBe(one.sim.accountId);
    const { apiKey, privateKey } = two.sim.options;
    const me = user();
    me.saveConfig({ profiles: { a: { broker: "nordnet", country: "se", apiKey, privateKey, baseUrl: two.sim.url } } });
    expect((await me.cli("balances")).error.details.accounts).toEqual([two.sim.accountId, two.sim.secondAccountId]);
  });

  it.each([
    ["candles TLV --simulate bt-trade", 2, "bt-trade does not support candles"],
    ["quote NOSUCH --simulate schwab", 6, "NOSUCH"],
    ["accounts --fields nope", 2, 'no field "nope"'],
    ["orders --from 2026-02-30", 2, "--from"],
    ["acounts", 2, "Did you mean accounts?"],
    ["--profile a accounts", 2, "after the command"],
    ["order", 2, "A command is missing"],
    ["mcp --simulate schwab --allow-orders --no-trading", 2, "--allow-orders"],
    ["mcp --simulate schwab --allow-orders --set trading=false", 2, "--allow-orders"],
    ["accounts", 3, "No broker is set"],
    ["config -p nope", 3, 'no profile "nope"'],
    ["status -b xtb", 3, "xtb needs baseUrl, userId, password"],
  ])("%s fails with %i and JSON", async (line, code, message) => {
    const result = await user().cli(line);
    expect(result).toMatchObject({ code, stdout: "" });
    expect(JSON.parse(result.stderr).error.message).toContain(message);
  });
});

it("tells a simulator's port in use as a wrong flag", async () => {
  const { sim } = await customerOf("schwab");
  expect((await user().cli(`simulate xtb --port ${new URL(sim.url).port}`)).code).toBe(2);
});

describe("watch", () => {
  it("prints JSON lines, a gap among them, until it is interrupted", async () => {
    const { start, sim } = await customerOf("schwab", { tickMs: 10 });
    const { seen, interrupt, ended } = start("watch AAPL --fields symbol");
    await until(() => seen.stdout.includes("quote"));
    sim.expireSession();
    await until(() => seen.stdout.includes('"gap"'));
    interrupt();
    const { code, stdout } = await ended;
    expect([code, JSON.parse(stdout.split("\n")[0])]).toEqual([0, { type: "quote", quote: { symbol: "AAPL" } }]);
  });

  it("redraws one table on a terminal", async () => {
    const { cli } = await customerOf("schwab", { tickMs: 10 });
    const { stdout } = await cli("watch AAPL MSFT --count 6", { terminal: true });
    expect(stdout.split("\u001b[J").at(-1)).toMatch(/^SYMBOL.*\nAAPL.*\nMSFT.*\nCtrl-C stops.\n$/);
  });
});
