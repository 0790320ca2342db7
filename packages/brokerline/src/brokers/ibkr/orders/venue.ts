import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import type { OrderVenue, Receipt, VenueCall } from "../../../orders/venue.js";
import type { Instruments, Listing } from "../market/instruments.js";
import type { Snapshots } from "../market/snapshots.js";
import type { Parts } from "../parts.js";
import type { OrderBook } from "./book.js";
import { type OrderRow, statusOf } from "./mapping.js";
import type { AcceptedRow, Rounds, Submit } from "./questions.js";
import { type IbkrOrderExtra, type OrderBody, RULES, type Ticket, toTicket } from "./ticket.js";
import type { UnshownTerms } from "./unshown-terms.js";

export interface OrderParts extends Parts {
  readonly instruments: Instruments;
  readonly snapshots: Snapshots;
  readonly book: OrderBook;
  readonly rounds: Rounds;
  readonly unshown: UnshownTerms;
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

/** A stock's order says all that a change needs to know of its contract. */
function stockOf({ instrumentId: id, symbol, raw }: Order<OrderRow>): Listing | undefined {
  return id && raw.secType === "STK" && raw.ticker
    ? { id, symbol, assetClass: "stock", multiplier: "1", raw }
    : undefined;
}

export function ibkrVenue(
  parts: OrderParts,
  futures: FuturesFields | undefined,
): OrderVenue<IbkrOrderExtra, Ticket, OrderRow> {
  const { transport, instruments, snapshots, book, rounds, unshown } = parts;

  function keptFrom({ id, raw }: Order<OrderRow>): Partial<OrderBody> {
    const sent = unshown.of(id);
    return { ...sent, outsideRTH: raw.outsideRTH ?? sent?.outsideRTH };
  }

  async function send(submit: Submit, { body, answers }: Ticket, signal: AbortSignal | undefined): Promise<Receipt> {
    const receipt = toReceipt((await rounds.run(submit, answers, signal))[0]);
    if (receipt.status !== "rejected") unshown.remember(receipt.id, body);
    return receipt;
  }

  return {
    ...RULES,
    changesInPlace: true,
    async prepare(order, call, replacing) {
      await book.checkAccount(call);
      const listing = (replacing && stockOf(replacing)) ?? (await instruments.resolve(refOf(order), call.signal));
      const { id, symbol, multiplier } = listing;
      const marketPrice = async (): Promise<string | undefined> => {
        const [quote] = await snapshots.quotes([listing], call.signal);
        return toDecimal(quote?.ask ?? quote?.last);
      };
      const extra = listing.assetClass === "future" ? { ...futures, ...order.extra } : order.extra;
      return {
        ticket: toTicket({ ...order, extra }, call.accountId, listing, replacing && keptFrom(replacing)),
        instrument: { id, symbol, listing, multiplier, marketPrice, otherSymbols: () => [listing.underlying] },
      };
    },
    place(ticket, { accountId, signal }) {
      const body = { orders: [ticket.body] };
      return send(() => transport.call("submitNewOrder", { path: { accountId }, body, signal }), ticket, signal);
    },
    modify({ id: orderId }, ticket, { accountId, signal }) {
      const call = { path: { accountId, orderId }, body: ticket.body, signal };
      return send(() => transport.call("modifyOpenOrder", call), ticket, signal);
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
