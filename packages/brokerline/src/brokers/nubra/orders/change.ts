import type { OrderChanges } from "../../../orders/changes.js";
import type { Schemas } from "../api.js";
import type { NubraOrderExtra } from "./extra.js";
import type { OrderRow } from "./mapping.js";
import type { Ticket } from "./ticket.js";

type Change = Omit<Schemas["OrderChange"], "orderId">;
type Entry = NonNullable<Ticket["entryConfig"]>;

const STRICT_TRIGGERS: Readonly<Partial<Record<string, string>>> = { ABOVE: "above", BELOW: "below" };

/** Nubra may replace an entry whole, so it is sent with its time, and with the kind of trigger that it has. */
function entryOf({ entryConfig = {} }: Ticket, current: OrderRow): Entry {
  const { entryTime = current.entryConfig?.entryTime || undefined, triggers } = entryConfig;
  const strict = STRICT_TRIGGERS[current.entryConfig?.conditions?.[0]?.kind ?? ""];
  const stop = triggers?.ltp?.atOrAbove ?? triggers?.ltp?.atOrBelow;
  return { entryTime, triggers: strict && stop ? { ltp: { [strict]: stop } } : triggers };
}

/**
 * The part of a ticket that the caller named. The book shows old terms for a while after any change, also one made
 * elsewhere, so sending the rest could undo it. The four choices always go, as part of the documentation requires them.
 */
export function toChange(ticket: Ticket, current: OrderRow, changes: OrderChanges<NubraOrderExtra>): Change {
  const { type, quantity, limitPrice, stopPrice, timeInForce, extra = {} } = changes;
  const ifNamed = <Value>(value: Value, ...names: unknown[]): Value | undefined =>
    names.some((name) => name !== undefined) ? value : undefined;
  const { deliveryType, priceType, executionMode, exitConfig = {} } = ticket;
  const { stoplossParams, targetParams, exitTime } = exitConfig;
  const isStillQueued = current.validityType === "AMO" && ticket.validityType === "DAY" && timeInForce === undefined;
  const exits = {
    stoplossParams: ifNamed(stoplossParams, extra.stopLoss),
    targetParams: ifNamed(targetParams, extra.target),
    exitTime: ifNamed(exitTime, extra.exitTime),
  };
  return {
    deliveryType,
    priceType,
    validityType: isStillQueued ? "AMO" : ticket.validityType,
    executionMode,
    qty: ifNamed(ticket.qty, quantity),
    entryPrice: ifNamed(ticket.entryPrice, limitPrice, type),
    goodTillDate: ticket.goodTillDate,
    entryConfig: ifNamed(entryOf(ticket, current), stopPrice, extra.entryTime),
    exitConfig: ifNamed(exits, ...Object.values(exits)),
    icebergInfo: ifNamed(ticket.icebergInfo, extra.iceberg),
    echoFields: ifNamed(ticket.echoFields, extra.echoFields),
  };
}
