import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Big from "big.js";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/paths.js";

function run(name, ...args) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ["--import=tsx", `examples/${name}.ts`, ...args],
      { cwd: ROOT },
      (error, stdout, stderr) => resolve({ code: error ? error.code : 0, lines: stdout.trimEnd().split("\n"), stderr }),
    );
  });
}

async function rebalance(...args) {
  const audit = join(scratchFolder(), "audit.log");
  const result = await run("rebalance", "--audit", audit, ...args);
  const records = existsSync(audit) ? readFileSync(audit, "utf8").trimEnd().split("\n") : [];
  return { ...result, phases: records.map((record) => JSON.parse(record).phase) };
}

test("the export has a row for each of 250 positions", async () => {
  const { code, lines } = await run("export-portfolio");
  expect([code, lines.length]).toEqual([0, 251]);
  for (const row of lines.slice(1)) expect(row).toMatch(/^("[^"]+",){3}(-?[\d.]+,){3}-?\d+\.\d\d$/);
});

test("the unattended log-in needs a code for its first run alone", async () => {
  expect(await run("unattended-login")).toMatchObject({
    code: 0,
    lines: [/^First run: [\d.]+ SOL, codes needed: 1$/, /^Second run: [\d.]+ SOL, codes needed: 0$/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  });
});

test("the rebalancer only previews unless told to send", async () => {
  const { code, lines, phases } = await rebalance();
  expect([code, lines.length, phases]).toEqual([0, 3, []]);
  for (const line of lines) {
    const [, quantity, price, value] = /^(?:buy|sell) (\d+) \w+ at ([\d.]+): ([\d.]+) USD/.exec(line);
    expect(new Big(quantity).times(price).toFixed()).toBe(value);
  }
});

test("the rebalancer places and logs each order", async () => {
  const { code, lines, phases } = await rebalance("--send");
  expect([code, lines.filter((line) => line.startsWith("Placed")).length]).toEqual([0, 3]);
  expect(phases).toEqual(["sending", "succeeded", "sending", "succeeded", "sending", "succeeded"]);
});

test("the rebalancer stops at an order with no known outcome, and does not send it again", async () => {
  expect(await rebalance("--send", "--outage")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("this order may be live"),
    phases: ["sending", "succeeded", "sending", "unknown"],
  });
});

test.each([
  ["round-trip", /^Flat in AAPL$/],
  ["put-spread", /debit [\d.]+: filled$/],
])("%s runs from the command line", async (name, last) => {
  const { code, lines } = await run(name, "schwab", "--realistic");
  expect([code, lines.at(-1)]).toEqual([0, expect.stringMatching(last)]);
});
