import { expect, test } from "vitest";
import { mismatches, verifyAltered } from "./support.js";

const PLANTED = ["Zebediah Quill", "zebediahsSavings", "U98761234", "ZQXW", "73519.48", "tok_9f8e7d6c5b4a"];

/** Puts private words wherever a broker might: in values, in keys, in wrong types and in an error's message. */
function plant(body, { pathname }, { method }) {
  if (/token|hash|accountNumbers|auth|tickle|iserver\/accounts$|login|profile/i.test(pathname)) return undefined;
  if (/orders$/.test(pathname) && method === "GET") {
    return Response.json({ code: PLANTED[2], message: PLANTED.join(" "), error: PLANTED.join(" ") }, { status: 400 });
  }
  const rows = [body, ...Object.values(body ?? {}).flat()].filter((row) => row?.constructor === Object);
  for (const row of rows) {
    const flag = Object.keys(row).find((key) => typeof row[key] === "boolean");
    if (flag) row[flag] = PLANTED[0];
    for (const word of PLANTED) row[word] = { [word]: word, amount: 73519.48 };
  }
  return undefined;
}

test.each(["ibkr", "schwab", "questrade", "fyers"])("a report of %s holds nothing private", async (name) => {
  const { sim, report } = await verifyAltered(name, plant, { sim: { scenario: "realistic" } });
  expect([mismatches(report).length > 0, report.drift.length > 0]).toEqual([true, true]);

  const secrets = Object.values(sim.options).filter((value) => typeof value === "string" && value.length > 5);
  const ofAccounts = sim.accounts.flatMap(({ id, positions, balances }) => [
    id,
    ...Object.values(balances).filter((amount) => Math.abs(amount) > 1000),
    ...positions.flatMap(({ instrument, value }) => [instrument.symbol, instrument.name, instrument.id, value]),
  ]);
  const text = JSON.stringify(report);
  const words = [...PLANTED, ...secrets, ...ofAccounts].map(String).filter((word) => word.length > 3);
  expect(words.filter((word) => text.includes(word))).toEqual([]);
});

test("a long list is cut down to its faulty rows, and the paths follow", async () => {
  const alter = ({ positions }) => positions && Object.assign(positions[70], { isRealTime: "yes" });
  const { report } = await verifyAltered("questrade", alter, { sim: { positions: 90 } });
  expect(report.drift).toMatchObject([
    {
      issues: [{ path: ["positions", 1, "isRealTime"] }],
      shape: { positions: [{ isRealTime: false }, { isRealTime: "" }] },
    },
  ]);
});
