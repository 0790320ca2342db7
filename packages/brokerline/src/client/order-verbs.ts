import { checkAccountId } from "../core/arguments.js";
import { BrokerError, messageOf } from "../core/errors.js";
import { withTypedErrors } from "../core/typed-errors.js";
import type { Position } from "../model/account.js";
import type { Bracket, BracketResult, Oco, OcoResult, Spread } from "../model/groups.js";
import type { CallOptions, OrdersOptions } from "../model/options.js";
import type { Order, OrderKind } from "../model/order.js";
import { type Book, cancelIn, readBook } from "../orders/book.js";
import { cancelAll } from "../orders/cancel-all.js";
import { checkKeys, checkOrderId } from "../orders/check.js";
import { type ClosingVenue, closer } from "../orders/closing/close.js";
import type { AllCancellationsDescription, Describer, Describing } from "../orders/description.js";
import type { OrderDesk } from "../orders/desk.js";
import type { GroupVerbs } from "../orders/groups/verbs.js";
import { noSuchOrder } from "../orders/status.js";
import type { VenueCall } from "../orders/venue.js";
import { orderWaiter, type WaitParts } from "../orders/wait.js";
import type { List } from "../paging/list.js";
import type { Capabilities } from "./broker.js";
import type { BrokerRecords, Verbs } from "./verbs.js";

export type OrderVerb =
  | "orders"
  | "order"
  | "waitForOrder"
  | "placeOrder"
  | "modifyOrder"
  | "cancelOrder"
  | "cancelAllOrders"
  | "closePosition"
  | `${"place" | "preview"}${"Bracket" | "Oco" | "Spread"}`;

type OrdersReader = (accountId: string, options?: OrdersOptions) => List<Order>;

/** What a broker gives, besides its desk, to have the order verbs. */
export interface OrderSources<Extra, Ticket, PositionRaw> {
  readonly capabilities: Capabilities;
  /** The broker's own reading, which may lag behind this client's writes. */
  readonly orders: OrdersReader;
  /** Further lists of orders, from `bookOf`, such as one of conditional orders. */
  readonly otherBooks?: readonly Book[];
  readonly positions?: ((accountId: string, options?: CallOptions) => List<Position<PositionRaw>>) | undefined;
  readonly closing?: ClosingVenue<Extra, Ticket, PositionRaw> | undefined;
  /** Lets `waitForOrder` answer sooner and read less. Leave it out where a socket of ours would push another program's out. */
  readonly streamOrders?: WaitParts["streamOrders"];
  readonly brackets?: GroupVerbs<Bracket<Extra, OrderKind>, BracketResult> | undefined;
  readonly ocoPairs?: GroupVerbs<Oco<Extra, OrderKind>, OcoResult> | undefined;
  readonly spreads?: GroupVerbs<Spread<Extra>, Order> | undefined;
}

export function bookOf<Extra, Ticket, Raw>(desk: OrderDesk<Extra, Ticket, Raw>, orders: OrdersReader): Book {
  return {
    context: desk.parts.context,
    isOrderId: (orderId) => desk.venue.orderId.test(orderId),
    orders: desk.withOwnWrites(orders),
    find: desk.find.bind(desk),
    cancel: desk.cancel.bind(desk),
    replacementOf: async (order, call, workingAt) => desk.venue.replacementOf?.(order as Order<Raw>, call, workingAt),
  };
}

/** The first answer from the books whose ids have the form of this one. */
async function askBooks<Answer>(
  books: readonly Book[],
  orderId: string,
  ask: (book: Book) => Promise<Answer | undefined> | undefined,
): Promise<Answer | undefined> {
  for (const book of books) {
    const answer = book.isOrderId(orderId) ? await ask(book) : undefined;
    if (answer) return answer;
  }
  return undefined;
}

const findIn = (books: readonly Book[], orderId: string, call: VenueCall): Promise<Order | undefined> =>
  askBooks(books, orderId, (book) => book.find(orderId, call));

/** As with one cancellation, a book that cannot be read must not stop them. */
async function describeWorking(
  books: readonly Book[],
  call: VenueCall,
): Promise<Pick<AllCancellationsDescription, "orders" | "warnings">> {
  const reads = await Promise.allSettled(books.map((book) => readBook(book, "open", call)));
  return {
    orders: reads.flatMap((read) => (read.status === "fulfilled" ? read.value.map(({ order }) => order) : [])),
    warnings: reads.flatMap((read) =>
      read.status === "rejected" ? [`The orders could not be read: ${messageOf(read.reason)}`] : [],
    ),
  };
}

