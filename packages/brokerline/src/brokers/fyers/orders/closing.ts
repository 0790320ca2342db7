import type { Position } from "../../../model/account.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { Schemas } from "../api.js";
import type { FyersOrderExtra, Product, Ticket } from "./ticket.js";

type Row = Schemas["Holding" | "Position"];

/** A holding has no product, and is sold for delivery. */
const productOf = ({ raw }: Position<Row>): string => ("productType" in raw && raw.productType) || "CNC";

/**
 * Fyers keeps a position for each product, so an order in another product would open a second one beside it. Its own
 * exit call is not used, since that names no order and cannot close a part or a holding.
 */
export const CLOSING: ClosingVenue<FyersOrderExtra, Ticket, Row> = {
  adapt: (order, position) => ({ ...order, extra: { product: productOf(position) as Product } }),
  concerns({ raw }, position) {
    // An order that is only acknowledged shows no product, so it counts.
    const { productType, product_type } = Object(raw) as Partial<Record<string, string>>;
    return (productType ?? product_type ?? productOf(position)) === productOf(position);
  },
};
