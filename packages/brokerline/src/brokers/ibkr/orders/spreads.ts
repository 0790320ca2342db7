import { toNumber } from "../../../model/decimal.js";
import { type SpreadPlan, type SpreadVenue, signedPrice } from "../../../orders/groups/spread.js";
import { conidexOf } from "./combo.js";
import { preview } from "./preview.js";
import type { IbkrOrderExtra, OrderBody, Ticket } from "./ticket.js";
import { type OrderParts, submit, toReceipt } from "./venue.js";

type Plan = SpreadPlan<IbkrOrderExtra, Ticket>;

/** The combination is always bought, so that its legs keep their sides. A credit is then a negative price. */
function bodyOf({ legs, quantity, price }: Plan): OrderBody {
  // A future's leg has the fields that its exchange wants.
  const { ticket } = legs.find((leg) => leg.ticket.listing.isOnFuturesExchange) ?? legs[0];
  return {
    ...ticket.body,
    conid: undefined,
    conidex: conidexOf(legs.map(({ ticket: { listing }, order: { side }, ratio }) => ({ listing, side, ratio }))),
    side: "BUY",
    orderType: price === "market" ? "MKT" : "LMT",
    price: price === "market" ? undefined : toNumber(signedPrice(price)),
    quantity: toNumber(quantity),
  };
}

export function spreadVenue(parts: OrderParts): SpreadVenue<IbkrOrderExtra, Ticket> {
  return {
    mostLegs: 6,
    check: (plan) => void bodyOf(plan),
    preview(plan, call) {
      const listings = plan.legs.map(({ ticket }) => ticket.listing);
      return preview(parts, [bodyOf(plan)], listings, call);
    },
    async place(plan, call) {
      const body = bodyOf(plan);
      const receipt = toReceipt((await submit(parts, [body], plan.legs[0].ticket.answers, call))[0]);
      parts.sent.remember(receipt, body);
      return receipt;
    },
  };
}
