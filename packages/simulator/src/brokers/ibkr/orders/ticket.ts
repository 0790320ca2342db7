import type { Instrument, Kit, Ticket } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import { badRequest } from "../errors.js";
import { securityType } from "../listings.js";
import { readCombo } from "./combo.js";

const TYPES = new Map<unknown, Ticket["type"]>([
  ["MKT", "market"],
  ["LMT", "limit"],
  ["STP", "stop"],
  ["STOP_LIMIT", "stop_limit"],
  ["MOC", "market"],
  ["LOC", "limit"],
  ["MIDPRICE", "market"],
  ["TRAIL", "stop"],
  ["TRAILLMT", "stop_limit"],
]);
const PLAIN_TYPES: readonly unknown[] = ["MKT", "LMT", "STP", "STOP_LIMIT"];
const TIMES_IN_FORCE: readonly unknown[] = ["DAY", "GTC", "OPG", "IOC", "PAX", "OVT", "OND"];
const TAKES_CASH = ["STK", "CASH", "CRYPTO"];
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

function trailOf({ orderType, trailingAmt, trailingType }: Record<string, unknown>): Ticket["trail"] {
  if (!String(orderType).startsWith("TRAIL")) return undefined;
  const distance = optionalNumber("trailingAmt", trailingAmt);
  if (distance === undefined || (trailingType !== "amt" && trailingType !== "%"))
    throw badRequest("trailingAmt and trailingType are required");
  return trailingType === "%" ? { percent: distance } : { amount: distance };
}

function auctionOf({ orderType, tif }: Record<string, unknown>): Ticket["auction"] {
  if (tif === "OPG" && orderType !== "MKT" && orderType !== "LMT") throw badRequest("OPG is for MKT and LMT orders");
  if (orderType === "MOC" || orderType === "LOC") return "close";
  return tif === "OPG" ? "open" : undefined;
}

function sizeOf(instrument: Instrument, fields: Record<string, unknown>): Pick<Ticket, "quantity" | "amount"> {
  const [quantity, amount] = [optionalNumber("quantity", fields.quantity), optionalNumber("cashQty", fields.cashQty)];
  if (amount !== undefined && (quantity !== undefined || !TAKES_CASH.includes(securityType(instrument))))
    throw badRequest("cashQty is for stocks, currencies and crypto, in place of quantity");
  return { quantity: quantity ?? 0, amount };
}

export function readLeg(kit: Kit, accountId: string, fields: unknown): Leg {
  if (!isRecord(fields)) throw badRequest("an order must be an object");
  const { orderType, tif, cOID, parentId, allOrNone, strategy, useAdaptive, extOperator } = fields;
  const type = TYPES.get(orderType);
  if (!type) throw badRequest("orderType is not valid");
  if (fields.side !== "BUY" && fields.side !== "SELL") throw badRequest("side is not valid");
  if (!TIMES_IN_FORCE.includes(tif)) throw badRequest("tif is not valid");
  if (cOID !== undefined && String(cOID).length > LONGEST_CLIENT_ID) throw badRequest("cOID is too long");
  const [side, price] = [fields.side === "BUY" ? "buy" : "sell", optionalNumber("price", fields.price)] as const;
  const combination = fields.conid === undefined && /;;;/.test(`${fields.conidex}`) && String(fields.conidex);
  const combo = combination ? readCombo(kit, combination, side, price) : undefined;
  const [instrument, conidex] = combo ? [combo.instrument, combination] : contractOf(kit, fields);
  for (const leg of combo?.legs ?? [{ instrument }]) checkManualIndicator(leg.instrument, fields);
  return {
    accountId,
    instrument,
    type,
    side,
    ...combo,
    ...sizeOf(instrument, fields),
    trail: trailOf(fields),
    auction: auctionOf(fields),
    limitPrice: type.endsWith("limit") && !combo ? price : undefined,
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
      comboSide: combo && side,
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
