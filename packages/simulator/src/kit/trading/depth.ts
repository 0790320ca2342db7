import type { Random } from "../random.js";
import { roundPrice } from "./instrument.js";
import type { Quote } from "./quote.js";

export interface DepthLevel {
  readonly price: number;
  readonly quantity: number;
  /** How many orders make up the quantity. */
  readonly orders: number;
}

/** Best levels first. The first of each side is the quote's. */
export interface Depth {
  readonly bids: readonly DepthLevel[];
  readonly asks: readonly DepthLevel[];
}

/** Levels one tick apart. They depend only on the quote, so two reads with no tick between them agree. */
export function depthBehind(quote: Quote, tickSize: number, noise: Random, levels: number): Depth {
  const side = (best: number, size: number, direction: number): DepthLevel[] =>
    Array.from({ length: levels }, (_, level) => {
      const quantity = level === 0 ? size : 100 * Math.ceil(30 * noise.at(quote.volume + direction * level));
      return { price: roundPrice(best + direction * level * tickSize), quantity, orders: Math.ceil(quantity / 400) };
    }).filter(({ price }) => price > 0);
  return { bids: side(quote.bid, quote.bidSize, -1), asks: side(quote.ask, quote.askSize, 1) };
}
