import type { Candle } from "../trading/candles.js";
import type { Ticket } from "../trading/order.js";

/** A price at which a resting order acts. */
export interface Trigger {
  readonly side: Ticket["side"];
  readonly type: "stop" | "limit";
  readonly price: number;
}

/**
 * A candle does not say whether its high or its low came first, so the order that is worse for the account is taken.
 * A stop is reached before anything else. A limit is reached last, so that an entry cannot take its profit at a price
 * that may have come before it.
 */
function isLowFirst({ open, high, low }: Candle, triggers: readonly Trigger[]): boolean {
  const reached = triggers.filter(({ price }) => price >= low && price <= high);
  const stop = reached.find(({ type }) => type === "stop");
  const first = stop ?? reached[0];
  return first ? first.side === "sell" : open - low <= high - open;
}

/**
 * The trades of a candle after its open: both extremes and the close, and on the way each price at which an order rests.
 * `triggers` is asked again after each trade, since a fill can release or cancel other orders.
 */
export function* pricesThrough(candle: Candle, triggers: () => readonly Trigger[]): Generator<number> {
  const { open, high, low, close } = candle;
  let price = open;
  for (const turn of isLowFirst(candle, triggers()) ? [low, high, close] : [high, low, close]) {
    while (price !== turn) {
      const direction = Math.sign(turn - price);
      let next = turn;
      for (const { price: level } of triggers()) {
        if (direction * (level - price) > 0 && direction * (next - level) > 0) next = level;
      }
      price = next;
      yield price;
    }
  }
}
