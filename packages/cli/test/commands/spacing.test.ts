import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { keepSpacing } from "../../src/commands/spacing.js";
import { user } from "../support.js";

/** How long the second of two commands waits, if it starts `afterMs` after the first has ended. */
async function waitOf(profile, afterMs) {
  const { configFile } = user();
  await (await keepSpacing(profile))();
  const { mtimeMs = 0 } = statSync(join(dirname(configFile), "last-command", "ibkr"), { throwIfNoEntry: false }) ?? {};
  const waits = [];
  await keepSpacing(profile, { now: () => mtimeMs + afterMs, sleep: async (ms) => waits.push(Math.round(ms)) });
  return waits;
}

test.each([
  ["the rest of IBKR's second", { broker: "ibkr" }, 300, [700]],
  ["no longer than that if the clock was set back", { broker: "ibkr" }, -60_000, [1000]],
  ["not at all once the second has passed", { broker: "ibkr" }, 1001, []],
  ["not at all on a simulator of its own", { broker: "ibkr", simulated: true }, 0, []],
  ["not at all at another broker", { broker: "schwab" }, 0, []],
])("a command waits %s", async (_title, profile, afterMs, waits) => {
  expect(await waitOf(profile, afterMs)).toEqual(waits);
});
