import { transactionSchema } from "brokerline/model";
import { expect, it } from "vitest";
import { user } from "../support.js";
import { CASES, exported, HOSTILE, row, SYMBOLS, trade } from "./support.js";

const ledgerOf = (rows, flags = {}) => exported(rows, { output: "beancount", ...flags });
const postingsIn = (text) =>
  [...text.matchAll(/^ {2}([A-Z]\w+):Acme:A1:(\w+) +(.*)$/gm)].map(([, , account, amount]) => `${account} ${amount}`);

const OPTION = "ACME250321C00050000";

it("has a case for every kind", () => {
  const kinds = Object.values(CASES).map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(transactionSchema.shape.kind.unwrap().options));
});

it.each(
  Object.entries({
    purchase: ["Positions 10 ACME @ 50.25 USD", "Cash -504.00 USD", "Fees 1.00 USD", "Taxes 0.50 USD"],
    thirds: ["Positions 3 ACME @@ 100.00 USD", "Cash -100.00 USD"],
    earlierHolding: ["Positions -5 OLD @ 20.00 USD", "Cash 99.00 USD", "Fees 1.00 USD"],
    inPence: ["Positions 100 VOD @@ 70.00 GBP", "Cash -70.00 GBP"],
    option: [`Positions 3 ${OPTION} @ 150.00 USD`, "Cash -451.95 USD", "Fees 1.95 USD"],
    expiry: [`Positions -2 ${OPTION} @ 0.00 USD`],
    assignment: ["Positions -100 ACME @ 50.00 USD", "Cash 5000.00 USD"],
    cashSettled: ["Cash 320.00 USD", "Trading -320.00 USD"],
    futureWithResult: [
      "Positions -1 ESH5",
      "Contracts 1 ESH5",
      "Cash 497.75 USD",
      "Fees 2.25 USD",
      "Trading -500.00 USD",
    ],
    cfd: ["Cash -12.30 USD", "Trading 12.30 USD"],
    currencySold: ["Cash -1002.00 USD", "Fees 2.00 USD", "CurrencyTrades 1000.00 USD"],
    dividend: ["Cash 8.50 USD", "Withholding 1.50 USD", "Dividends -10.00 USD"],
    withholdingRefunded: ["Cash 0.66 USD", "Withholding -0.66 USD"],
    feeOfNoKind: ["Cash -3.00 USD", "Fees 3.00 USD"],
    withdrawal: ["Cash -505.00 USD", "Fees 5.00 USD", "Transfers 500.00 USD"],
    split: ["Positions 48 ACME", "CorporateActions -48 ACME"],
    takeover: ["Positions -7 MOVED @@ 210.00 USD", "Cash 210.00 USD"],
    noAmount: ["Positions 1 ACME", "Unsorted -1 ACME"],
    unmarkedOption: ["Positions 1 XC50 @@ 150.00 USD", "Cash -150.00 USD"],
    profitOnly: ["Cash 97.50 USD", "Unsorted -97.50 USD"],
  }),
)("books %s", async (name, postings) => {
  expect(postingsIn((await ledgerOf([CASES[name]])).stdout)).toEqual(postings);
});

it("flags and reports each row that it cannot book, and names what was sold and not bought", async () => {
  const rows = Object.entries(CASES).map(([name, one]) => ({ ...one, description: name }));
  const { stdout, warnings } = await ledgerOf(rows);
  const flagged = [...stdout.matchAll(/^\S+ ! "(\w+)"\n {2}id: "(.*)"/gm)];
  expect(flagged.map(([, name]) => name)).toEqual([
    "expiryOfUnknownSize",
    "profitOnly",
    "other",
    "noAmount",
    "noCurrency",
  ]);
  expect(warnings.flatMap(({ rows = [] }) => rows.map(({ exportId }) => exportId))).toEqual(
    flagged.map(([, , id]) => id),
  );
  expect(warnings.at(-1).symbols).toEqual(["OLD"]);
});

it("gives each symbol a commodity of its own, and none that is money", async () => {
  const { stdout } = await ledgerOf(SYMBOLS.map((symbol) => trade(symbol, "1", "2", "-2")));
  const names = [...stdout.matchAll(/Positions +1 (\S+) @/g)].map(([, name]) => name);
  expect(new Set(names).size).toBe(SYMBOLS.length);
  expect(names.filter((name) => SYMBOLS.includes(name))).toEqual(["F", "BRK.B"]);
});

it("lets no text start a line or act on a terminal", async () => {
  const { stdout } = await ledgerOf(HOSTILE);
  const line =
    /^$|^1970-01-01 open [\w:-]+$|^(2025-03-04 \*| {2}[a-z]+:) "([^"\\\p{C}]|\\["\\])*"$|^ {2}[A-Z][\w:-]+ [\w .@-]+$/u;
  expect(stdout.split("\n").filter((text) => !line.test(text))).toEqual([]);
});

it("counts days in the time zone, and puts the oldest first", async () => {
  const rows = ["2026-01-01T01:20Z", "2025-06-01T12:00Z"].map((time) => row("interest", "1", { time: new Date(time) }));
  const days = async (flags) => (await ledgerOf(rows, flags)).stdout.match(/^2\S+/gm);
  expect(await days({})).toEqual(["2025-06-01", "2026-01-01"]);
  expect(await days({ timeZone: "America/New_York" })).toEqual(["2025-06-01", "2025-12-31"]);
});

it("warns where the broker's history has only trades", async () => {
  const said = async (broker) => (await user().cli(`transactions --simulate ${broker} -o beancount`)).stderr;
  expect(await said("nordnet")).toContain("only trades");
  expect(await said("schwab")).not.toContain("only trades");
});
