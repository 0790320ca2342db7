import type { BrokerError } from "brokerline";
import { expect } from "vitest";
import type { Sim } from "./subject.js";

/** Longer than any book lags, and than a client remembers its writes. */
export const CATCH_UP_MS = 45_000;

export interface LimitBuy {
  symbol: string;
  side: "buy";
  type: "limit";
  quantity: string;
  limitPrice: string;
}

/** A buy so far under the market that it rests. Whole prices are on every broker's tick. */
export function restingOrder(sim: Sim, index = 0): LimitBuy {
  const [symbol] = sim.symbols;
  const limitPrice = String(Math.floor(sim.market.quote(symbol).last * 0.8));
  return { symbol, side: "buy", type: "limit", quantity: String(1 + index), limitPrice };
}

/** A price one unit further from the market than a buy's. */
export const lowerPrice = ({ limitPrice }: { limitPrice?: string | undefined }): string =>
  String(Number(limitPrice) - 1);

/** Leaves out the orders that the scenario began with. */
export function ownOrders<Row extends { id: string }>(sim: Sim, orders: readonly Row[]): Row[] {
  const elsewhere = new Set(sim.orders.elsewhere.map(({ id }) => id));
  return orders.filter(({ id }) => !elsewhere.has(id));
}

export const writesTo = (sim: Sim): Sim["requests"] => sim.requests.filter(({ effect }) => effect === "write");

/** The item at `index`, which must be there. */
export function at<Item>(items: readonly Item[], index = 0): Item {
  expect(items.at(index), `item ${index} of ${items.length}`).toBeDefined();
  return items.at(index) as Item;
}

/** By name, since the simulator shares no code with the facade. */
export const isBrokerError = (value: unknown): value is BrokerError =>
  value instanceof Error && value.name === "BrokerError";

/** For `catch`: a client's error becomes the result, and any other fails the test. */
export function asResult(error: unknown): BrokerError {
  if (isBrokerError(error)) return error;
  throw error;
}

export const decimal: unknown = expect.stringMatching(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);

export interface Reading<Event> {
  readonly events: Event[];
  error: unknown;
  ended: boolean;
}

/** Reads a stream in the background. `events` holds what has come once `sim.clock.settle()` resolves. */
export function collect<Event>(stream: AsyncIterable<Event>): Reading<Event> {
  const reading: Reading<Event> = { events: [], error: undefined, ended: false };
  void (async () => {
    try {
      for await (const event of stream) reading.events.push(event);
    } catch (error) {
      reading.error = error;
    }
    reading.ended = true;
  })();
  return reading;
}

/** Advances the clock in small steps until `holds()`, and fails when that takes more than `withinMs` of its time. */
export async function until(sim: Pick<Sim, "clock">, holds: () => boolean, withinMs = 300_000): Promise<void> {
  await sim.clock.settle();
  for (const deadline = sim.clock.now() + withinMs; !holds(); await sim.clock.advance(500)) {
    if (sim.clock.now() > deadline) throw new Error(`Still false after ${withinMs} simulated ms: ${holds}`);
  }
}

/** How much of the first symbol the account truly holds. */
export function heldOf(sim: Sim): number {
  const { instrument } = sim.market.quote(sim.symbols[0]);
  return sim.account.positions.find((position) => position.instrument === instrument)?.quantity ?? 0;
}
