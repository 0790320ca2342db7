import { checkAccountId } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import { asBeforeWrite, sentEarlierAt, withWriteCall } from "../../http/write-call.js";
import type { Position, PositionRef } from "../../model/account.js";
import { abs, add, compare, type Decimal } from "../../model/decimal.js";
import type { WaitOptions } from "../../model/options.js";
import type { Order } from "../../model/order.js";
import { SECOND } from "../../model/time.js";
import type { Book, BookedOrder } from "../book.js";
import { cancelOrders } from "../cancel-all.js";
import { type AnyOrder, checkAmount, checkKeys, invalidOrder } from "../check.js";
import type { CloseOptions, OrderDescription } from "../description.js";
import type { OrderDesk } from "../desk.js";
import type { Sending } from "../look-alikes.js";
import type { Draft, VenueCall } from "../venue.js";
import { checkPositionRef, choosePosition, closingSide } from "./position.js";
import { type Survey, Surveyor } from "./survey.js";
import { inTurn } from "./turns.js";

/** What is peculiar to closing a position at one broker. By default it takes a market order on the other side. */
export interface ClosingVenue<Extra, Ticket, Raw> {
  /** The closing order as this broker needs it: with the position's product, say, or a limit where it takes no market order. */
  adapt?(order: AnyOrder<Extra>, position: Position<Raw>, call: VenueCall): AnyOrder<Extra> | Promise<AnyOrder<Extra>>;
  /** Whether an order in the position's instrument trades in this position, and not in another beside it. Default: it does. */
  concerns?(order: Order, position: Position<Raw>): boolean;
  /** Further ids under which orders trade in this position, such as its instrument's on other markets. */
  otherIds?(position: Position<Raw>): readonly string[];
  /** An order's `updatedAt` is not known to follow its fills, so any fill in the book may be of a moment ago. */
  readonly lacksFillTimes?: boolean;
  /** The broker's own call for this close, which cannot pass zero. It sends once, and looks for a lost reply. */
  native?(
    position: Position<Raw>,
    options: CloseOptions,
  ): ((draft: Draft<Extra, Ticket>, call: VenueCall) => Promise<Order>) | undefined;
}

export interface CloseParts<Extra, Ticket, OrderRaw, Raw> {
  readonly desk: OrderDesk<Extra, Ticket, OrderRaw>;
  readonly books: readonly [Book, ...Book[]];
  positions(call: VenueCall): Promise<readonly Position<Raw>[]>;
  waitForOrder(accountId: string, orderId: string, options: WaitOptions): Promise<Order>;
}

export interface Closer {
  close(accountId: string, position: PositionRef, options?: CloseOptions): Promise<Order>;
  describe(accountId: string, position: PositionRef, options?: CloseOptions): Promise<OrderDescription>;
}

const CANCELLING_MS = 30 * SECOND;
const OPTIONS = ["quantity", "limitPrice", "cancelOrders", "signal", "approved", "idempotencyKey"];

function checkRequest(accountId: string, ref: PositionRef, options: CloseOptions): void {
  checkAccountId(accountId);
  checkPositionRef(ref, accountId);
  // A misspelt quantity would close all of it.
  checkKeys("options", options, OPTIONS);
  if (options.quantity !== undefined) checkAmount("quantity", options.quantity, true);
  if (typeof (options.cancelOrders ?? false) !== "boolean") throw invalidOrder("cancelOrders must be true or false");
}

function quantityOf({ position, size }: Survey<unknown>, { quantity = size }: CloseOptions): Decimal {
  if (compare(quantity, size) <= 0) return quantity;
  throw invalidOrder(`the position in ${position.symbol} is only ${size}, so ${quantity} cannot be closed`);
}

/** Someone who writes `{ symbol, quantity }` by hand may mean part of the position, and must not have all of it closed. */
function checkMeaning(ref: PositionRef, { position, size }: Survey<unknown>, options: CloseOptions): void {
  if ("accountId" in ref || ref.quantity === undefined || options.quantity !== undefined) return;
  if (compare(abs(ref.quantity), size) >= 0) return;
  throw new BrokerError(
    "order_invalid",
    `The position in ${position.symbol} is ${position.quantity}, not ${ref.quantity}`,
    {
      nextStep:
        "To close part, give the quantity beside the position, not in it. To close all, leave it out. Nothing was sent.",
    },
  );
}

const isCrowded = (survey: Survey<unknown>, options: CloseOptions): boolean =>
  compare(add(quantityOf(survey, options), survey.claimed), survey.size) > 0;

/** An entry goes with its exits, or the rest of it would fill with no protection. */
const inTheWay = ({ entries, rivals }: Survey<unknown>): BookedOrder[] => [...entries, ...rivals];

function crowded({ position, size, claimed, rivals }: Survey<unknown>, canCancel: boolean): BrokerError {
  const orderIds = rivals.map(({ order }) => order.id);
  const message = `Working orders (${orderIds.join(", ")}) may close ${claimed} of the ${size} in ${position.symbol}, and would then open the other side`;
  const how = canCancel
    ? "as the option `cancelOrders: true` does"
    : "in the broker's own app, since this client cannot";
  return new BrokerError("order_blocked", message, {
    nextStep: `Cancel them first, ${how}. No closing order was sent.`,
    details: { orderIds, size, claimed },
  });
}

