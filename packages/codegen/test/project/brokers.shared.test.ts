import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, SHARED, scratchFolder } from "../../../../test/support/paths.js";
import { refreshCommand, snapshot } from "./support.js";

/** What a fresh clone holds of one broker. */
function clone(broker) {
  const root = scratchFolder();
  for (const folder of ["brokerline-codegen.json", `specs/${broker}`, `packages/clients/${broker}/src`]) {
    cpSync(join(ROOT, folder), join(root, folder), { recursive: true, filter: (path) => !path.endsWith("upstream") });
  }
  return root;
}

const from = (...files) => files.flatMap((file) => ["--from", join(SHARED, "brokers", file)]);
const tracked = (root) => Object.entries(snapshot(root)).filter(([path]) => !/upstream[\\/]/.test(path));

test.each([
  ["ibkr", ["ibkr/spec/ibkr-2.35.0.json"], /^ibkr 2\.35\.0: 184 operations\n\nNo changes/],
  ["schwab", ["schwab/spec/market_data.openapi.json", "schwab/spec/trader_api.openapi.json"], /No changes/],
])("%s's pinned documents give what is committed", async (broker, files, report) => {
  const root = clone(broker);
  const before = tracked(root);
  expect(await refreshCommand(root, [broker, ...from(...files)])).toMatch(report);
  expect(tracked(root)).toEqual(before);
});

test.each([
  ["schwab/spec/trader_api.openapi.json", "another API"],
  ["ibkr/spec/ibkr-2.20.0.json", "target is gone"],
])("%s is refused for IBKR", async (file, reason) => {
  const root = clone("ibkr");
  const before = snapshot(root);
  await expect(refreshCommand(root, ["ibkr", ...from(file)])).rejects.toThrow(reason);
  expect(snapshot(root)).toEqual(before);
});
