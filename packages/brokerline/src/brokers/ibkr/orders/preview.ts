import { isBrokerError, recode } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import type { Decimal } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { judge as brokerJudge } from "../judge.js";
import type { Listing } from "../market/instruments.js";
import { shown } from "../market/quote-fields.js";
import type { OrderBody } from "./ticket.js";
import type { OrderParts } from "./venue.js";

export type PreviewRow = Schemas["OrderPreview"];

const OUTAGE = /^$|internal|unavailable|unknown$|try again|time.?out|timed out/i;

/** Amounts come as display text, such as `"1,977.60 USD (10 Shares)"`. Of a range, the upper end is taken. */
function amountIn(text: string | undefined): Decimal | undefined {
  return shown(
    text
      ?.replace(/\(.*/s, "")
      .match(/(?<![\d.])-?\d[\d,]*(\.\d+)?/g)
      ?.at(-1),
  );
}

/** An order that IBKR would refuse can come as HTTP 500, which only its text tells from an outage. */
const judge: Judge = (reply, operation) => {
  const error = reply.field("error");
  if (reply.status !== 500 || typeof error !== "string" || OUTAGE.test(error)) return undefined;
  return brokerJudge(reply, operation) ?? { code: "rejected" };
};

export async function preview(
  parts: OrderParts,
  bodies: readonly OrderBody[],
  listings: readonly Listing[],
  { accountId, signal }: VenueCall,
): Promise<OrderPreview<PreviewRow>> {
  const { transport, snapshots, rounds } = parts;
  await snapshots.touch(listings, signal);
  // A single order goes without its client id, which IBKR could count as used.
  const orders = bodies.map((body) => (bodies.length > 1 ? body : { ...body, cOID: undefined }));
  const ask = (): Promise<PreviewRow> =>
    transport.call("previewMarginImpact", { path: { accountId }, body: { orders }, signal, judge });
  const raw = await rounds.inTurn(ask, signal).catch((error: unknown) => {
    throw isBrokerError(error, "rejected") ? recode(error, "order_rejected", error.message) : error;
  });
  return {
    value: amountIn(raw.amount?.amount),
    commission: amountIn(raw.amount?.commission),
    margin: amountIn(raw.initial?.change),
    currency: /\b[A-Z]{3}\b/.exec(raw.amount?.amount ?? "")?.[0],
    warnings: raw.warns ?? (raw.warn ? [raw.warn] : []),
    raw,
  };
}
