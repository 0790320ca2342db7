import { parseJson } from "@brokerline/runtime";
import { describe, expect, it } from "vitest";
import { csvLine } from "../../src/output/csv.js";
import { tableLines } from "../../src/output/table.js";
import { jsonText } from "../../src/shell/text.js";

const ACTIVE = ["\u001b", "\u009b", "\u0007", "\u007f", "\r", "\u202e", "\u2066", "\u200f", "\u2028"];

describe("a broker's text", () => {
  it.each(ACTIVE)("cannot act on a terminal with %j", (character) => {
    const name = `a${character}[2J`;
    for (const text of [tableLines([{ name }], ["name"]).join(), csvLine([name]), jsonText({ [name]: name })]) {
      expect(text).not.toContain(character);
    }
    expect(JSON.parse(jsonText(name))).toBe(name);
  });

  it.each(["=1+1", "+1+1", "-1+1", "@SUM(A1)", "  =1", "\t1", "＝1"])("is no formula as %j", (text) => {
    expect(csvLine([text])).toMatch(/^"?'/);
  });
});

it("keeps numbers as numbers in CSV, and quotes what needs it", () => {
  expect(csvLine(["-12.50", -3, 'a "b", c', "x;=1", undefined])).toBe('-12.50,-3,"a ""b"", c","x;=1",\n');
});

it("writes big integers exactly", () => {
  const row = { n: 5272941104897543146n };
  expect(parseJson(jsonText(row))).toEqual(row);
  expect([csvLine([row.n]), tableLines([row], ["n"])[1]]).toEqual(["5272941104897543146\n", "5272941104897543146"]);
});

it("aligns wide characters and decimal points", () => {
  const rows = [
    { name: "トヨタ", last: "-1.25" },
    { name: "e\u0301", last: "100" },
  ];
  expect(tableLines(rows, ["name", "last"])).toEqual(["NAME      LAST", "トヨタ   -1.25", "e\u0301       100.00"]);
});

it("cuts prose to fit, and never an id", () => {
  const [, line] = tableLines([{ id: "1".repeat(20), name: "n".repeat(50) }], ["id", "name"], 40);
  expect(line).toBe(`${"1".repeat(20)}  ${"n".repeat(17)}…`);
});
