import { refOf } from "../../../client/instruments.js";
import { multiply, toDecimal } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import type { AnyOrder } from "../../../orders/check.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { accountPath } from "../portfolio.js";
import type { QuestradeOrderExtra } from "./ticket.js";
import { type OrderParts, toPreview } from "./venue.js";

export async function previewOrder(
  { desk, transport, instruments }: OrderParts,
  request: AnyOrder<QuestradeOrderExtra>,
  call: VenueCall,
): Promise<OrderPreview<Schemas["OrderImpact"]>> {
  const { ticket: body, order, instrument } = await desk.draft(request, call);
  const impact = await transport.call("previewOrder", { path: accountPath(call.accountId), body, signal: call.signal });
  const price = toDecimal(impact.price || undefined) ?? order.limitPrice;
  const value = price && instrument.multiplier && multiply(multiply(order.quantity, price), instrument.multiplier);
  const { currency } = await instruments.resolve(refOf(order), call.signal);
  return { ...toPreview(impact), value, currency };
}
