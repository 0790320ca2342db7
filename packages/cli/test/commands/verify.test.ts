import { readFileSync } from "node:fs";
import { join } from "node:path";
import { simulatedBrokers } from "@brokerline/simulator";
import { expect, test } from "vitest";
import { customerOf, user } from "../support.js";

test.each(simulatedBrokers)("verify exits 0 on the realistic %s, and shows its progress", async (name) => {
  const { code, json, stderr } = await user().cli(`verify --simulate ${name} --scenario realistic`);
  expect([code, json.ok, json.broker]).toEqual([0, true, name]);
  expect(stderr).toContain('{"progress":"balances","account":1}');
});

test("on a terminal it groups what it found, and --report saves the JSON", async () => {
  const me = user();
  const { code, stdout } = await me.cli("verify --simulate schwab --test-order --report out.json", { terminal: true });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Held \(\d+\)\n.*cancelOrder, account 1: .*Could not be checked \(\d+\).*Nothing contradicts/s,
  );
  expect(JSON.parse(readFileSync(join(me.cwd, "out.json"), "utf8"))).toMatchObject({ version: 1, ok: true });
});

test("a mismatch exits 1, with none of the broker's words on either output", async () => {
  const { sim, ...me } = await customerOf("questrade");
  const body = { code: 1002, message: `Account ${sim.accountId} of Zebediah Quill is odd` };
  sim.faults.inject({ kind: "status", status: 400, body, match: "/balances" });
  const { code, stdout, stderr } = await me.cli(`verify --no-streams`);
  expect(code).toBe(1);
  expect(stdout).toContain("Failed with rejected (getBalances, HTTP 400)");
  expect(stdout + stderr).not.toMatch(new RegExp(`Zebediah|${sim.accountId}`));
});

test("a live account gets no test order, and a scenario needs a simulator", async () => {
  const { sim, ...me } = await customerOf("questrade");
  expect(await me.cli(`verify --test-order`)).toMatchObject({ code: 2 });
  expect(await me.cli(`verify --scenario realistic`)).toMatchObject({ code: 3 });
  expect(sim.orders.ledger).toEqual([]);
});
