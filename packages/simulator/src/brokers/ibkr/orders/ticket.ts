import type { Instrument, Kit, Ticket } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import { badRequest } from "../errors.js";
import { securityType } from "../listings.js";

const TYPES = new Map<unknown, Ticket["type"]>([
  ["MKT", "market"],
  ["LMT", "limit"],
  ["STP", "stop"],
  ["STOP_LIMIT", "stop_limit"],
  ["MIDPRICE", "market"],
  ["TRAIL", "stop"],
  ["TRAILLMT", "stop_limit"],
]);
const PLAIN_TYPES: readonly unknown[] = ["MKT", "LMT", "STP", "STOP_LIMIT"];
const TIMES_IN_FORCE: readonly unknown[] = ["DAY", "GTC", "OPG", "IOC", "PAX", "OVT", "OND"];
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

/** Orders for futures and their options must say whether a person made them, when changed or cancelled too. */
export function checkManualIndicator(instrument: Instrument, fields: Record<string, unknown>): void {
  if (!["FUT", "FOP"].includes(securityType(instrument)) || fields.manualIndicator !== undefined) return;
  throw badRequest("manualIndicator is required for futures");
}

/** IBKR's documentation demands `extOperator` too, which an individual's account refuses. */
export function operatorRefusal({ isRealistic }: Kit, { details }: Ticket): string | undefined {
  return isRealistic && details?.extOperator ? "Can not contain field # 8089" : undefined;
}

/** Beside `conid`, the exchange in `conidex` counts for nothing. */
function contractOf({ market }: Kit, { conid, conidex }: Record<string, unknown>): [Instrument, string | undefined] {
  const routed = conid === undefined && typeof conidex === "string" ? conidex : undefined;
  if (routed === undefined && typeof conid !== "number") throw badRequest("conid must be a number");
  const instrument = market.byId(routed?.split("@")[0] ?? conid);
  if (!instrument) throw badRequest("conid is not known");
  if (instrument.kind === "crypto" && routed !== `${instrument.id}@${instrument.exchange}`) {
    throw badRequest("conidex is required for crypto");
  }
  return [instrument, routed];
}

export function readLeg(kit: Kit, accountId: string, fields: unknown): Leg {
  if (!isRecord(fields)) throw badRequest("an order must be an object");
  const { side, orderType, tif, cOID, parentId, allOrNone, strategy, useAdaptive, extOperator } = fields;
  const [instrument, conidex] = contractOf(kit, fields);
  const type = TYPES.get(orderType);
  if (!type) throw badRequest("orderType is not valid");
  if (side !== "BUY" && side !== "SELL") throw badRequest("side is not valid");
  if (!TIMES_IN_FORCE.includes(tif)) throw badRequest("tif is not valid");
  if (cOID !== undefined && String(cOID).length > LONGEST_CLIENT_ID) throw badRequest("cOID is too long");
  checkManualIndicator(instrument, fields);
  const price = optionalNumber("price", fields.price);
  return {
    accountId,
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
    details: {
      outsideRTH: fields.outsideRTH === true,
      orderType: PLAIN_TYPES.includes(orderType) ? undefined : orderType,
      conidex,
      allOrNone,
      strategy,
      useAdaptive,
      extOperator,
    },
  };
}

export function readLegs(kit: Kit, accountId: string, orders: unknown): [Leg, ...Leg[]] {
  if (!Array.isArray(orders) || orders.length === 0) throw badRequest("orders is missing");
  const [first, ...rest] = orders.map((fields) => readLeg(kit, accountId, fields)) as [Leg, ...Leg[]];
  const isChild = (leg: Leg): boolean => leg.parentClientId !== undefined && leg.parentClientId === first.clientId;
  if (!rest.every((leg) => isChild(leg) || (leg.isGrouped && first.isGrouped))) {
    throw badRequest("several orders must be a bracket or one group");
  }
  return [first, ...rest];
}
