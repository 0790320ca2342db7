import {
  DAY,
  dayIn,
  isOpen,
  isWithin,
  list,
  type Order,
  type OrderCall,
  pages,
  type RangeOptions,
  resolveRange,
  rowsOf,
  startOfDay,
  toDate,
} from "../../../kit/index.js";
import { unlessNotFound } from "../errors.js";
import { MARKET_ZONE } from "../symbols.js";
import type { AlpacaKit, OrderRow } from "../types.js";
import { isSpread, withNested } from "./mapping.js";

const PAGE_SIZE = 500;
/** Alpaca cancels an order after 90 days. */
const LONGEST_LIFE_MS = 91 * DAY;
/** Alpaca filters by the time at which it passed an order on, which can be a long weekend after it was entered. */
const QUEUED_MS = 5 * DAY;

interface Query {
  readonly status: "open" | "all";
  readonly nested: boolean;
  readonly after?: string;
  readonly until?: string;
}

const rowsIn = (row: OrderRow): OrderRow[] => [row, ...(row.legs ?? [])];
const isComplex = (row: OrderRow): boolean => (row.order_class || "simple") !== "simple";
const submittedAt = (row: OrderRow): number => Number(toDate(row.submitted_at ?? row.created_at));
const iso = (time: number): string => new Date(time).toISOString();
const oldestFirst = (orders: Order<OrderRow>[]): Order<OrderRow>[] =>
  orders.sort((a, b) => Number(a.createdAt) - Number(b.createdAt));

/** Reads from the newest order back, until `isEnough` has seen a page that will do. */
function readBack(
  kit: AlpacaKit,
  { status, nested, ...times }: Query,
  signal: AbortSignal | undefined,
  isEnough?: (page: readonly OrderRow[]) => boolean,
): Promise<OrderRow[]> {
  return list(() =>
    pages<OrderRow>({
      what: "orders",
      key: ({ id }) => id,
      async read({ cursor }) {
        // Alpaca takes an order's id or a time as the bound, never both.
        const query = { status, nested, limit: PAGE_SIZE, ...(cursor ? { before_order_id: cursor } : times) };
        const rows = rowsOf(await kit.call("listOrders", { query, signal }), "orders");
        // Nested orders may count towards the limit.
        const isLast = isEnough?.(rows) || rows.flatMap(rowsIn).length < PAGE_SIZE;
        return { rows, next: isLast ? undefined : rows.at(-1)?.id };
      },
    }),
  ).all();
}

const reaches = (page: readonly OrderRow[], time: number): boolean => page.some((row) => submittedAt(row) < time);

/** Crosses off the ids that a page shows, and says whether none is left. */
function showsLast(page: readonly OrderRow[], missing: Set<string | undefined>): boolean {
  for (const { id } of page.flatMap(rowsIn)) missing.delete(id);
  return missing.size === 0;
}

/**
 * Alpaca's list of open orders never has a stop-loss that is held, and when nested it has no exit of an entry that has
 * filled. So it is read flat, and the list of all orders is read back until each group in it has been seen whole.
 */
async function currentBook(kit: AlpacaKit, { accountId, signal }: OrderCall): Promise<Order<OrderRow>[]> {
  const today = +startOfDay(dayIn(kit.clock.now(), MARKET_ZONE), MARKET_ZONE);
  const open = await readBack(kit, { status: "open", nested: false }, signal);
  const missing = new Set(open.filter(isComplex).map(({ id }) => id));
  const all = await readBack(
    kit,
    { status: "all", nested: true },
    signal,
    (page) => showsLast(page, missing) && reaches(page, today),
  );
  const seen = new Set(all.flatMap(rowsIn).map(({ id }) => id));
  const orders = [...all, ...open.filter(({ id }) => !seen.has(id))]
    .reverse()
    .flatMap((row) => withNested(accountId, row));
  return oldestFirst(orders.filter((order) => isOpen(order) || !(Number(order.updatedAt) < today)));
}

export async function ordersSince(
  kit: AlpacaKit,
  since: Date,
  { accountId, signal }: OrderCall,
  to?: Date,
): Promise<Order<OrderRow>[]> {
  const times = { after: iso(+since - 1000), ...(to && { until: iso(+to + QUEUED_MS) }) };
  const rows = await readBack(kit, { status: "all", nested: true, ...times }, signal, (page) =>
    reaches(page, +since - 1000),
  );
  return oldestFirst(rows.reverse().flatMap((row) => withNested(accountId, row)));
}

export async function listOrders(kit: AlpacaKit, call: OrderCall, given: RangeOptions): Promise<Order<OrderRow>[]> {
  if (given.from === undefined && given.to === undefined) return currentBook(kit, call);
  const { from, to } = resolveRange(given, kit.clock.now(), 30 * DAY);
  const range = { from, to: given.to ?? new Date(+to + DAY) };
  return (await ordersSince(kit, from, call, given.to)).filter(
    ({ createdAt }) => !createdAt || isWithin(createdAt, range),
  );
}

export async function findOrder(
  kit: AlpacaKit,
  order_id: string,
  { accountId, signal }: OrderCall,
): Promise<Order<OrderRow> | undefined> {
  const row = await kit.call("getOrder", { path: { order_id }, query: { nested: true }, signal }).catch(unlessNotFound);
  return row && withNested(accountId, row)[0];
}

export async function ordersNamed(
  kit: AlpacaKit,
  client_order_id: string,
  call: OrderCall,
): Promise<Order<OrderRow>[]> {
  const row = await kit
    .call("getOrderByClientOrderId", { query: { client_order_id }, signal: call.signal })
    .catch(unlessNotFound);
  if (!row) return [];
  // This call cannot be asked to nest.
  return isComplex(row) && !row.legs
    ? [(await findOrder(kit, row.id, call)) ?? []].flat()
    : withNested(call.accountId, row);
}

/** For those of these trades that were legs: the id of the spread, by the id of the leg. `trades` are oldest first. */
export async function spreadsOf(
  kit: AlpacaKit,
  trades: readonly { orderId?: string | undefined; time: Date }[],
  signal?: AbortSignal,
): Promise<Map<string | undefined, string>> {
  const [first, last] = [trades[0], trades.at(-1)];
  if (!first || !last) return new Map();
  const missing = new Set(trades.map(({ orderId }) => orderId));
  const query = { status: "all", nested: true, until: iso(+last.time + DAY) } as const;
  const rows = await readBack(
    kit,
    query,
    signal,
    (page) => showsLast(page, missing) || reaches(page, +first.time - LONGEST_LIFE_MS),
  );
  return new Map(rows.filter(isSpread).flatMap(({ id, legs }) => (legs ?? []).map((leg) => [leg.id, id] as const)));
}
