import fc from "fast-check";
import { expect, test } from "vitest";
import { begin, callsTo, DAY, rewriting } from "./support.js";

const HISTORY = { transactions: 900, historyDays: 400, limits: false };
const easternDay = (time) => new Date(time).toLocaleDateString("en-CA", { timeZone: "America/Toronto" });

test("activities and executions over any range, cut anywhere, have no gap and no double", async () => {
  const { sim, broker, account } = await begin(HISTORY);
  const now = sim.clock.now();
  const truth = sim.account.transactions;
  const amounts = truth.map(({ amount }) => String(amount));
  const fills = truth.filter(({ type }) => type !== "dividend").map(({ id }) => id);
  const cutTwice = fc.asyncProperty(fc.integer({ min: 0, max: 400 * DAY }), async (age) => {
    const cut = new Date(now - age);
    const read = async (verb) => [
      ...(await broker[verb](account, { from: new Date(now - 402 * DAY), to: cut }).all()),
      ...(await broker[verb](account, { from: cut }).all()),
    ];
    expect((await read("transactions")).map(({ amount }) => amount)).toEqual(amounts);
    expect((await read("executions")).map(({ id }) => id)).toEqual(fills);
  });
  await fc.assert(cutTwice, { seed: 4, numRuns: 4 });
});

test("identical activities are all kept, also where the broker repeats a window's edge", async () => {
  const days = Array.from({ length: 100 }, (_, day) => Date.parse("2026-02-01T17:00Z") + day * DAY);
  const fee = (time) => ({
    tradeDate: `${easternDay(time)}T00:00:00.000000-05:00`,
    type: "Fees and rebates",
    netAmount: -2,
  });
  const generous = (_reply, { searchParams }) => {
    const [from, to] = ["startTime", "endTime"].map((name) => Date.parse(searchParams.get(name)));
    return {
      activities: days.filter((time) => time > from - DAY && time < to + DAY).flatMap((time) => [fee(time), fee(time)]),
    };
  };
  const { broker, account } = await begin(
    { start: new Date("2026-06-01") },
    { fetch: rewriting("/activities", generous) },
  );
  const rows = await broker.transactions(account, { from: new Date("2026-01-20") }).all();
  expect(rows.map(({ raw }) => raw)).toEqual(days.flatMap((time) => [fee(time), fee(time)]));
});

test("no activity is missed if the broker selects by the booking date", async () => {
  const trades = Array.from({ length: 70 }, (_, day) => Date.parse("2026-04-01T04:00Z") + day * DAY);
  const byBooking = (_reply, { searchParams }) => {
    const [from, to] = ["startTime", "endTime"].map((name) => Date.parse(searchParams.get(name)));
    const booked = trades.filter((time) => time + 4 * DAY >= from && time + 4 * DAY <= to);
    return { activities: booked.map((time) => ({ tradeDate: new Date(time).toISOString(), type: "Trades" })) };
  };
  const { broker, account } = await begin(
    { start: new Date("2026-09-01") },
    { fetch: rewriting("/activities", byBooking) },
  );
  const rows = await broker.transactions(account, { from: new Date(trades[0]), to: new Date(trades[65]) }).all();
  expect(rows.map(({ time }) => time.getTime())).toEqual(trades.slice(0, 65));
});

test("a window that fails, or holds no list, fails the whole list", async () => {
  const { sim, broker, account } = await begin({}, { validate: "off" });
  const from = new Date(sim.clock.now() - 100 * DAY);
  sim.faults.inject({ kind: "status", status: 200, body: {}, match: "/activities", skip: 1 });
  await expect(broker.transactions(account, { from }).all()).rejects.toMatchObject({ code: "invalid_reply" });
  sim.faults.inject({ kind: "revoke", match: "/executions", skip: 2 });
  await expect(broker.executions(account, { from }).all()).rejects.toMatchObject({ code: "login_required" });
});

test("more than 2,000 candles come whole, with none clipped to a window's edge", async () => {
  const { sim, broker } = await begin({ start: new Date("2026-06-01T15:00Z") });
  const from = new Date("2026-05-20T10:00:30.500Z");
  const candles = await broker
    .candles("AAPL", { interval: "1m", from, to: new Date(from.getTime() + 4000 * 60_000) })
    .all();
  const first = Date.parse("2026-05-20T10:01Z");
  expect(candles.map(({ time }) => time.getTime())).toEqual(
    Array.from({ length: 4000 }, (_, index) => first + index * 60_000),
  );
  expect(candles.filter(({ raw }) => Date.parse(raw.end) - Date.parse(raw.start) !== 60_000)).toEqual([]);
  expect(callsTo(sim, "/candles")).toHaveLength(3);
});

test("daily candles start at Eastern midnight across a change of the clocks", async () => {
  const { broker } = await begin({ start: new Date("2026-06-01") });
  const candles = await broker
    .candles("AAPL", { from: new Date("2026-03-07T05:00Z"), to: new Date("2026-03-10T04:00Z") })
    .all();
  expect(candles.map(({ time }) => time.toISOString().slice(5, 13))).toEqual(["03-07T05", "03-08T05", "03-09T04"]);
});
