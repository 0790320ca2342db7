import {
  BrokerError,
  type Decimal,
  negate,
  type OrderCall,
  type OrderPreview,
  type Receipt,
} from "../../../kit/index.js";
import { textOf } from "../errors.js";
import { pathOf, signed } from "../replies.js";
import type { Schemas, TastytradeKit } from "../types.js";
import type { OrderBook } from "./book.js";
import { type OrderRow, statusOf } from "./mapping.js";
import type { Ticket } from "./ticket.js";

type PreviewRow = Schemas["PlacedOrderResponse"];

/** `placed` is the reply that the row came in, which may hold reasons in place of an order. */
export function receiptOf(book: OrderBook, row: OrderRow | undefined, placed?: PreviewRow): Receipt {
  if (row?.id === undefined) {
    const brokerMessage = placed?.errors?.map(textOf).join(" ");
    if (brokerMessage)
      throw new BrokerError("order_rejected", `tastytrade rejected the order: ${brokerMessage}`, { brokerMessage });
    throw new BrokerError("order_outcome_unknown", "tastytrade's reply names no order");
  }
  book.note(row);
  return { id: String(row.id), status: statusOf(row), statusMessage: row["reject-reason"], raw: placed ?? row };
}

function costOf(amount: unknown, effect: string | undefined): Decimal | undefined {
  const change = signed(amount, effect);
  return change && negate(change);
}

export function toPreview(raw: PreviewRow, value: Decimal | undefined): OrderPreview<PreviewRow> {
  if (!raw?.order && !raw?.["complex-order"] && !raw?.errors?.length)
    throw new BrokerError("invalid_reply", "The reply to a dry run holds no order");
  const { "fee-calculation": fees, "buying-power-effect": power, errors = [], warnings = [] } = raw;
  return {
    value,
    commission: costOf(fees?.["total-fees"], fees?.["total-fees-effect"]),
    margin: costOf(power?.["change-in-buying-power"], power?.["change-in-buying-power-effect"]),
    currency: "USD",
    warnings: [...errors, ...warnings].map(textOf),
    raw,
  };
}

export async function dryRun(
  kit: TastytradeKit,
  { body, value }: Ticket,
  call: OrderCall,
): Promise<OrderPreview<PreviewRow>> {
  const reply = await kit.call("dryRunOrder", { path: pathOf(call.accountId), body, signal: call.signal });
  return toPreview(reply?.data, value);
}

export async function place(kit: TastytradeKit, book: OrderBook, { body }: Ticket, call: OrderCall): Promise<Receipt> {
  const reply = await kit.call("placeOrder", { path: pathOf(call.accountId), body, signal: call.signal });
  return receiptOf(book, reply?.data?.order, reply?.data);
}
