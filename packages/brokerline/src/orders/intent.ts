import { asBeforeWrite } from "../http/write-call.js";
import { abs, add, compare, type Decimal } from "../model/decimal.js";
import type { OrderIntent } from "../model/order.js";
import type { CheckedOrder } from "./check.js";
import { invalidOrder } from "./fields.js";
import { sameInstrument } from "./match.js";
import type { OrderVenue, ResolvedInstrument, VenueCall } from "./venue.js";

function intentBeside(held: Decimal, { side, quantity }: CheckedOrder<unknown>, symbol: string): OrderIntent {
  if (compare(held, "0") !== (side === "sell" ? 1 : -1)) return "open";
  if (compare(quantity, abs(held)) <= 0) return "close";
  throw invalidOrder(
    `it would close the ${abs(held)} of ${symbol} that the account holds, and open the other side with the rest: send those as two orders`,
  );
}

/** What the order does to the position as it is now. An intent that the caller gave must be that. */
export async function intentOf(
  order: CheckedOrder<unknown>,
  instrument: ResolvedInstrument,
  venue: Pick<OrderVenue<never, never, unknown>, "positions">,
  call: VenueCall,
): Promise<OrderIntent> {
  const { symbol } = instrument;
  const totalOf = (rows: NonNullable<VenueCall["tradedFirst"]>): Decimal =>
    rows.filter((row) => sameInstrument(instrument, row)).reduce((sum, { quantity }) => add(sum, quantity), "0");
  const now = await asBeforeWrite(call, `held ${symbol}`, async () => {
    if (!venue.positions) throw invalidOrder("this broker takes no intent");
    return totalOf(await venue.positions(call));
  });
  const held = add(now, totalOf(call.tradedFirst ?? []));
  const intent = intentBeside(held, order, symbol);
  if ((order.intent ?? intent) === intent) return intent;
  throw invalidOrder(
    `its intent is to ${order.intent}, but the account's position in ${symbol} is ${held}, so it would ${intent} one`,
  );
}
