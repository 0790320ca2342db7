import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cash, trade, xml } from "../../../brokerline/test/ibkr/flex/statements.js";
import { customerOf, user } from "../support.js";

const FILE = xml(
  {
    Trade: [trade()],
    CashTransaction: [cash()],
    CashReportCurrency: [{ currency: "USD", startingCash: "300", endingCash: "57.15" }],
  },
  { header: { accountId: "U2" }, OpenPosition: [{ currency: "EUR", symbol: "\x1b[2JX", position: "3" }] },
);
const statement = (flags, options = {}) => user().cli(`statement - ${flags}`.trim(), { input: FILE, ...options });

describe("statement", () => {
  it("prints a file's transactions with no profile, and warns where they do not add up", async () => {
    const me = user();
    writeFileSync(join(me.cwd, "year.xml"), `\uFEFF${FILE}`, "utf16le");
    const { code, json, stderr } = await me.cli("statement year.xml");
    expect([code, json.map(({ amount }) => amount)]).toEqual([0, ["-256.25", "12.4"]]);
    expect(JSON.parse(stderr).warning).toContain("1 USD that no transaction explains");
  });

  it("shows each part, by account and by range", async () => {
    expect((await statement("--show fills")).json).toMatchObject([{ side: "buy", fee: "1.25" }]);
    expect((await statement("--show cash")).json).toMatchObject([{ unexplained: "1" }]);
    expect((await statement("--show accounts --account U2")).json).toMatchObject([{ id: "U2" }]);
    expect((await statement("--from 2025-06-02 --to 2025-06-03")).json).toMatchObject([{ kind: "dividend" }]);
    const { stdout } = await statement("--show positions", { terminal: true });
    expect([stdout.includes("[2JX"), stdout.includes("\x1b[2J")]).toEqual([true, false]);
  });

  it("exports, with the statement's own days", async () => {
    expect((await statement("-o beancount")).stdout).toMatch(/^2025-06-02 \* .*DIVIDEND/m);
    expect((await statement("-o ghostfolio")).json.activities).toMatchObject([{ type: "BUY" }, { type: "DIVIDEND" }]);
    expect((await statement("-o csv")).stdout.trim().split("\n")).toHaveLength(3);
  });

  it("names the flag that settles an ambiguous date", async () => {
    const input = "Type,Date/Time,CurrencyPrimary,Amount\nDividends,03/04/2025,USD,1";
    expect((await statement("", { input })).error.nextStep).toMatch(/Date Format.*--date-order/);
    const { json } = await statement("--date-order day-first --file-zone Europe/Zurich", { input });
    expect(json).toMatchObject([{ time: "2025-04-02T22:00:00.000Z" }]);
  });

  it.each([
    ["--show fills -o beancount", "only for transactions"],
    ["--show positions --from 2025", "only for transactions and fills"],
    ["--account U3", 'no account "U3"'],
    ["--file-zone Nowhere", "--file-zone must"],
  ])("refuses %s", async (flags, reason) => {
    const { stdout, error } = await statement(flags);
    expect([stdout, error.message]).toEqual(["", expect.stringContaining(reason)]);
  });
});

it("transactions reach back with the Flex settings, and the token is never shown", async () => {
  const me = await customerOf("ibkr", { scenario: "realistic" });
  const { json, stderr } = await me.cli("transactions --from 10mo --to 1mo --verbose");
  expect(json.map(({ kind }) => kind)).toContain("withholding");
  const { stdout } = await me.cli("config");
  expect(stdout).toContain("flex.token");
  expect(stdout + stderr).not.toContain("515151515151");
});