/** The order verbs that the capabilities list, and `describe`. The client's own type picks from what this one promises. */
export function orderVerbs<Extra, Ticket, Raw, PositionRaw, Records extends Partial<BrokerRecords>>(
  desk: OrderDesk<Extra, Ticket, Raw>,
  sources: OrderSources<Extra, Ticket, PositionRaw>,
): Pick<Verbs<Records, OrderKind>, OrderVerb> & Describing<Extra> {
  const { context, gate } = desk.parts;
  const { capabilities, positions, streamOrders, brackets, ocoPairs, spreads } = sources;
  const books = [bookOf(desk, sources.orders), ...(sources.otherBooks ?? [])] as const;
  desk.readBookWith(books[0]);

  function checkIds(accountId: string, orderId: string): void {
    checkAccountId(accountId);
    checkOrderId(orderId, { orderId: { test: (id) => books.some((book) => book.isOrderId(id)) } });
  }

  const wait = orderWaiter({
    context,
    streamOrders,
    find: (orderId, call) => findIn(books, orderId, call),
    replacementOf: (order, call, workingAt) =>
      askBooks(books, order.id, (book) => book.replacementOf?.(order, call, workingAt)),
  });
  const closing =
    positions &&
    closer(
      { desk, books, waitForOrder: wait, positions: ({ accountId, signal }) => positions(accountId, { signal }).all() },
      sources.closing ?? {},
    );

  const all: { [Verb in OrderVerb]: Verbs<{ orderExtra: Extra }, OrderKind>[Verb] | undefined } = {
    orders: books[0].orders,
    async order(accountId, orderId, options) {
      checkIds(accountId, orderId);
      const found = await findIn(books, orderId, { accountId, signal: options?.signal });
      if (!found) throw noSuchOrder(accountId, orderId);
      return found;
    },
    async waitForOrder(accountId, orderId, options) {
      checkIds(accountId, orderId);
      return wait(accountId, orderId, options);
    },
    placeOrder: desk.place.bind(desk),
    modifyOrder: desk.modify.bind(desk),
    cancelOrder: (accountId, orderId, options) => cancelIn(books, orderId, { accountId, signal: options?.signal }),
    async cancelAllOrders(accountId, options = {}) {
      gate.assertOpen("cancelAllOrders");
      checkAccountId(accountId);
      // A filter that was ignored would cancel more than was meant.
      checkKeys("options", options, ["signal", "idempotencyKey", "approved"]);
      return cancelAll(books, { accountId, signal: options.signal });
    },
    closePosition: closing?.close,
    placeBracket: brackets?.place,
    previewBracket: brackets?.preview,
    placeOco: ocoPairs?.place,
    previewOco: ocoPairs?.preview,
    placeSpread: spreads?.place,
    previewSpread: spreads?.preview,
  };
  const isListed = (verb: string): boolean => capabilities.verbs.includes(verb as OrderVerb);
  const listed = Object.entries(all).filter(([verb]) => isListed(verb));
  const [lacking] = listed.find(([, member]) => member === undefined) ?? [];
  if (lacking)
    throw new BrokerError(
      "invalid_config",
      `${context.broker}: its capabilities list ${lacking}, which its orders lack`,
    );

  const allCancellations: Describer["allCancellations"] = async (accountId, options) => {
    checkAccountId(accountId);
    return {
      ...desk.describer.whereOf(accountId),
      ...(await describeWorking(books, { accountId, signal: options?.signal })),
    };
  };
  const describe: Describer<Extra> = withTypedErrors(context.broker, {
    ...desk.describe,
    ...(isListed("cancelAllOrders") && { allCancellations }),
    ...(isListed("closePosition") && closing && { closing: closing.describe }),
    ...(brackets && { bracket: brackets.describe }),
    ...(ocoPairs && { oco: ocoPairs.describe }),
    ...(spreads && { spread: spreads.describe }),
  });
  return { ...(Object.fromEntries(listed) as Pick<Verbs<Records, OrderKind>, OrderVerb>), describe };
}
