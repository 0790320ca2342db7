import { expect, it } from "vitest";
import { cashAccountedFor, ghostfolio, roundedSums } from "./ghostfolio-rules.js";
import { CASES, exported, HOSTILE, trade } from "./support.js";

const fileOf = (rows, flags = {}, options = {}) => exported(rows, { output: "ghostfolio", ...flags }, options);
const activitiesOf = async (rows, flags = {}) => ghostfolio()((await fileOf(rows, flags)).stdout);
const ROWS = [...Object.values(CASES), ...HOSTILE];

it("meets the import's rules, and has every row and all cash either in the file or in a warning", async () => {
  const { stdout, warnings } = await fileOf(ROWS);
  const activities = ghostfolio()(stdout);
  const reported = warnings.flatMap(({ rows = [] }) => rows.map(({ exportId }) => exportId));
  expect(new Set([...activities.map(({ comment }) => comment), ...reported]).size).toBe(ROWS.length);
  expect(cashAccountedFor(activities, warnings)).toEqual(
    roundedSums(ROWS.map(({ currency, amount }) => [currency, amount])),
  );
});

it("adds nothing the second time, and only what is new from a range that overlaps", async () => {
  const importInto = ghostfolio();
  const { stdout } = await fileOf(ROWS);
  expect(importInto(stdout).length).toBeGreaterThan(40);
  expect(importInto(stdout)).toEqual([]);
  const twins = await fileOf([CASES.fee, CASES.fee, CASES.purchase, CASES.purchase, CASES.option]);
  expect(importInto(twins.stdout).map(({ type }) => type)).toEqual(["FEE", "BUY"]);
});

it.each([
  ["purchase", "BUY", 10, 50.25, 1.5],
  ["rebate", "BUY", 2, 49.9, 0],
  ["short", "SELL", 4, 10, 0],
  ["option", "BUY", 3, 150, 1.95],
  ["expiry", "SELL", 2, 0, 0],
  ["bond", "BUY", 1000, 0.985, 0],
  ["dividend", "DIVIDEND", 1, 10, 1.5],
  ["interest", "INTEREST", 1, 4.2, 0],
  ["interestPaid", "FEE", 0, 0, 7],
  ["withholding", "FEE", 0, 0, 1.5],
  ["future", "FEE", 0, 0, 4.5],
])("books %s as %s", async (name, type, quantity, unitPrice, fee) => {
  expect(await activitiesOf([CASES[name]])).toMatchObject([{ type, quantity, unitPrice, fee }]);
});

it.each([
  ["deposit", "no activity for a deposit: 1 row, 10000 USD (2025-03-04)."],
  ["split", "no activity for a split: 1 row (ACME)."],
  ["futureWithResult", "but for its charges, since Ghostfolio has no futures"],
  ["withholdingRefunded", "no refunds or reversals: 1 row, 0.66 USD"],
  ["offshore", "does not know its currency"],
  ["abroad", "manual asset"],
])("tells a person of %s", async (name, words) => {
  expect((await fileOf([CASES[name]], {}, { terminal: true })).stderr).toContain(words);
});

it("names a listing by its ISIN, a US ticker or the user's word, and guesses at no other", async () => {
  const rows = [CASES.withIsin, trade("BRK B", "1", "2", "-2"), CASES.abroad, CASES.coin, CASES.purchase];
  const listings = async (flags) =>
    (await activitiesOf(rows, flags)).map(({ dataSource, symbol }) => dataSource === "YAHOO" && symbol);
  expect(await listings({})).toEqual(["DE0007164600", "BRK-B", false, false, "ACME"]);
  const symbol = new Map(Object.entries({ TLV: "TLV.RO", ACME: "manual" }));
  expect(await listings({ symbol })).toEqual(["DE0007164600", "BRK-B", "TLV.RO", false, false]);
});

it.each([{ fee: -1 }, { id: "1" }, { currency: "usd" }, { symbol: "Fees" }, { type: "SPLIT" }, { accountId: "x" }])(
  "would be refused with %j",
  async (change) => {
    const file = JSON.parse((await fileOf([CASES.fee])).stdout);
    Object.assign(file.activities[0], change);
    expect(() => ghostfolio()(JSON.stringify(file))).toThrow();
  },
);
