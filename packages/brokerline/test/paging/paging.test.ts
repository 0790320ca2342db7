import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { list } from "../../src/paging/list.js";
import { pages } from "../../src/paging/pages.js";
import { dayWindows, timeWindows, windowed } from "../../src/paging/windows.js";

const read = (script, key?) =>
  list(() => pages({ what: "rows", key, read: async ({ index }) => script[index] ?? { rows: [] } })).all();

describe("pages", () => {
  test("a short page does not end the list", async () => {
    expect(await read([{ rows: [1, 2, 3] }, { rows: [4] }, { rows: [5, 6] }])).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("a row pushed onto the next page is given once", async () => {
    expect(await read([{ rows: [1, 2] }, { rows: [2, 3] }], String)).toEqual([1, 2, 3]);
  });

  test.each([null, undefined, ""])("cursors are followed past an empty page, until one is %j", async (end) => {
    const byCursor = { first: { rows: [1], next: "b" }, b: { rows: [], next: "c" }, c: { rows: [2], next: end } };
    const found = list(() => pages({ what: "rows", read: async ({ cursor = "first" }) => byCursor[cursor] }));
    expect(await found.all()).toEqual([1, 2]);
  });

  test.each([null, undefined])("a first page whose cursor is %s is the last", async (next) => {
    expect(await read([{ rows: [1], next }, { rows: [1] }])).toEqual([1]);
  });

  test.each([
    ["ends short of its total", [{ rows: [1], total: 3 }]],
    ["has no cursor short of its total", [{ rows: [1], total: 2, next: null }, { rows: [2] }]],
    ["repeats a cursor", [1, 2].map((row) => ({ rows: [row], next: "a" }))],
    [
      "shrinks",
      [
        { rows: [1, 2], total: 4 },
        { rows: [4], total: 3 },
      ],
    ],
    ["repeats a page", [{ rows: [1, 2] }, { rows: [1, 2] }]],
  ])("a list that %s is an error", async (_how, script) => {
    await expect(read(script)).rejects.toMatchObject({ code: "incomplete_list" });
  });
});

describe("windows", () => {
  const over = (seconds, range, spanMs, mostRows) =>
    list(() =>
      windowed({
        what: "rows",
        windows: timeWindows(range, spanMs),
        mostRows,
        timeOf: (row) => new Date(row.time),
        // As brokers do: both ends included, newest first, cut off in silence.
        read: async ({ from, to }) =>
          seconds
            .map((second, id) => ({ id, time: second * 1000 }))
            .filter(({ time }) => time >= +from && time <= +to)
            .reverse()
            .slice(0, mostRows),
      }),
    ).all();

  test("any range gives each of its rows once, in order, whatever the broker's cap", async () => {
    const seconds = fc.uniqueArray(fc.nat(200), { maxLength: 80 });
    await fc.assert(
      fc.asyncProperty(seconds, fc.nat(100), fc.integer({ min: 1, max: 90 }), async (times, from, span) => {
        const rows = await over(times, { from: new Date(from * 1000), to: new Date(180_000) }, span * 1000, 4);
        const expected = times.filter((time) => time >= from && time < 180).sort((a, b) => a - b);
        expect(rows.map((row) => row.time / 1000)).toEqual(expected);
      }),
      { seed: 1 },
    );
  });

  test("more rows in one second than a reply holds is an error", async () => {
    const range = { from: new Date(0), to: new Date(9000) };
    await expect(over([5, 5, 5, 5], range, 9000, 3)).rejects.toMatchObject({ code: "incomplete_list" });
  });

  test("day windows meet at local midnight, across a change of daylight saving time", () => {
    const range = { from: new Date("2026-03-07T15:00Z"), to: new Date("2026-03-10T12:00Z") };
    const ends = [...dayWindows(range, 1, "America/Toronto")].map((window) => window.to.toISOString().slice(5, 13));
    expect(ends).toEqual(["03-08T05", "03-09T04", "03-10T04", "03-10T12"]);
  });
});
