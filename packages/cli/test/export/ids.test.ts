import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { user } from "../support.js";
import { CASES, exported, idsIn, row } from "./support.js";

const SAMPLE = fileURLToPath(new URL("../fixtures/formats/export-ids-v1.beancount", import.meta.url));
const idsOf = async (rows, options = {}) => idsIn((await exported(rows, { output: "csv" }, options)).stdout);
const on = (day, more = {}) => row("fee", "-1", { time: new Date(Date.UTC(2025, 0, day)), ...more });

describe("an export id", () => {
  it("is the same in ranges that overlap, and differs between rows that are alike", async () => {
    const rows = [on(1), on(2), on(2), on(2, { description: "b" }), on(3, { id: "7" }), on(3, { id: "7" }), on(4)];
    const whole = await idsOf(rows);
    expect(new Set(whole).size).toBe(rows.length);
    expect(await idsOf(rows.slice(1, 6))).toEqual(whole.slice(1, 6));
    expect(await idsOf(rows.slice(4))).toEqual(whole.slice(4));
  });

  it("does not depend on the order in which the broker lists", async () => {
    const rows = [
      on(2, { description: "a" }),
      on(2, { description: "b" }),
      on(2, { id: "1", amount: "-2" }),
      on(2, { id: "1" }),
    ];
    expect((await idsOf([...rows].reverse())).reverse()).toEqual(await idsOf(rows));
  });

  it("outlasts new wording, new fields and, where the broker has an id, a corrected amount", async () => {
    const later = [
      on(1, { description: "new", kind: "tax", isin: "X", amount: "-1.00" }),
      on(2, { id: "7", amount: "-3" }),
    ];
    expect(await idsOf(later)).toEqual(await idsOf([on(1), on(2, { id: "7" })]));
  });

  it("differs between accounts and between brokers", async () => {
    const rows = [on(1, { id: "7" }), on(1, { id: "7", accountId: "A2" })];
    expect(new Set([...(await idsOf(rows)), ...(await idsOf(rows, { broker: "other" }))]).size).toBe(4);
  });

  it("is still what a ledger of version 1 holds", async () => {
    const rows = [CASES.purchase, on(1), on(1), on(2, { id: "7" })];
    expect(idsIn(readFileSync(SAMPLE, "utf8"))).toHaveLength(4);
    expect((await exported(rows, { output: "beancount", except: [SAMPLE] })).stdout).toBe("");
  });
});

describe("--except", () => {
  it.each(["csv", "beancount", "ghostfolio"])("leaves out of %s what the earlier file holds", async (output) => {
    const { cwd } = user();
    const first = await exported([on(1), on(2)], { output });
    writeFileSync(join(cwd, "books"), `\ufeff${first.stdout.replaceAll("\n", "\r\n")}`, "utf16le");
    const rows = [on(2), on(2), on(3)];
    const second = await exported(rows, { output, except: ["books"] }, { cwd });
    expect(idsIn(second.stdout)).toEqual((await idsOf(rows)).slice(1));
    expect(second.stdout).not.toContain(" open ");
  });
});

describe("the command", () => {
  it("keeps CSV's first columns, and adds the others after them", async () => {
    const { stdout } = await user().cli("transactions --simulate questrade --from 1y -o csv");
    const [heading, ...lines] = stdout.trimEnd().split("\n");
    expect(heading).toMatch(
      /^time,type,symbol,quantity,price,amount,currency,description,id,orderId,accountId,exportId,kind,/,
    );
    expect(lines.length).toBeGreaterThan(0);
    expect(new Set(idsIn(stdout)).size).toBe(lines.length);
  });

  it("has the id in JSON only when it is asked for", async () => {
    expect(idsIn((await exported([on(1)], {})).stdout)).toEqual([]);
    expect(idsIn((await exported([on(1)], { fields: ["exportId"] })).stdout)).toHaveLength(1);
  });

  it("gives a spreadsheet no formula in any column", async () => {
    const texts = {
      symbol: "=1",
      description: "@2",
      id: "+3",
      isin: "-x",
      exchangeRate: { from: "=4", to: "EUR", rate: "2" },
    };
    const { stdout } = await exported([on(1, texts)], { output: "csv" });
    expect(
      stdout
        .split("\n")[1]
        .split(",")
        .filter((cell) => /^'?[=@+-]/.test(cell)),
    ).toEqual(["'=1", "-1", "'@2", "'+3", "'-x", "'=4"]);
  });

  it.each([
    ["transactions -o beancount --fields symbol", "takes no --fields"],
    ["transactions -o ghostfolio --raw", "takes no --raw"],
    ["transactions -o csv --symbol A=B", "only for --output ghostfolio"],
    ["transactions -o ghostfolio --symbol A", "TLV=TLV.RO"],
    ["transactions -o beancount --except nowhere", "--except nowhere"],
    ["positions -o beancount", "Allowed choices"],
  ])("refuses %s before it connects", async (line, message) => {
    const { code, stdout, error } = await user().cli(line);
    expect([code, stdout, error.message]).toEqual([2, "", expect.stringContaining(message)]);
  });
});
