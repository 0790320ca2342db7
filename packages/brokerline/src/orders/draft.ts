import { checkAccountId } from "../core/arguments.js";
import { sentEarlierAt } from "../http/write-call.js";
import { type AskedContract, askedContract } from "../model/contract.js";
import type { Order } from "../model/order.js";
import { checkApproved } from "./approval.js";
import type { Book } from "./book.js";
import { type AnyOrder, type CheckedOrder, checkOrder, invalidOrder } from "./check.js";
import { enforceGuards, type OrderGuards } from "./guards.js";
import { intentOf } from "./intent.js";
import { checkSymbol } from "./symbol.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

export interface DraftParts {
  readonly guards: OrderGuards | undefined;
  /** Finds an option or a future by its terms. */
  readonly contracts: {
    find(asked: AskedContract, signal: AbortSignal | undefined): Promise<{ id: string; symbol: string }>;
  };
}

/** The order with its contract's id in place of its terms, if it names one so. */
async function byContractId<Extra>(
  { contracts }: DraftParts,
  order: CheckedOrder<Extra>,
  call: VenueCall,
): Promise<CheckedOrder<Extra> | undefined> {
  const { exchange: _exchange, expiry, strike, right, ...rest } = order;
  if (order.instrumentId !== undefined) {
    if ((expiry ?? strike ?? right) === undefined) return undefined;
    throw invalidOrder("name a contract either by instrumentId or by expiry, strike and right");
  }
  const asked = askedContract(order);
  const found = asked && (await contracts.find(asked, call.signal));
  return found && { ...rest, symbol: found.symbol, instrumentId: found.id };
}

/** Checks, resolves and guards an order, with no write. */
export async function draftOrder<Extra, Ticket, Raw>(
  parts: DraftParts & { readonly book: Book | undefined },
  venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>,
  request: AnyOrder<Extra>,
  call: VenueCall,
  replacing?: Order<Raw>,
): Promise<Draft<Extra, Ticket>> {
  checkAccountId(call.accountId);
  const checked = checkOrder(request, venue);
  const byId = await byContractId(parts, checked, call);
  const order = byId ?? checked;
  let draft = { ...(await venue.prepare(order, call, replacing)), order };
  // What has been sent is looked for, whatever the checks would say of it now.
  const isRepeat = sentEarlierAt(call.signal) !== undefined;
  if (!isRepeat && !replacing && !byId) await checkSymbol(order, draft.instrument);

  const takesIntent = venue.takesIntent?.(order, draft.instrument) === true;
  if (!replacing && takesIntent && order.intent === undefined) {
    const withIntent = { ...order, intent: await intentOf(order, draft.instrument, venue, call, parts.book) };
    draft = { ...(await venue.prepare(withIntent, call)), order: withIntent };
  } else if (!replacing && !takesIntent && order.intent !== undefined && !call.isIntentKnown) {
    // This broker will not hold the order to its intent, so that is done here.
    await intentOf(order, draft.instrument, venue, call, parts.book);
  }
  if (isRepeat) return draft;
  checkApproved(call, draft, replacing?.id);
  await enforceGuards(parts.guards, draft.order, draft.instrument);
  return draft;
}
