import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import type { OrderVenue, Receipt, VenueCall } from "../../../orders/venue.js";
import { isAboutOperator } from "../judge.js";
import type { Definitions } from "../market/definitions.js";
import type { Instruments, Listing } from "../market/instruments.js";
import type { Snapshots } from "../market/snapshots.js";
import type { Parts } from "../parts.js";
import { positions } from "../portfolio.js";
import type { Selection } from "../selection.js";
import type { MutedOrders } from "../stream/muted-orders.js";
import type { OrderBook } from "./book.js";
import { shownTerms } from "./kept-terms.js";
import { type OrderRow, statusOf } from "./mapping.js";
import type { AcceptedRow, IbkrAnswers, Rounds } from "./questions.js";
import type { SentTickets } from "./sent-tickets.js";
import { type IbkrOrderExtra, type OrderBody, RULES, type Ticket, toTicket } from "./ticket.js";

export interface OrderParts extends Parts {
  readonly instruments: Instruments;
  readonly snapshots: Snapshots;
  readonly definitions: Definitions;
  readonly selection: Selection;
  readonly book: OrderBook;
  readonly muted: MutedOrders;
  readonly rounds: Rounds;
  readonly sent: SentTickets;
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

/** Sends one order, or several that belong together, and answers IBKR's questions about them. */
export function submit(
  { transport, rounds }: OrderParts,
  orders: OrderBody[],
  answers: IbkrAnswers | undefined,
  { accountId, signal }: VenueCall,
): Promise<AcceptedRow[]> {
  const call = { path: { accountId }, body: { orders }, signal };
  return rounds.run(() => transport.call("submitNewOrder", call), answers, signal);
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
  const { transport, instruments, snapshots, selection, book, rounds, sent } = parts;

  async function keptFrom(
    order: Order<OrderRow>,
    extra: IbkrOrderExtra | undefined,
    call: VenueCall,
  ): Promise<Partial<OrderBody>> {
    const body = sent.of(order.id)?.body;
    if (body) return { ...body, outsideRTH: order.extendedHours ?? body.outsideRTH };
    return shownTerms(order, extra, () => book.read(call));
  }

  /** IBKR names a derivative in one way in its definition, in another in positions, and in a third in orders. */
  async function shownSymbol(given: string, { id, underlying }: Listing, call: VenueCall): Promise<string | undefined> {
    if (underlying === undefined || !given.toUpperCase().startsWith(`${underlying} `)) return undefined;
    const isIt = (row: Pick<Order, "symbol" | "instrumentId">): boolean =>
      row.instrumentId === id && row.symbol.toUpperCase() === given.toUpperCase();
    const held = await positions(parts, call.accountId, call).all();
    return (held.find(isIt) ?? (await book.read(call)).find(isIt))?.symbol;
  }

  /** A future's cancellation must say who made it. Of an order from elsewhere, the contract is not known. */
  async function cancel(orderId: string, call: VenueCall): Promise<unknown> {
    await selection.checkAccount(call);
    const { manualIndicator, extOperator } = sent.of(orderId)?.body ?? futures ?? {};
    const ask = (query: FuturesFields): Promise<unknown> =>
      transport.call("cancelOpenOrder", { path: { accountId: call.accountId, orderId }, query, signal: call.signal });
    try {
      return await ask({ manualIndicator, extOperator });
    } catch (error) {
      // A missing or a wrong option must not keep an order working. IBKR refused, so asking again is safe.
      if (!isAboutOperator(error)) throw error;
      return ask({ manualIndicator: manualIndicator ?? false });
    }
  }

  function receiptFor({ body }: Ticket, rows: readonly AcceptedRow[]): Receipt {
    const receipt = toReceipt(rows[0]);
    sent.remember(receipt, body);
    return receipt;
  }

  return {
    ...RULES,
    changesInPlace: true,
    async prepare(order, call, replacing) {
      await selection.checkAccount(call);
      const listing = (replacing && stockOf(replacing)) ?? (await instruments.resolve(refOf(order), call.signal));
      const { id, symbol, multiplier } = listing;
      const marketPrice = async (): Promise<string | undefined> => {
        const [quote] = await snapshots.quotes([listing], call.signal);
        return toDecimal(quote?.ask ?? quote?.last);
      };
      const otherSymbols = async (): Promise<(string | undefined)[]> =>
        replacing ? [replacing.symbol] : [listing.underlying, await shownSymbol(order.symbol, listing, call)];
      const kept = replacing && (await keptFrom(replacing, order.extra, call));
      const operator = listing.isOnFuturesExchange ? futures : undefined;
      return {
        ticket: toTicket(order, { accountId: call.accountId, listing, kept: { ...operator, ...kept }, replacing }),
        instrument: { id, symbol, listing, multiplier, marketPrice, otherSymbols },
      };
    },
    place: async (ticket, call) => receiptFor(ticket, await submit(parts, [ticket.body], ticket.answers, call)),
    async modify({ id: orderId }, ticket, { accountId, signal }) {
      const call = { path: { accountId, orderId }, body: ticket.body, signal };
      return receiptFor(
        ticket,
        await rounds.run(() => transport.call("modifyOpenOrder", call), ticket.answers, signal),
      );
    },
    cancel,
    // An order whose question was never answered is listed as Inactive, and will not go live.
    recent: async (_since: Date, call: VenueCall) =>
      (await book.read(call)).filter((order) => order.raw.status !== "Inactive" || order.status === "rejected"),
    positions: (call) => positions(parts, call.accountId, call).all(),
    find: (orderId, call) => book.find(orderId, call),
  };
}
