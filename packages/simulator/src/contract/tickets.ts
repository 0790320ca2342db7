// Orders of each shape that every broker that has the shape must take.
import type { Bracket, Oco, OptionContract, OrderKind, OrderRequest, Spread } from "brokerline";
import { DAY } from "../kit/time/units.js";
import type { Client, Sim } from "./subject.js";
import { at, restingOrder } from "./support.js";

export type AnyOrder = OrderRequest<never, OrderKind>;

/** A whole price, which is on every broker's tick, at this share of the market's. */
export const priceAt = (sim: Sim, share: number, symbol = sim.symbols[0]): string =>
  String(Math.round(sim.market.quote(symbol).last * share));

/** A buy that fills at once, also where no market order is taken. */
export const fillingOrder = (sim: Sim, quantity: string, symbol = sim.symbols[0]): OrderRequest => ({
  symbol,
  side: "buy",
  type: "limit",
  quantity,
  limitPrice: priceAt(sim, 1.02, symbol),
});

/** A weekday in two weeks. */
function laterDay(sim: Sim): string {
  const time = sim.clock.now() + 14 * DAY;
  return new Date([0, 6].includes(new Date(time).getUTCDay()) ? time + 2 * DAY : time).toISOString().slice(0, 10);
}

/** For each kind, the forms that it may have. A broker that lists the kind takes at least one. */
export function ordersOfKind(sim: Sim): Record<OrderKind, AnyOrder[]> {
  const limit = restingOrder(sim, 1);
  const { symbol, side, quantity, limitPrice } = limit;
  const market = { symbol, side, type: "market", quantity } as const;
  const trailing = { ...market, type: "trailing_stop" } as const;
  return {
    trailing_stop: [
      { ...trailing, trail: { amount: "7" } },
      { ...trailing, trail: { percent: "3" } },
    ],
    on_open: [
      { ...limit, auction: "open" },
      { ...market, auction: "open" },
    ],
    on_close: [
      { ...limit, auction: "close" },
      { ...market, auction: "close" },
    ],
    good_till_date: [{ ...limit, goodTill: laterDay(sim) }],
    extended_hours: [{ ...limit, extendedHours: true }],
    fractional: [
      { ...limit, quantity: "1.5" },
      { ...market, quantity: "1.5" },
    ],
    cash_amount: [
      { symbol, side, type: "market", amount: "1000" },
      { symbol, side, type: "limit", limitPrice, amount: "1000" },
    ],
  };
}

export function restingBracket(sim: Sim, index = 0): Bracket {
  return { entry: restingOrder(sim, index), takeProfit: priceAt(sim, 1.1), stopLoss: priceAt(sim, 0.7) };
}

/** A take-profit and a stop-loss for shares that are held. */
export function exitPair(sim: Sim, quantity: string, hasStops: boolean): Oco {
  const sale = { symbol: sim.symbols[0], side: "sell", quantity, timeInForce: "day" } as const;
  const stopPrice = priceAt(sim, 0.9);
  const stop = hasStops
    ? ({ type: "stop", stopPrice } as const)
    : ({ type: "stop_limit", stopPrice, limitPrice: priceAt(sim, 0.89) } as const);
  return [
    { ...sale, type: "limit", limitPrice: priceAt(sim, 1.1) },
    { ...sale, ...stop },
  ];
}

export interface PutSpread {
  readonly higher: OptionContract;
  readonly lower: OptionContract;
  /** It asks for nearly the whole distance between the strikes as its credit, so it rests. */
  resting(units?: number): Spread;
}

export async function putSpreadAt(sim: Sim, broker: Client): Promise<PutSpread> {
  const [symbol] = sim.symbols;
  // The lowest two of four are out of the money, so the market is far from the credit.
  const puts = (await broker.optionChain(symbol, { strikes: 4 })).contracts.filter(({ right }) => right === "put");
  const [lower, higher] = [at(puts, 0), at(puts, 1)];
  const { lotSize = "1" } = await broker.instrument({ id: higher.id });
  const termsOf = ({ expiry, strike, right }: OptionContract): object => ({ expiry, strike, right });
  return {
    higher,
    lower,
    resting: (units = 1) => ({
      legs: [
        { symbol, ...termsOf(higher), side: "sell" },
        { symbol, ...termsOf(lower), side: "buy" },
      ],
      quantity: String(units * Number(lotSize)),
      price: { credit: (Number(higher.strike) - Number(lower.strike) - 0.1).toFixed(1) },
    }),
  };
}
