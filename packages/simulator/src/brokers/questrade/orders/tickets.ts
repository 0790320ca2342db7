import type { Kit, Ticket } from "../../../kit/index.js";
import { failure, instrumentOf, malformed, missing } from "../context.js";
import { recordsIn } from "../quotes.js";

type Fields = Record<string, unknown>;

const IMMEDIATE = ["ImmediateOrCancel", "FillOrKill"];
const TIMES_IN_FORCE = ["Day", "GoodTillCanceled", "GoodTillExtendedDay", ...IMMEDIATE];

const TYPES = new Map<unknown, Pick<Ticket, "type" | "auction">>([
  ["Market", { type: "market" }],
  ["Limit", { type: "limit" }],
  ["Stop", { type: "stop" }],
  ["StopLimit", { type: "stop_limit" }],
  ["TrailStopInDollar", { type: "stop" }],
  ["TrailStopInPercentage", { type: "stop" }],
  ["LimitOnOpen", { type: "limit", auction: "open" }],
  ["LimitOnClose", { type: "limit", auction: "close" }],
]);
const MOST_LEGS = 4;

const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

/** A trailing stop has its distance as `stopPrice`. */
function stopIn(fields: Fields): Pick<Ticket, "stopPrice" | "trail"> {
  const stopPrice = amount(fields, "stopPrice");
  if (fields.orderType === "TrailStopInDollar") return { trail: { amount: stopPrice } };
  return fields.orderType === "TrailStopInPercentage" ? { trail: { percent: stopPrice } } : { stopPrice };
}

function amount(fields: Fields, name: string): number | undefined {
  const value = fields[name] ?? undefined;
  if (value !== undefined && typeof value !== "number") throw malformed(name);
  return value;
}

export function singleTicket(kit: Kit, fields: Fields, echoed: Fields = {}): Ticket {
  const { symbolId, action, orderType, timeInForce, primaryRoute, secondaryRoute } = fields;
  const type = TYPES.get(orderType);
  const quantity = amount(fields, "quantity");
  if (quantity === undefined) throw missing("quantity");
  if (!Number.isInteger(quantity)) throw malformed("quantity");
  if (!type) throw malformed("orderType");
  if (action !== "Buy" && action !== "Sell") throw malformed("action");
  if (typeof timeInForce !== "string" || !TIMES_IN_FORCE.includes(timeInForce)) throw malformed("timeInForce");
  if (primaryRoute !== "AUTO" || secondaryRoute !== "AUTO") throw failure(400, 3139, "The order's route is not valid");
  return {
    instrument: instrumentOf(kit, symbolId),
    side: action === "Buy" ? "buy" : "sell",
    ...type,
    quantity,
    limitPrice: amount(fields, "limitPrice"),
    ...stopIn(fields),
    timeInForce,
    immediate: IMMEDIATE.includes(timeInForce),
    details: {
      orderType,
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

/** Questrade takes the legs' common factor for the order's quantity, and the price is for one such unit. */
export function strategyTicket(kit: Kit, fields: Fields): Ticket {
  const { strategy, orderType } = fields;
  if (typeof strategy !== "string") throw missing("strategy");
  if (orderType !== "Market" && orderType !== "Limit") throw malformed("orderType");
  const underlying = instrumentOf(kit, fields.symbolId);
  if (underlying.option) throw malformed("symbolId");
  const tickets = recordsIn(fields.legs, "legs").map(({ symbolId, action, legQuantity }) =>
    singleTicket(
      kit,
      { ...fields, symbolId, action, quantity: legQuantity },
      { strategyType: strategy, symbol: underlying.symbol, symbolId: underlying.id },
    ),
  );
  const [first] = tickets;
  if (!first || tickets.length > MOST_LEGS) throw malformed("legs");
  const quantity = tickets.map((leg) => leg.quantity).reduce(divisorOf);
  const legs = tickets.map(({ instrument, side, quantity: size }) => ({ instrument, side, ratio: size / quantity }));
  return { ...first, quantity, legs, limitPrice: undefined, netPrice: first.limitPrice };
}
