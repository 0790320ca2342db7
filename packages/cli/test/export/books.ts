import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { add } from "brokerline/model/internal";
import { expect } from "vitest";
import { fromPypi, run } from "../../../../test/peers/support/install.js";
import { cashAccountedFor, ghostfolio, roundedSums } from "./ghostfolio-rules.js";
import { idsIn, warningsIn } from "./support.js";

const CASH = `
import json, sys
from beancount import loader
entries, _, _ = loader.load_file(sys.argv[1])
postings = [posting for entry in entries for posting in getattr(entry, "postings", [])]
print(json.dumps([[p.account.split(":")[2], p.units.currency, format(p.units.number, "f")] for p in postings if p.account.endswith(":Cash")]))
`;

/** Exact sums by account and currency. */
export function sumsOf(moves) {
  const sums = {};
  for (const [account, currency, amount] of moves) {
    if (currency && amount) sums[`${account} ${currency}`] = add(sums[`${account} ${currency}`] ?? "0", amount);
  }
  return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== "0"));
}

export const cashOf = (rows) => sumsOf(rows.map(({ accountId, currency, amount }) => [accountId, currency, amount]));

/** Installs Beancount. The function has `bean-check` accept a ledger, and returns its cash as Beancount reads it. */
export function withBeancount() {
  const python = fromPypi("beancount", "3.2.3");
  return async (ledger, folder) => {
    const file = join(folder, "main.beancount");
    writeFileSync(file, ledger);
    expect(await run(join(python, "../bean-check"), ["--no-cache", file])).toEqual({ stdout: "", stderr: "" });
    const env = { ...process.env, BEANCOUNT_DISABLE_LOAD_CACHE: "1" };
    return sumsOf(JSON.parse((await run(python, ["-c", CASH, file], { env })).stdout));
  };
}

/** Holds a command's exports against the rows that it prints as JSON. */
export async function expectSoundExports(command, { cli, cwd }, beanCheck) {
  const printed = async (...flags) => {
    const result = await cli([...command, ...flags]);
    expect(result.code, result.stderr).toBe(0);
    return result;
  };
  const { json: rows } = await printed("-o", "json");
  const { stdout: ledger } = await printed("-o", "beancount");
  expect(new Set(idsIn(ledger)).size).toBe(rows.length);
  const cash = await beanCheck(ledger, cwd);
  const balances = (sums) =>
    Object.entries(sums)
      .map(([key, sum]) => `${key.split(" ").at(-1)} ${sum}`)
      .sort();
  expect(balances(cash)).toEqual(balances(cashOf(rows)));
  expect((await printed("-o", "beancount", "--except", "main.beancount")).stdout).toBe("");

  const importInto = ghostfolio();
  const { stdout, stderr } = await printed("-o", "ghostfolio");
  const moves = rows.map(({ currency, amount }) => [currency, amount]);
  expect(cashAccountedFor(importInto(stdout), warningsIn(stderr))).toEqual(roundedSums(moves));
  expect(importInto(stdout)).toEqual([]);
  return rows;
}
