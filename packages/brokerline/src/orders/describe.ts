import { checkAccountId } from "../core/arguments.js";
import { isBrokerError, messageOf } from "../core/errors.js";
import { withTypedErrors } from "../core/typed-errors.js";
import { abs, compare, type Decimal, multiply, subtract, unlessZero } from "../model/decimal.js";
import type { Order } from "../model/order.js";
import { termsOf } from "./approval.js";
import { checkOrderId } from "./check.js";
import type { CancellationDescription, Describer, OrderDescription } from "./description.js";
import { valuingPrice } from "./guards.js";
import { draftChange, type ModifyParts } from "./modify.js";
import { isOpen } from "./status.js";
import type { Draft, VenueCall } from "./venue.js";

/** A limit this far from the market, as a share of the market's price, is more often a slip than meant. */
const FAR = "0.1";

function priceWarnings({ side, limitPrice }: OrderDescription["terms"], marketPrice: Decimal | undefined): string[] {
  if (marketPrice === undefined) return ["The broker gave no market price to compare the order with."];
  if (limitPrice === undefined) return [];
  const distance = abs(subtract(limitPrice, marketPrice));
  if (compare(distance, multiply(abs(marketPrice), FAR)) < 0) return [];
  const isAbove = compare(limitPrice, marketPrice) > 0;
  const percent = Math.round((100 * Number(distance)) / Number(abs(marketPrice)));
  const far = `The limit ${limitPrice} is far from the market: ${percent}% ${isAbove ? "above" : "below"} ${marketPrice}.`;
  return [isAbove === (side === "buy") ? `${far} It does not protect the price.` : far];
}

/** A failed quote leaves the description without a price. Only the caller's own abort ends it. */
function unlessAborted(error: unknown): undefined {
  if (isBrokerError(error, "aborted", "closed")) throw error;
  return undefined;
}

export interface OrderDescriber<Extra, Ticket> {
  readonly verbs: Pick<Describer<Extra>, "order" | "change" | "cancellation">;
  whereOf(accountId: string): Pick<OrderDescription, "accountId" | "environment">;
  /** Drafts with what it takes to value the result, or else without. */
  valued<T>(call: VenueCall, draft: (call: VenueCall) => Promise<T>): Promise<T>;
  ofDraft(accountId: string, draft: Draft<Extra, Ticket>): Promise<OrderDescription>;
}

export function describer<Extra, Ticket, Raw>(
  parts: ModifyParts<Extra, Ticket, Raw>,
  environmentOf: (accountId: string) => OrderDescription["environment"],
): OrderDescriber<Extra, Ticket> {
  const { context, venue, ownWrites } = parts;
  const whereOf = (accountId: string): Pick<OrderDescription, "accountId" | "environment"> => ({
    accountId,
    environment: environmentOf(accountId),
  });

  /** Some brokers need a quote to value an order at all. Without one, it is still described. */
  async function valued<T>(call: VenueCall, draft: (call: VenueCall) => Promise<T>): Promise<T> {
    return draft({ ...call, needsValue: true }).catch((error: unknown) => {
      if (isBrokerError(error, "not_found", "order_invalid", "order_blocked")) throw error;
      return unlessAborted(error) ?? draft(call);
    });
  }

  async function describe(accountId: string, draft: Draft<Extra, Ticket>): Promise<OrderDescription> {
    const { id, symbol, listing, multiplier, isCombination } = draft.instrument;
    const terms = termsOf(draft);
    const marketPrice = isCombination
      ? undefined
      : unlessZero(await draft.instrument.marketPrice().catch(unlessAborted));
    const price = valuingPrice(terms, marketPrice) ?? terms.limitPrice ?? terms.stopPrice;
    return {
      ...whereOf(accountId),
      instrument: { id, symbol, name: listing?.name, exchange: listing?.exchange, currency: listing?.currency },
      terms,
      marketPrice,
      value: terms.amount ?? (price && multiplier && multiply(multiply(terms.quantity, abs(price)), multiplier)),
      warnings: priceWarnings(terms, marketPrice),
    };
  }

  async function findToCancel(
    orderId: string,
    call: VenueCall,
  ): Promise<Pick<CancellationDescription, "current" | "warnings">> {
    let found: Order | undefined;
    try {
      found = await venue.find(orderId, call);
    } catch (error) {
      return unlessAborted(error) ?? { warnings: [`The order could not be read: ${messageOf(error)}`] };
    }
    if (!found) return { warnings: [`Account ${call.accountId} shows no order ${orderId}.`] };
    const current = ownWrites.apply(found);
    return { current, warnings: isOpen(current) ? [] : [`The order is already ${current.status}.`] };
  }

  function callAbout(accountId: string, orderId: string, signal: AbortSignal | undefined): VenueCall {
    checkAccountId(accountId);
    checkOrderId(orderId, venue);
    return { accountId, signal };
  }

  const verbs = withTypedErrors<OrderDescriber<Extra, Ticket>["verbs"]>(context.broker, {
    order: async (accountId, order, options) =>
      describe(accountId, await valued({ accountId, signal: options?.signal }, (call) => parts.draft(order, call))),
    async change(accountId, orderId, changes, options) {
      const call = callAbout(accountId, orderId, options?.signal);
      const { current, draft } = await valued(call, (valuing) => draftChange(parts, orderId, changes, valuing));
      return { ...(await describe(accountId, draft)), current };
    },
    cancellation: async (accountId, orderId, options) => ({
      ...whereOf(accountId),
      ...(await findToCancel(orderId, callAbout(accountId, orderId, options?.signal))),
    }),
  });
  return { verbs, whereOf, valued, ofDraft: describe };
}
