import type { Position } from "../../model/account.js";
import type { ClosingVenue } from "./close.js";

/**
 * For a broker that keeps a position for each product, such as delivery and intraday, where an order in another product
 * would open a second position beside it. The closing order gets the position's as `extra.product`.
 */
export function closingByProduct<Extra extends { readonly product?: string | undefined }, Ticket, Raw>(
  ofPosition: (position: Position<Raw>) => string,
  ofOrder: (raw: Partial<Record<string, unknown>>) => unknown,
): ClosingVenue<Extra, Ticket, Raw> {
  return {
    adapt: (order, position) => ({ ...order, extra: { product: ofPosition(position) } as Extra }),
    // An order that is only acknowledged shows no product, so it counts.
    concerns: ({ raw }, position) => (ofOrder(Object(raw)) ?? ofPosition(position)) === ofPosition(position),
  };
}
