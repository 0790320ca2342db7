import { join } from "node:path";
import { expect, test } from "vitest";
import { checkBroker, publishedDocument } from "../../../../scripts/conformance/check.js";
import { formatReports, passes } from "../../../../scripts/conformance/report.js";
import { ROOT, SHARED } from "../../../../test/support/paths.js";
import { loadClient } from "../../src/round-trip/index.js";
import { SPECS } from "./specs.js";
import { tryWrongTypes } from "./wrong-types.js";

const BROKERS = join(SHARED, "brokers");

test("IBKR's own examples and its captures round-trip", async () => {
  const report = await checkBroker(SPECS.ibkr, BROKERS);
  expect(passes(report), formatReports([report])).toBe(true);
  expect(report.examples.length).toBeGreaterThanOrEqual(714);
});

test("at least 95% of wrong types put into IBKR's own examples are rejected", async () => {
  const client = await loadClient(join(ROOT, SPECS.ibkr.out));
  const { tried, rejected, missed } = tryWrongTypes(await publishedDocument(SPECS.ibkr, BROKERS), client);
  expect(tried).toBeGreaterThan(3000);
  expect(rejected, missed.slice(0, 20).join("\n")).toBeGreaterThanOrEqual(0.95);
});
