import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { INFY, SBIN, startFyers } from "./support.js";

const NIFTY = "NSE:NIFTY50-INDEX";

test("lite prices carry nothing that goes stale, run beside full quotes, and come back after a drop", async () => {
  const { sim, broker } = await startFyers();
  const [lite, full] = [
    collect(broker.stream(broker.topics.prices([SBIN, NIFTY]))),
    collect(broker.streamQuotes([SBIN])),
  ];
  await until(sim, () => lite.events.length === 2 && full.events.length === 1);
  const { previousClose } = sim.market.tick(SBIN, 821.07);
  sim.market.tick(NIFTY, 24_010.5);
  await until(sim, () => lite.events.length === 4 && full.events.length === 2);
  expect(lite.events.slice(2)).toMatchObject([
    { quote: { symbol: SBIN, last: "821.07", previousClose: String(previousClose), bid: undefined, time: undefined } },
    { quote: { symbol: NIFTY, last: "24010.5" } },
  ]);
  expect([lite.events[2].frame.values, full.events[1].quote.bid]).toEqual([{ ltp: 821.07 }, "821.06"]);
  sim.streams.drop();
  await until(sim, () => sim.streams.subscriptions.length === 3);
  sim.market.tick(SBIN, 822);
  await until(sim, () => lite.events.at(-1).quote?.last === "822");
  expect(lite.events.at(-1).frame.values).toEqual({ ltp: 822 });
});

test("both modes count against one limit, and a stream that ends frees its part", async () => {
  const { sim, broker } = await startFyers({ positions: 100, limits: false });
  const ending = new AbortController();
  const held = sim.account.positions.map(({ instrument }) => instrument.symbol);
  collect(broker.streamQuotes(held, { signal: ending.signal }));
  await until(sim, () => sim.streams.subscriptions.length === 100);
  const refused = collect(broker.stream(broker.topics.prices([NIFTY])));
  await until(sim, () => refused.ended);
  expect(refused.error).toMatchObject({ code: "stream_refused" });
  ending.abort();
  await until(sim, () => sim.streams.subscriptions.length === 0);
  const { events } = collect(broker.stream(broker.topics.prices([INFY])));
  await until(sim, () => events.length === 1);
});
