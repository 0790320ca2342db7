import type { GapEvent, QuoteEvent } from "brokerline";
import { expect } from "vitest";
import type { Sim, Start } from "./subject.js";
import { at, collect, until } from "./support.js";

export const symbolsIn = (events: readonly (QuoteEvent | GapEvent)[]): string[] => [
  ...new Set(events.flatMap((event) => (event.type === "quote" ? event.quote.symbol : []))),
];

export const BREAKAGES: readonly ((sim: Sim) => void)[] = [
  (sim) => sim.streams.drop(),
  (sim) => sim.streams.stall(),
  (sim) => {
    sim.expireSession();
    // Some brokers let a socket outlive its token. The reconnect is then what meets the dead session.
    sim.streams.drop();
  },
];

/** Breaks a broker's streams `rounds` times, and checks that every subscription comes back with a gap event. */
export async function survive(start: Start, rounds: number, streamsOrders: boolean): Promise<void> {
  const { sim, broker, account } = await start({ sim: { tickMs: 5000 } });
  const quotes = collect(broker.streamQuotes(sim.symbols.slice(0, 2)));
  const readings = streamsOrders ? [quotes, collect(broker.streamOrders(account))] : [quotes];
  const gaps = (): number[] => readings.map(({ events }) => events.filter(({ type }) => type === "gap").length);
  const symbolsSinceGap = (): number => {
    const since = quotes.events.slice(quotes.events.findLastIndex(({ type }) => type === "gap") + 1);
    return symbolsIn(since).length;
  };
  await until(sim, () => symbolsSinceGap() === 2);
  await sim.clock.advance(10_000);
  const subscriptions = sim.streams.subscriptions.toSorted();

  for (let round = 0; round < rounds; round++) {
    const before = gaps();
    at(BREAKAGES, round % BREAKAGES.length)(sim);
    await until(
      sim,
      () =>
        readings.some(({ ended }) => ended) ||
        (gaps().every((count, index) => count > at(before, index)) && symbolsSinceGap() === 2),
    );
    expect(readings.map(({ error }) => error)).toEqual(readings.map(() => undefined));
    expect(sim.streams.subscriptions.toSorted()).toEqual(subscriptions);
    // Log-ins that take a one-time code are capped by the hour.
    if (round % BREAKAGES.length === 2 && round < rounds - 1) await sim.clock.advance(7 * 60_000);
  }
  await broker.close();
  await sim.clock.settle();
  expect([sim.clock.pendingTimers, sim.streams.open, ...readings.map(({ ended }) => ended)]).toEqual([
    0,
    0,
    ...readings.map(() => true),
  ]);
}
