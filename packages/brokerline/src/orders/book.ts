import type { Context } from "../core/context.js";
import { isBrokerError } from "../core/errors.js";
import type { CallOptions, OrdersOptions } from "../model/options.js";
import type { Cancellation, Order } from "../model/order.js";
import type { List } from "../paging/list.js";
import { isOpen } from "./status.js";
import type { VenueCall } from "./venue.js";

/** One of a broker's lists of orders, with this client's own writes in it. Some keep conditional orders in another. */
export interface Book {
  readonly context: Context;
  isOrderId(orderId: string): boolean;
  orders(accountId: string, options?: OrdersOptions): List<Order>;
  find(orderId: string, call: VenueCall): Promise<Order | undefined>;
  cancel(accountId: string, orderId: string, options?: CallOptions): Promise<Cancellation>;
  replacementOf?(replaced: Order, call: VenueCall, workingAt?: number): Promise<string | undefined>;
}

export interface BookedOrder {
  readonly book: Book;
  readonly order: Order;
}

export async function readBook(
  book: Book,
  status: "open" | "all",
  { accountId, signal }: VenueCall,
): Promise<BookedOrder[]> {
  return (await book.orders(accountId, { status, signal }).all()).map((order) => ({ book, order }));
}

/** Two books can have ids of one form. The first is asked at once, so that no read can hold up a plain cancellation. */
export async function cancelIn(
  books: readonly [Book, ...Book[]],
  orderId: string,
  call: VenueCall,
): Promise<Cancellation> {
  const [first = books[0], ...others] = books.filter((book) => typeof orderId === "string" && book.isOrderId(orderId));
  const cancel = (book: Book): Promise<Cancellation> => book.cancel(call.accountId, orderId, { signal: call.signal });
  try {
    return await cancel(first);
  } catch (error) {
    if (isBrokerError(error, "not_found", "rejected", "order_rejected"))
      for (const book of others) {
        const found = await book.find(orderId, call);
        if (found && isOpen(found)) return cancel(book);
      }
    throw error;
  }
}
