import type { Position } from "../../../model/account.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import { closingByProduct } from "../../../orders/closing/products.js";
import type { Schemas } from "../api.js";
import type { FyersOrderExtra, Ticket } from "./ticket.js";

type Row = Schemas["Holding" | "Position"];

/** A holding has no product, and is sold for delivery. */
const productOf = ({ raw }: Position<Row>): string => ("productType" in raw && raw.productType) || "CNC";

/** Fyers' own exit call is not used, since that names no order and cannot close a part or a holding. */
export const CLOSING: ClosingVenue<FyersOrderExtra, Ticket, Row> = closingByProduct(
  productOf,
  (order) => order.productType ?? order.product_type,
);
