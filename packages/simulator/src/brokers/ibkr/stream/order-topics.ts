import { isWorking, type Order } from "../../../kit/index.js";
import { changedFields } from "../../../kit/internal.js";
import { liveOrders, passesFilters } from "../orders/reads.js";
import { liveOrderRow } from "../orders/rows.js";
import { type Command, type Topics, textList } from "./topic.js";

/** The first row of an order is whole; later ones hold its id and what changed. */
function streamOrders({ ibkr: { kit, session }, connection, args }: Command): void {
  const filters = textList(args.filters);
  const sent = new Map<string, Record<string, unknown>>();
  const rowFor = (order: Order, overrides?: object): object => {
    const row: Record<string, unknown> = { ...liveOrderRow(kit, order), ...overrides };
    const changes = changedFields(sent.get(order.id) ?? {}, row);
    if (isWorking(order)) sent.set(order.id, row);
    else sent.delete(order.id);
    return { acct: row.acct, orderId: row.orderId, ...changes };
  };
  const stop = kit.orders.events.add(({ type, order }) => {
    if (session.brokerage?.memory.has("order stream muted") || !passesFilters(order, filters)) return;
    // A healthy order is first reported as inactive.
    if (type === "accepted") connection.send({ topic: "sor", args: [rowFor(order, { status: "Inactive" })] });
    connection.send({ topic: "sor", args: [rowFor(order)] });
  });
  connection.subscribe("sor", stop);
  const present = liveOrders(kit).filter((order) => passesFilters(order, filters));
  if (present.length > 0) connection.send({ topic: "sor", args: present.map((order) => rowFor(order)) });
}

/** A new execution comes twice, the second time with its commission. */
function streamTrades({ ibkr: { kit, trades }, connection, args }: Command): void {
  const stop = kit.orders.events.add((event) => {
    if (event.type !== "execution") return;
    const row = trades.row(event.execution);
    connection.send({ topic: "str", args: [{ ...row, commission: undefined }] });
    connection.send({ topic: "str", args: [row] });
  });
  connection.subscribe("str", stop);
  const replayed = args.realtimeUpdatesOnly === true ? [] : trades.recent(args.days);
  if (replayed.length > 0) connection.send({ topic: "str", args: replayed });
}

export const ORDER_TOPICS: Topics = {
  sor: streamOrders,
  uor: ({ connection }) => connection.unsubscribe("sor"),
  str: streamTrades,
  utr: ({ connection }) => connection.unsubscribe("str"),
};
