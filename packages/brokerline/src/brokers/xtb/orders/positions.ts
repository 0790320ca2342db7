import type { Verbs } from "../../../client/broker.js";
import { BrokerError } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import { asBeforeWrite } from "../../../http/write-call.js";
import type { PositionRef } from "../../../model/account.js";
import type { Order } from "../../../model/order.js";
import { checkKeys, checkOrderId, invalidOrder } from "../../../orders/check.js";
import type { CloseOptions } from "../../../orders/description.js";
import type { OrderDesk } from "../../../orders/desk.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { doubtAbout, writeOnce } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Trade } from "../api.js";
import { checkAccount, type Parts } from "../parts.js";
import { toPositions, type XtbPosition } from "../portfolio.js";
import { isBuy, isPosition, openTrades, positionId, volumeOf } from "../trades.js";
import { submitChange } from "./request.js";
import {
  RULES,
  STOP_FIELDS,
  stopsOf,
  type Ticket,
  TRANSACTION,
  ticketFor,
  type XtbOrderExtra,
  type XtbStops,
} from "./ticket.js";

export interface PositionVerbs {
  /** Closes one position, or `quantity` lots of it. It also takes the id of the position, or of the order that opened it. */
  closePosition(accountId: string, position: string | PositionRef, options?: CloseOptions): Promise<Order>;
  /** Changes the stops that are given, and keeps the others. */
  modifyPosition(accountId: string, positionId: string, stops: XtbStops, options?: WriteOptions): Promise<XtbPosition>;
}

export function positionVerbs(
  parts: Parts,
  desk: OrderDesk<XtbOrderExtra, Ticket, Trade>,
  close: Verbs["closePosition"],
): PositionVerbs {
  const { context, gate } = parts;
  const find = async (id: string, { signal }: VenueCall): Promise<Trade | undefined> =>
    (await openTrades(parts, signal)).find(
      (trade) => isPosition(trade) && (positionId(trade) === id || String(trade.order2) === id),
    );
  // A change sends every stop, so one that read them before another had landed would undo that one.
  const changes = new KeyedMutex();

  async function begin(verb: string, id: string, call: VenueCall): Promise<Trade> {
    gate.assertOpen(verb);
    checkAccount(parts, call.accountId);
    checkOrderId(id, RULES);
    const held = await asBeforeWrite(call, "position", () => find(id, call));
    if (!held)
      throw new BrokerError("not_found", `Account ${call.accountId} has no open position ${id}`, { broker: "xtb" });
    return held;
  }

  async function setStops(id: string, stops: XtbStops, call: VenueCall): Promise<XtbPosition> {
    const held = await begin("modifyPosition", id, call);
    const wanted = stopsOf(stops, held);
    const side = isBuy(held) ? "sell" : "buy";
    // A stop is a close that is yet to come, so the same guards apply.
    await desk.draft({ symbol: held.symbol ?? "", side, type: "market", quantity: volumeOf(held) }, call);
    const [position] = (await toPositions(parts, [{ ...held, ...wanted }], call.signal)) as [XtbPosition];
    const write = async (): Promise<XtbPosition> => {
      await submitChange(parts, { ...ticketFor(held, TRANSACTION.modify), ...wanted }, call);
      return position;
    };
    const look = async (): Promise<XtbPosition | undefined> => {
      const now = await find(id, call);
      const hasStops = now?.sl === wanted.sl && now?.tp === wanted.tp && now?.offset === wanted.offset;
      return now && hasStops ? { ...position, raw: now } : undefined;
    };
    const doubt = doubtAbout(context, "modify", call, { orderId: id, order: stops });
    return writeOnce(context, doubt, { write, look }, call.signal);
  }

  return {
    async closePosition(accountId, position, options = {}) {
      if (typeof position !== "string") return close(accountId, position, options);
      return gate.onTime({ accountId, signal: options.signal }, async (call) => {
        const held = await begin("closePosition", position, call);
        const ref = { id: positionId(held), symbol: held.symbol ?? "" };
        return close(accountId, ref, { ...options, signal: call.signal });
      });
    },
    async modifyPosition(accountId, id, stops, options) {
      checkKeys("stops", stops, STOP_FIELDS);
      if (Object.values(stops).every((stop) => stop === undefined)) throw invalidOrder("no change is given");
      return gate.onTime({ accountId, signal: options?.signal }, (call) =>
        changes.run(id, () => setStops(id, stops, call), call.signal),
      );
    },
  };
}
