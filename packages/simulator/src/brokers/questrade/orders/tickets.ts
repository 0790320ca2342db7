import type { Kit, Ticket } from "../../../kit/index.js";
import { failure, instrumentOf, malformed, missing } from "../context.js";
import { recordsIn } from "../quotes.js";
import { ORDER_TYPES } from "./rows.js";

type Fields = Record<string, unknown>;

const IMMEDIATE = ["ImmediateOrCancel", "FillOrKill"];
const TIMES_IN_FORCE = ["Day", "GoodTillCanceled", "GoodTillExtendedDay", ...IMMEDIATE];

function amount(fields: Fields, name: string): number | undefined {
  const value = fields[name] ?? undefined;
  if (value !== undefined && typeof value !== "number") throw malformed(name);
  return value;
}

export function singleTicket(kit: Kit, fields: Fields, echoed: Fields = {}): Ticket {
  const { symbolId, action, orderType, timeInForce, primaryRoute, secondaryRoute } = fields;
  const type = (Object.keys(ORDER_TYPES) as Ticket["type"][]).find((each) => ORDER_TYPES[each] === orderType);
  const quantity = amount(fields, "quantity");
  if (quantity === undefined) throw missing("quantity");
  if (!type) throw malformed("orderType");
  if (action !== "Buy" && action !== "Sell") throw malformed("action");
  if (typeof timeInForce !== "string" || !TIMES_IN_FORCE.includes(timeInForce)) throw malformed("timeInForce");
  if (primaryRoute !== "AUTO" || secondaryRoute !== "AUTO") throw failure(400, 3139, "The order's route is not valid");
  return {
    instrument: instrumentOf(kit, symbolId),
    side: action === "Buy" ? "buy" : "sell",
    type,
    quantity,
    limitPrice: amount(fields, "limitPrice"),
    stopPrice: amount(fields, "stopPrice"),
    timeInForce,
    immediate: IMMEDIATE.includes(timeInForce),
    details: {
      isAllOrNone: fields.isAllOrNone === true,
      isAnonymous: fields.isAnonymous === true,
      icebergQuantity: amount(fields, "icebergQuantity") ?? null,
      ...echoed,
    },
  };
}

/** The primary order comes first. */
export function bracketTickets(
  kit: Kit,
  { components, ...common }: Fields,
  orderGroupId: number,
): [Ticket, ...Ticket[]] {
  const parts = recordsIn(components, "components");
  const [primary, rival] = parts.filter(({ orderClass }) => orderClass === "Primary");
  if (!primary || rival) throw malformed("components");
  const ticketOf = (part: Fields): Ticket =>
    singleTicket(kit, { ...common, ...part }, { orderGroupId, orderClass: part.orderClass });
  return [ticketOf(primary), ...parts.filter((part) => part !== primary).map(ticketOf)];
}

/** The book has no spreads, so a strategy is one order on its underlying that works until it is filled by hand. */
export function strategyTicket(kit: Kit, fields: Fields): Ticket {
  if (typeof fields.strategy !== "string") throw missing("strategy");
  const legs = recordsIn(fields.legs, "legs").map((leg, legId) => {
    const { symbol, id: symbolId } = instrumentOf(kit, leg.symbolId);
    return { legId, symbol, symbolId, side: leg.action, legRatioQuantity: amount(leg, "legQuantity") };
  });
  if (legs.length === 0) throw malformed("legs");
  const echoed = {
    strategyType: fields.strategy,
    legs,
    orderType: fields.orderType,
    limitPrice: fields.limitPrice ?? null,
  };
  return { ...singleTicket(kit, { ...fields, action: "Buy", quantity: 1 }, echoed), type: "limit", limitPrice: 0.001 };
}