export function closer<Extra, Ticket, OrderRaw, Raw>(
  parts: CloseParts<Extra, Ticket, OrderRaw, Raw>,
  venue: ClosingVenue<Extra, Ticket, Raw>,
): Closer {
  const { desk, books, positions, waitForOrder } = parts;
  const { context, gate } = desk.parts;
  const canCancel = desk.venue.cancel !== undefined;
  const surveyor = new Surveyor({
    context,
    books,
    positions,
    lacksFillTimes: venue.lacksFillTimes === true,
    otherIds: (held) => venue.otherIds?.(held) ?? [],
    concerns: (order, held) => venue.concerns?.(order, held) ?? true,
  });

  async function survey(
    ref: PositionRef,
    options: CloseOptions,
    earlier: readonly Sending[],
    call: VenueCall,
  ): Promise<Survey<Raw>> {
    const found = await surveyor.survey(ref, earlier, (held) => venue.native?.(held, options) !== undefined, call);
    checkMeaning(ref, found, options);
    return found;
  }

  async function orderFor(found: Survey<Raw>, options: CloseOptions, call: VenueCall): Promise<AnyOrder<Extra>> {
    const { position } = found;
    // A limit that `adapt` took from the market would have moved since it was approved.
    const limitPrice = options.limitPrice ?? options.approved?.terms?.limitPrice;
    const order: AnyOrder<Extra> = {
      ...{ symbol: position.symbol, instrumentId: position.instrumentId },
      ...{ side: closingSide(position), quantity: quantityOf(found, options), intent: "close" },
      ...(limitPrice === undefined ? { type: "market" } : { type: "limit", limitPrice }),
    };
    return (await venue.adapt?.(order, position, call)) ?? order;
  }

  /** These are no part of a keyed write: its repeat must find the closing order, or else nothing. */
  async function cancelRivals(found: Survey<Raw>, { accountId, signal }: VenueCall): Promise<void> {
    const results = await withWriteCall(context, { isCancellation: true }, signal, (own) =>
      cancelOrders(inTheWay(found), { accountId, signal: own }),
    );
    const ending = results.filter(({ status }) => status === "cancelled");
    // One that does not end in time is still in the book, where the next survey finds it.
    await Promise.allSettled(
      ending.map(({ orderId }) => waitForOrder(accountId, orderId, { signal, timeoutMs: CANCELLING_MS })),
    );
  }

  async function plan(
    ref: PositionRef,
    options: CloseOptions,
    earlier: readonly Sending[],
    call: VenueCall,
  ): Promise<{ position: Position<Raw>; order: AnyOrder<Extra> }> {
    let found = await survey(ref, options, earlier, call);
    if (options.cancelOrders && canCancel && isCrowded(found, options)) {
      // A close that the checks would stop must not cost the position its stop-loss.
      await desk.draft(await orderFor(found, options, call), call);
      await cancelRivals(found, call);
      found = await survey(found.position, options, earlier, call);
    }
    if (isCrowded(found, options)) throw crowded(found, canCancel);
    return { position: found.position, order: await orderFor(found, options, call) };
  }

  /** Closes take turns by the symbol that `positions()` gives. Beside an id, the caller's may be another spelling. */
  async function listedSymbol(ref: PositionRef, call: VenueCall): Promise<string> {
    const isRepeat = sentEarlierAt(call.signal) !== undefined;
    if (ref.instrumentId === undefined || "raw" in ref || isRepeat) return ref.symbol;
    return (choosePosition(ref, await positions(call)) ?? ref).symbol;
  }

  async function close(ref: PositionRef, options: CloseOptions, call: VenueCall): Promise<Order> {
    return inTurn(context, desk.lookAlikes, await listedSymbol(ref, call), call, async (turn) => {
      const { position, order } = await asBeforeWrite(call, "closing", () => plan(ref, options, turn.earlier, call));
      const native = venue.native?.(position, options);
      if (native) return native(await desk.draft(order, call), call);
      const write = (): Promise<Order> => desk.send(order, call);
      return sentEarlierAt(call.signal) === undefined ? turn.send(write) : write();
    });
  }

  return {
    async close(accountId, ref, options = {}) {
      gate.assertOpen("closePosition");
      checkRequest(accountId, ref, options);
      const { signal, approved } = options;
      return gate.onTime({ accountId, signal, approved, isIntentKnown: true }, (call) => close(ref, options, call));
    },
    async describe(accountId, ref, options = {}) {
      checkRequest(accountId, ref, options);
      const call = { accountId, signal: options.signal, isIntentKnown: true };
      const found = await survey(ref, options, [], call);
      const cancelled = isCrowded(found, options) ? inTheWay(found).map(({ order }) => order.id) : [];
      if (cancelled.length > 0 && !(options.cancelOrders && canCancel)) throw crowded(found, canCancel);
      const order = await orderFor(found, options, call);
      const description = await desk.describer.ofDraft(
        accountId,
        await desk.describer.valued(call, (valuing) => desk.draft(order, valuing)),
      );
      if (cancelled.length > 0)
        description.warnings.push(`These working orders are cancelled first: ${cancelled.join(", ")}.`);
      return description;
    },
  };
}
