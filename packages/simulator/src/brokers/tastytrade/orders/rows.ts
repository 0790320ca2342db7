import { isWorking, type Kit, type Leg, legsOf, type Order, type Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { typeOf } from "../market/listings.js";
import { money, withEffect, zoned } from "../wire.js";
import { costOf } from "./checks.js";
import { termsOf } from "./request.js";

type Row = Record<string, unknown>;

const TYPES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "Stop Limit" };
const STATUSES = {
  held: "Contingent",
  open: "Live",
  filled: "Filled",
  cancelled: "Cancelled",
  replaced: "Cancelled",
  rejected: "Rejected",
};

export const actionOf = ({ side, intent }: Pick<Leg, "side" | "intent">): string =>
  (side === "buy" ? "Buy" : "Sell") + (intent ? (intent === "open" ? " to Open" : " to Close") : "");

const count = (quantity: number): number | string => (Number.isInteger(quantity) ? quantity : money(quantity));

/** An order as a dry run shows it, with no id. */
export function ticketRow(kit: Kit, ticket: Ticket, { filledQuantity = 0, executions = [] }: Partial<Order> = {}): Row {
  const { instrument, side, quantity, amount, limitPrice, stopPrice, netPrice } = ticket;
  const [{ source, rules, replaces, complex }, underlying] = [
    termsOf(ticket),
    instrument.option?.underlying ?? instrument,
  ];
  const sign = side === "buy" ? -1 : 1;
  const legs = (ticket.legs ?? [{ ...ticket, ratio: 1 }]).map((leg) => ({
    "instrument-type": typeOf(leg.instrument),
    symbol: leg.instrument.symbol,
    action: actionOf(leg),
    ...(amount === undefined && {
      quantity: count(quantity * leg.ratio),
      "remaining-quantity": count(round((quantity - filledQuantity) * leg.ratio, 9)),
    }),
    fills: executions
      .filter((each) => each.instrument === leg.instrument)
      .map(({ id, quantity, price, time }) => {
        return { "fill-id": id, quantity: count(quantity), "fill-price": money(price), "filled-at": zoned(time) };
      }),
  }));
  return {
    "account-number": kit.accountOf(ticket).id,
    "order-type": amount === undefined ? TYPES[ticket.type] : "Notional Market",
    "time-in-force": ticket.timeInForce,
    "gtc-date": ticket.goodTill,
    ...(amount === undefined ? { size: count(quantity) } : withEffect("value", sign * amount)),
    ...(limitPrice !== undefined && withEffect("price", sign * limitPrice)),
    ...(netPrice !== undefined && withEffect("price", -netPrice)),
    "stop-trigger": stopPrice && money(stopPrice),
    ...{ "underlying-symbol": underlying.symbol, "underlying-instrument-type": typeOf(underlying) },
    ...{ "external-identifier": ticket.clientId, source, "order-rule": rules },
    ...{ "complex-order-id": complex?.id, "complex-order-tag": complex?.tag },
    "replaces-order-id": replaces && Number(replaces),
    ...{ status: "Received", "updated-at": 0, legs },
  };
}

export function orderRow(kit: Kit, order: Order): Row {
  const { id, status, createdAt, updatedAt } = order;
  const replacement =
    status === "replaced" ? kit.orders.all.findLast((each) => termsOf(each).replaces === id) : undefined;
  return {
    id: Number(id),
    ...ticketRow(kit, order, order),
    status: order.expired ? "Expired" : STATUSES[status],
    ...{ cancellable: isWorking(order), editable: isWorking(order), edited: status === "replaced" },
    "replacing-order-id": replacement && Number(replacement.id),
    "reject-reason": order.reason,
    "received-at": zoned(createdAt),
    "terminal-at": isWorking(order) ? undefined : zoned(updatedAt),
    "updated-at": updatedAt,
  };
}

/** What the reply to an order or to a dry run says that it would cost. */
export function costRows(kit: Kit, ticket: Ticket): Row {
  const fees = legsOf(ticket).map(({ instrument, ratio }) =>
    kit.orders.commissionOn({
      instrument,
      quantity: ratio * ticket.quantity,
      price: kit.market.quote(instrument).last,
    }),
  );
  const fee = fees.reduce((sum, each) => sum + each);
  const [power, change] = [kit.accountOf(ticket).balances.buyingPower, -round(costOf(kit, ticket) + fee)];
  return {
    "buying-power-effect": {
      ...withEffect("change-in-buying-power", change),
      ...withEffect("current-buying-power", power),
      ...withEffect("new-buying-power", power + change),
      "is-spread": ticket.legs !== undefined,
    },
    "fee-calculation": { ...withEffect("commission", -fee), ...withEffect("total-fees", -fee) },
  };
}
