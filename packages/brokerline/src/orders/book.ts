import type { Context } from "../core/context.js";
import type { CallOptions, OrdersOptions } from "../model/options.js";
import type { Cancellation, Order } from "../model/order.js";
import type { List } from "../paging/list.js";
import type { VenueCall } from "./venue.js";

/** One of a broker's lists of orders, with this client's own writes in it. Some keep conditional orders in another. */
export interface Book {
  readonly context: Context;
  isOrderId(orderId: string): boolean;
  orders(accountId: string, options?: OrdersOptions): List<Order>;
  find(orderId: string, call: VenueCall): Promise<Order | undefined>;
  cancel(accountId: string, orderId: string, options?: CallOptions): Promise<Cancellation>;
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
