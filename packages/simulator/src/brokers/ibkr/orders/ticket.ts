import { isRecord, type Kit, type Ticket } from "../../../kit/index.js";
import { badRequest } from "../errors.js";

const TYPES = new Map<unknown, Ticket["type"]>([
  ["MKT", "market"],
  ["LMT", "limit"],
  ["STP", "stop"],
  ["STOP_LIMIT", "stop_limit"],
  ["MIDPRICE", "market"],
  ["TRAIL", "stop"],
  ["TRAILLMT", "stop_limit"],
]);
const TIMES_IN_FORCE: readonly unknown[] = ["DAY", "GTC", "OPG", "IOC", "PAX"];
const LONGEST_CLIENT_ID = 64;

export interface Leg extends Ticket {
  /** The `cOID` of the order that this one hangs on. */
  readonly parentClientId: string | undefined;
  readonly isGrouped: boolean;
}

function optionalNumber(name: string, value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== "number") throw badRequest(`${name} must be a number`);
  return value;
}

/** Orders for futures must say who made them, when they are changed or cancelled too. */
export function checkOperator({ instrument }: Pick<Ticket, "instrument">, fields: Record<string, unknown>): void {
  if (instrument.kind !== "future" || (fields.manualIndicator !== undefined && fields.extOperator)) return;
  throw badRequest("manualIndicator and extOperator are required for futures");
}

export function readLeg({ market }: Kit, fields: unknown): Leg {
  if (!isRecord(fields)) throw badRequest("an order must be an object");
  const { conid, side, orderType, tif, cOID, parentId } = fields;
  if (typeof conid !== "number") throw badRequest("conid must be a number");
  const instrument = market.byId(conid);
  const type = TYPES.get(orderType);
  if (!instrument) throw badRequest("conid is not known");
  if (!type) throw badRequest("orderType is not valid");
  if (side !== "BUY" && side !== "SELL") throw badRequest("side is not valid");
  if (!TIMES_IN_FORCE.includes(tif)) throw badRequest("tif is not valid");
  if (cOID !== undefined && String(cOID).length > LONGEST_CLIENT_ID) throw badRequest("cOID is too long");
  checkOperator({ instrument }, fields);
  const price = optionalNumber("price", fields.price);
  return {
    instrument,
    type,
    side: side === "BUY" ? "buy" : "sell",
    quantity: optionalNumber("quantity", fields.quantity) ?? 0,
    limitPrice: type.endsWith("limit") ? price : undefined,
    // A plain stop has its trigger in `price`, and a stop-limit in `auxPrice`.
    stopPrice: { stop: price, stop_limit: optionalNumber("auxPrice", fields.auxPrice) }[type as string],
    timeInForce: String(tif),
    immediate: tif === "IOC",
    clientId: cOID ? String(cOID) : undefined,
    parentClientId: parentId ? String(parentId) : undefined,
    isGrouped: fields.isSingleGroup === true,
    details: { outsideRTH: fields.outsideRTH === true },
  };
}

export function readLegs(kit: Kit, orders: unknown): [Leg, ...Leg[]] {
  if (!Array.isArray(orders) || orders.length === 0) throw badRequest("orders is missing");
  const [first, ...rest] = orders.map((fields) => readLeg(kit, fields)) as [Leg, ...Leg[]];
  const isChild = (leg: Leg): boolean => leg.parentClientId !== undefined && leg.parentClientId === first.clientId;
  if (!rest.every((leg) => isChild(leg) || (leg.isGrouped && first.isGrouped))) {
    throw badRequest("several orders must be a bracket or one group");
  }
  return [first, ...rest];
}
