import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { OrderVenue, Receipt, VenueCall } from "../../../orders/venue.js";
import type { Instruments } from "../market/instruments.js";
import type { Snapshots } from "../market/snapshots.js";
import type { Parts } from "../parts.js";
import type { OrderBook } from "./book.js";
import { type OrderRow, statusOf } from "./mapping.js";
import type { AcceptedRow, Rounds } from "./questions.js";
import { type IbkrOrderExtra, RULES, type Ticket, toTicket } from "./ticket.js";

export interface OrderParts extends Parts {
  readonly instruments: Instruments;
  readonly snapshots: Snapshots;
  readonly book: OrderBook;
  readonly rounds: Rounds;
}

/** Whether a person entered the order, and who. */
export interface FuturesFields {
  readonly manualIndicator?: boolean | undefined;
  readonly extOperator?: string | undefined;
}

export function toReceipt(raw: AcceptedRow | undefined): Receipt {
  const id = String(raw?.order_id);
  const hasFailed = id === "-1" || statusOf(raw?.order_status) === "rejected";
  if (!hasFailed && !RULES.orderId.test(id))
    throw new BrokerError("order_outcome_unknown", "IBKR's reply names no order");
  const statusMessage = raw?.text ?? raw?.warning_message ?? undefined;
  return { id, status: hasFailed ? "rejected" : statusOf(raw?.order_status ?? "PendingSubmit"), statusMessage, raw };
}

export function ibkrVenue(
  parts: OrderParts,
  futures: FuturesFields | undefined,
): OrderVenue<IbkrOrderExtra, Ticket, OrderRow> {
  const { transport, instruments, snapshots, book, rounds } = parts;
  return {
    ...RULES,
    async prepare(order, call, replacing) {
      await book.checkAccount(call);
      const listing = await instruments.resolve(refOf(order), call.signal);
      const { id, symbol, multiplier } = listing;
      const marketPrice = async (): Promise<string | undefined> => {
        const [quote] = await snapshots.quotes([listing], call.signal);
        return toDecimal(quote?.ask ?? quote?.last);
      };
      const extra = listing.assetClass === "future" ? { ...futures, ...order.extra } : order.extra;
      return {
        ticket: toTicket({ ...order, extra }, call.accountId, id, replacing?.raw),
        instrument: { id, symbol, multiplier, marketPrice },
      };
    },
    async place({ body, answers }, { accountId, signal }) {
      const submit = () => transport.call("submitNewOrder", { path: { accountId }, body: { orders: [body] }, signal });
      return toReceipt((await rounds.run(submit, answers, signal))[0]);
    },
    async modify({ id: orderId }, { body, answers }, { accountId, signal }) {
      const submit = () => transport.call("modifyOpenOrder", { path: { accountId, orderId }, body, signal });
      return toReceipt((await rounds.run(submit, answers, signal))[0]);
    },
    async cancel(orderId, call) {
      await book.checkAccount(call);
      return transport.call("cancelOpenOrder", {
        path: { accountId: call.accountId, orderId },
        query: futures,
        signal: call.signal,
      });
    },
    // An order whose question was never answered is listed as Inactive, and will not go live.
    recent: async (_since: Date, call: VenueCall) =>
      (await book.read(call)).filter((order) => order.raw.status !== "Inactive" || order.status === "rejected"),
    find: (orderId, call) => book.find(orderId, call),
  };
}
