import { readFileSync } from "node:fs";
import { readFlexStatement } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { SHARED } from "../../../../../test/support/paths.js";
import { sums, withoutRaw } from "./statements.js";

const file = (name) => readFileSync(`${SHARED}/brokers/ibkr/flex/${name}`);
const { files } = JSON.parse(file("expected.json").toString());

describe.each(Object.entries<Record<string, never>>(files))("%s", (name, expected) => {
  test("gives the expected figures", async () => {
    const { fills, transactions, cash } = await readFlexStatement(file(name));
    const from = (prefix) => transactions.filter(({ id }) => id.startsWith(prefix));
    expect(fills).toHaveLength(expected.executions);
    for (const [category, count] of Object.entries<number>(expected.executionsByAssetCategory ?? {})) {
      expect(fills.filter(({ raw }) => raw.assetCategory === category)).toHaveLength(count);
    }
    expect(from("cash-")).toHaveLength(expected.cashTransactions ?? 0);
    expect(from("action-")).toHaveLength(expected.corporateActionRows ?? 0);
    expect(sums(from("cash-"))).toEqual(expected.cashTransactionSum ?? {});
    for (const [currency, { fromCashReport }] of Object.entries<Record<string, string>>(expected.netCashChange ?? {})) {
      expect(sums(transactions)[currency] ?? "0").toBe(fromCashReport);
      expect(cash).toContainEqual(expect.objectContaining({ currency, unexplained: "0" }));
    }
    expect(new Set(transactions.map(({ accountId, id }) => `${accountId} ${id}`)).size).toBe(transactions.length);
  });

  test("reads the same when it is saved another way", async () => {
    const text = file(name).toString();
    const separated = name.endsWith(".csv") ? [";", "|", "\t"].map((each) => text.replaceAll('","', `"${each}"`)) : [];
    const clean = withoutRaw(await readFlexStatement(file(name)));
    for (const saved of [
      Buffer.from(`\uFEFF${text.replace(/\r?\n/g, "\r\n")}`),
      Buffer.from(`\uFEFF${text}`, "utf16le"),
      Buffer.from(text.replace(/\r?\n/g, "\r"), "utf16le").swap16(),
      ...separated,
    ]) {
      expect(withoutRaw(await readFlexStatement(saved))).toEqual(clean);
    }
  });
});
