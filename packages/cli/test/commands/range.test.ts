import { expect, it } from "vitest";
import { rangeOf } from "../../src/commands/range.js";
import { user } from "../support.js";

const NOW = Date.parse("2024-08-31T02:00Z");

it.each([
  ["from", "6m", "UTC", "2024-08-31T01:54Z"],
  ["from", "2w", "UTC", "2024-08-17T02:00Z"],
  ["from", "6mo", "UTC", "2024-02-29T02:00Z"],
  ["from", "18mo", "UTC", "2023-02-28T02:00Z"],
  ["from", "1y", "UTC", "2023-08-31T02:00Z"],
  // There it is still 22:00 on the 30th, and February has no summer time.
  ["from", "6mo", "America/New_York", "2024-03-01T03:00Z"],
  ["from", "ytd", "UTC", "2024-01-01T00:00Z"],
  ["from", "YTD", "Asia/Kolkata", "2023-12-31T18:30Z"],
  ["from", "2023", "UTC", "2023-01-01T00:00Z"],
  ["to", "2023", "UTC", "2024-01-01T00:00Z"],
  ["to", "2023", "America/New_York", "2024-01-01T05:00Z"],
  ["to", "2024-02", "UTC", "2024-03-01T00:00Z"],
  ["to", "2023-12", "UTC", "2024-01-01T00:00Z"],
  ["to", "2024", "UTC", "2024-08-31T02:00:01Z"],
  ["to", "ytd", "UTC", "2024-08-31T02:00:01Z"],
  ["to", "2024-01-31", "UTC", "2024-01-31T00:00Z"],
  ["from", "2024-07-01 09:30:00.5", "Europe/Bucharest", "2024-07-01T06:30:00.500Z"],
  ["from", "2024-07-01T09:30-0500", "Europe/Bucharest", "2024-07-01T14:30Z"],
])("--%s %s in %s is %s", (end, text, timeZone, time) => {
  expect(rangeOf({ [end]: text, timeZone }, NOW)[end]).toEqual(new Date(time));
});

it("takes the year from the time zone on New Year's Eve", () => {
  const { from } = rangeOf({ from: "ytd", timeZone: "America/Toronto" }, Date.parse("2025-01-01T02:00Z"));
  expect(from).toEqual(new Date("2024-01-01T05:00Z"));
});

it.each([
  "--from 6M",
  "--from 1.5y",
  "--from 99999y",
  "--from 20250101",
  "--to 2025-13",
  "--to 2025-01-01T25:00",
  "--time-zone Mars",
])("refuses %s", async (flag) => {
  const { code, error } = await user().cli(`transactions ${flag}`);
  expect([code, error.message]).toEqual([2, expect.stringContaining(flag.split(" ")[0])]);
});

it("says on standard error which range it read", async () => {
  const { cli } = user();
  const line = "transactions --simulate schwab --from 2025-03 --to 2025-03 --time-zone America/New_York";
  const piped = await cli(line);
  expect(piped.json).toBeInstanceOf(Array);
  expect(JSON.parse(piped.stderr)).toEqual({
    range: { from: "2025-03-01T05:00:00.000Z", to: "2025-04-01T04:00:00.000Z" },
  });
  expect((await cli("transactions --simulate schwab")).stderr).toBe("");
});

it("tells a person that 6m is minutes, and that no range is not all of history", async () => {
  const said = async (flags) => (await user().cli(`transactions --simulate schwab${flags}`, { terminal: true })).stderr;
  expect(await said(" --from 6m")).toMatch(
    /Read from [\d :-]+ UTC until now\. 6m counts minutes\. For months, write 6mo\./,
  );
  expect(await said("")).toContain("the broker's default start");
});
