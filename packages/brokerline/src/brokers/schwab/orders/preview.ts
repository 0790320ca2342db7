import { add, type Decimal, toDecimal } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import { rejection } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { Ticket } from "./ticket.js";

export type PreviewRow = Schemas["PreviewOrder"];

function textsOf(...lists: (Schemas["OrderValidationDetail"][] | undefined)[]): string[] {
  return lists.flatMap((details = []) => details.map((each) => (each.activityMessage ?? each.message ?? "").trim()));
}

/** Commissions and regulatory fees together. */
function chargesOf({ commissionAndFee }: PreviewRow): Decimal | undefined {
  const commissions = commissionAndFee?.commission?.commissionLegs?.flatMap((leg) => leg.commissionValues ?? []) ?? [];
  const fees = commissionAndFee?.fee?.feeLegs?.flatMap((leg) => leg.feeValues ?? []) ?? [];
  const amounts = [...commissions, ...fees].flatMap(({ value }) => toDecimal(value) ?? []);
  return amounts.length > 0 ? amounts.reduce(add) : undefined;
}

export async function preview(parts: Parts, body: Ticket, call: VenueCall): Promise<OrderPreview<PreviewRow>> {
  const [{ context, transport }, { accountId, signal }] = [parts, call];
  const raw = await transport.call("previewOrder", { path: { accountNumber: accountId }, body, signal });
  const { rejects, warns, alerts, reviews } = raw.orderValidationResult ?? {};
  const warnings = textsOf(warns, alerts, reviews);
  if (rejects?.length) throw rejection(context, textsOf(rejects).join(" "), { accountId, warnings });
  const value = toDecimal(raw.orderStrategy?.orderBalance?.orderValue);
  return { value, commission: chargesOf(raw), currency: "USD", warnings, raw };
}
