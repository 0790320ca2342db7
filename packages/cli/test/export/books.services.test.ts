import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { brokers } from "brokerline/brokers";
import { describe, expect, it } from "vitest";
import { customerOf, user } from "../support.js";
import { cashOf, expectSoundExports, withBeancount } from "./books.js";
import { CASES, exported, HOSTILE } from "./support.js";

const beanCheck = withBeancount();
const ledgerOf = async (rows, flags = {}, options = {}) =>
  (await exported(rows, { output: "beancount", ...flags }, options)).stdout;

describe("bean-check", () => {
  const rows = Object.values(CASES);

  it("accepts every kind of row, with the cash of the rows", async () => {
    expect(await beanCheck(await ledgerOf(rows), user().cwd)).toEqual(cashOf(rows));
  });

  it("accepts awkward symbols and account ids, and hostile text", async () => {
    const cash = await beanCheck(await ledgerOf(HOSTILE), user().cwd);
    expect(Object.values(cash).sort()).toEqual(Object.values(cashOf(HOSTILE)).sort());
  });

  it("accepts a ledger to which an earlier range that overlaps was added", async () => {
    const { cwd } = user();
    const dated = rows.map((row, day) => ({ ...row, time: new Date(Date.UTC(2025, 0, day)) }));
    const later = await ledgerOf(dated.slice(15));
    writeFileSync(join(cwd, "books"), later);
    const earlier = await ledgerOf(dated.slice(0, 30), { except: ["books"] }, { cwd });
    expect(await beanCheck(later + earlier, cwd)).toEqual(cashOf(rows));
  });

  it("refuses a ledger that does not balance", async () => {
    await expect(beanCheck((await ledgerOf(rows)).replace("-504.00", "-503.00"), user().cwd)).rejects.toThrow(
      "balance",
    );
  });
});

const withHistory = brokers
  .map(({ definition }) => definition)
  .filter(({ capabilities }) => capabilities.verbs.includes("transactions"));

describe.each(["default", "realistic"])("in the %s scenario", (scenario) => {
  it.each(withHistory)("the exports of $name are accepted, and add up", async ({ name, capabilities }) => {
    const me = await customerOf(name, { scenario });
    const days = capabilities.historyDays.transactions ?? 400;
    const range = days > 0 ? ["--from", `${days - 1}d`] : [];
    const rows = await expectSoundExports(["transactions", ...range], me, beanCheck);
    if (scenario === "realistic") expect(rows.length).toBeGreaterThan(0);
  });
});
