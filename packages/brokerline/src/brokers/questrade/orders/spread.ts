import { refOf } from "../../../client/instruments.js";
import { toNumber } from "../../../model/decimal.js";
import { checkKeys, invalidOrder } from "../../../orders/check.js";
import { type SpreadPlan, type SpreadVenue, signedPrice } from "../../../orders/groups/spread.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { MOST_LEGS } from "../market/strategy-quotes.js";
import { accountPath } from "../portfolio.js";
import { GROUP_EXTRA, type QuestradeOrderExtra, type Ticket } from "./ticket.js";
import { type OrderParts, toPreview, toReceipt } from "./venue.js";

type Plan = SpreadPlan<QuestradeOrderExtra, Ticket>;

/** Questrade holds the legs to any name but `Custom`. */
export type Naming = Pick<Schemas["StrategyTicket"], "strategy" | "symbolId">;

async function customNaming({ instruments }: OrderParts, { legs }: Plan, { signal }: VenueCall): Promise<Naming> {
  const listings = await instruments.resolveAll(
    legs.map(({ order }) => refOf(order)),
    signal,
  );
  const [symbol = "", another] = new Set(listings.map((listing) => listing.underlying ?? listing.symbol));
  if (another) throw invalidOrder(`a spread's legs have one underlying, and these have ${symbol} and ${another}`);
  return { strategy: "Custom", symbolId: Number((await instruments.resolve(symbol, signal)).id) };
}

export function spreadVenue(parts: OrderParts, naming?: Naming): SpreadVenue<QuestradeOrderExtra, Ticket> {
  const { transport } = parts;

  async function requestOf(
    plan: Plan,
    call: VenueCall,
  ): Promise<{ path: { accountNumber: string }; body: Schemas["StrategyTicket"]; signal: VenueCall["signal"] }> {
    const { legs, price } = plan;
    const { timeInForce, primaryRoute, secondaryRoute } = legs[0].ticket;
    const body: Schemas["StrategyTicket"] = {
      ...(naming ?? (await customNaming(parts, plan, call))),
      orderType: price === "market" ? "Market" : "Limit",
      // Were a credit sent as a positive price, and taken for a debit, it would be paid.
      limitPrice: price === "market" ? undefined : toNumber(signedPrice(price)),
      ...{ timeInForce, primaryRoute, secondaryRoute },
      legs: legs.map(({ ticket: { symbolId, action, quantity } }) => ({ symbolId, action, legQuantity: quantity })),
    };
    return { path: accountPath(call.accountId), body, signal: call.signal };
  }

  return {
    mostLegs: MOST_LEGS,
    check: ({ extra }) => checkKeys("extra", extra ?? {}, GROUP_EXTRA),
    preview: async (plan, call) => toPreview(await transport.call("previewStrategy", await requestOf(plan, call))),
    place: async (plan, call) =>
      toReceipt(call.accountId, await transport.call("placeStrategy", await requestOf(plan, call))),
  };
}
