import { BrokerError } from "../../../core/errors.js";
import { multiply, toDecimal, toNumber } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import type { Draft } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { Ticket } from "./venue.js";

/** BT Trade prices a market order at its worst case, so one is previewed as a limit order at the going price. */
export async function preview(
  { transport }: Parts,
  { order, instrument, ticket }: Draft<never, Ticket>,
  signal: AbortSignal | undefined,
): Promise<OrderPreview<Schemas["Preview"]>> {
  const quoted = order.side === "buy" ? "ask" : "bid";
  const price = order.limitPrice ?? (await instrument.marketPrice());
  if (price === undefined) {
    throw new BrokerError("not_found", `${instrument.symbol} has no ${quoted} to preview a market order at`, {
      broker: "bt-trade",
      nextStep: "Preview a limit order.",
    });
  }
  const body = { ...ticket.terms, type: "limit", price: toNumber(price) } as const;
  const raw = await transport.call("previewOrder", { body, signal });

  const { currency } = ticket.listing;
  const [fee, feeCurrency] = [toDecimal(raw.commission?.amount), raw.commission?.currency ?? currency];
  const warnings = [
    order.type === "market" && `Priced at the current ${quoted}, ${price}. A market order can fill at another price.`,
    fee !== undefined && feeCurrency !== currency && `The commission is ${fee} ${feeCurrency}.`,
    raw.computedPrice?.info,
  ];
  return {
    value: multiply(order.quantity, price),
    commission: feeCurrency === currency ? fee : undefined,
    currency,
    warnings: warnings.filter((warning): warning is string => typeof warning === "string" && warning !== ""),
    raw,
  };
}
