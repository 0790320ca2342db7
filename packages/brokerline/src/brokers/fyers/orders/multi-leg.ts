import type { Decimal } from "../../../model/decimal.js";
import type { Order, OrderSide } from "../../../model/order.js";
import { checkKeys, invalidOrder } from "../../../orders/check.js";
import { newClientOrderId } from "../../../orders/client-order-id.js";
import { hasTerms } from "../../../orders/match.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { Product, Ticket } from "./ticket.js";
import { type Desk, toReceipt } from "./venue.js";

/** Two or three limit orders for NSE derivatives on one underlying, all immediate-or-cancel. */
export interface FyersMultiLeg {
  readonly legs: readonly {
    readonly symbol: string;
    readonly side: OrderSide;
    readonly quantity: Decimal;
    readonly limitPrice: Decimal;
  }[];
  /** Default: `"MARGIN"`. */
  readonly product?: Product | undefined;
  readonly clientOrderId?: string | undefined;
}

function toLeg({ symbol, qty, side, limitPrice }: Ticket): Schemas["Leg"] {
  return { symbol, qty, side, type: 1, limitPrice };
}

export async function placeMultiLeg(parts: Parts, desk: Desk, request: FyersMultiLeg, call: VenueCall): Promise<Order> {
  parts.gate.assertOpen("placeMultiLeg");
  const { legs, product = "MARGIN", clientOrderId = newClientOrderId(call), ...stray } = request ?? {};
  const common = { type: "limit", timeInForce: "ioc", clientOrderId, extra: { product } } as const;
  const isSound = Array.isArray(legs) && legs.length <= 3 && Object.keys(stray).length === 0;
  if (isSound) for (const leg of legs) checkKeys("a leg", leg, ["symbol", "side", "quantity", "limitPrice"]);
  const [first, second, third] = isSound
    ? await Promise.all(legs.map((leg) => desk.draft({ ...leg, ...common }, call)))
    : [];
  if (!first || !second) {
    throw invalidOrder("a multi-leg order has two or three `legs`, and may have `product` and `clientOrderId`");
  }
  const body = {
    productType: product,
    offlineOrder: false,
    orderType: third ? "3L" : "2L",
    validity: "IOC",
    orderTag: clientOrderId,
    legs: { leg1: toLeg(first.ticket), leg2: toLeg(second.ticket), leg3: third && toLeg(third.ticket) },
  } as const;
  const trace = {
    likeness: JSON.stringify(body),
    isNamed: true,
    isDistinct: request.clientOrderId === undefined,
    matches: (found: Order): boolean =>
      found.clientOrderId === clientOrderId && hasTerms(first.order, first.instrument, found),
  };
  return desk.placeDrafted({ ...request, clientOrderId }, trace, call, async () => {
    const receipt = toReceipt(await parts.transport.call("placeMultiLeg", { body, signal: call.signal }));
    const { extra: _extra, ...terms } = first.order;
    return { ...terms, ...receipt, accountId: call.accountId, status: "pending" };
  });
}
