import type { Position } from "../../../model/account.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { HoldingRow, PositionRow } from "../portfolio.js";
import type { NubraOrderExtra } from "./extra.js";
import type { OrderRow } from "./mapping.js";
import type { Ticket } from "./ticket.js";

type Row = HoldingRow | PositionRow;

const deliveryOf = ({ raw }: Position<Row>): "CNC" | "IDAY" =>
  "deliveryType" in raw && raw.deliveryType === "IDAY" ? "IDAY" : "CNC";

/** Nubra keeps a position for each delivery type, so an order of the other type would open a second one beside it. */
export const CLOSING: ClosingVenue<NubraOrderExtra, Ticket, Row> = {
  adapt: (order, position) => ({ ...order, extra: { deliveryType: deliveryOf(position) } }),
  concerns: ({ raw }, position) =>
    ((raw as OrderRow | undefined)?.deliveryType ?? deliveryOf(position)) === deliveryOf(position),
};
