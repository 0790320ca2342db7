import { multiply } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import type { Prepared, VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { CURRENCY, rupees } from "../units.js";
import type { Ticket } from "./ticket.js";

export type PreviewRow = Schemas["FundsRequired"];

function warningsIn(raw: PreviewRow): string[] {
  return [
    raw.marginInfo?.message,
    raw.willDefaultBePlacedAsAmo && "The market is closed, so this would be an after-market order.",
    raw.willBeAutoSliced && "The order would be cut into several.",
  ].filter((warning): warning is string => Boolean(warning));
}

export async function preview(
  { transport }: Parts,
  { ticket, instrument }: Prepared<Ticket>,
  { signal }: VenueCall,
): Promise<OrderPreview<PreviewRow>> {
  const raw = await transport.call("getFundsRequired", { body: { requestType: "NEW", orders: [ticket] }, signal });
  const limitPrice = rupees(ticket.entryPrice);
  return {
    value: limitPrice && instrument.multiplier && multiply(String(ticket.qty), limitPrice),
    commission: rupees(raw.brokerageInfo?.totalChargesFloat),
    margin: rupees(raw.marginInfo?.totalMargin),
    currency: CURRENCY,
    warnings: warningsIn(raw),
    raw,
  };
}
