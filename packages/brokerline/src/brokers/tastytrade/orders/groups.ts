import {
  type Drafts,
  invalidOrder,
  type LegReceipt,
  multiply,
  type OrderAdapter,
  type SpreadPlan,
} from "../../../kit/index.js";
import { pathOf } from "../replies.js";
import type { Schemas, TastytradeKit } from "../types.js";
import type { OrderBook } from "./book.js";
import { isTrigger, type OrderRow } from "./mapping.js";
import { dryRun, place, receiptOf, toPreview } from "./placing.js";
import type { TastytradeOrderExtra, Ticket } from "./ticket.js";

type Adapter = Required<OrderAdapter<Ticket, OrderRow, TastytradeOrderExtra>>;
type Group = Drafts<TastytradeOrderExtra, Ticket>;
type Complex = Schemas["NewComplexOrder"];

/** tastytrade can restate the rest of an action, but never its side. */
const isPurchase = ({ legs }: OrderRow | Ticket["body"]): boolean | undefined => legs?.[0]?.action?.startsWith("Buy");

/** Each draft's order. Nothing promises that a reply keeps the order of the request, so they go by their terms. */
function partsOf(complex: Schemas["ComplexOrder"] | undefined, drafts: Group): (OrderRow | undefined)[] {
  const trigger = complex?.["trigger-order"];
  const left = [...(complex?.orders ?? [])];
  return drafts.map(({ ticket: { body } }, index) => {
    if (trigger && index === 0) return trigger;
    const fits = (row: OrderRow): boolean =>
      row["order-type"] === body["order-type"] &&
      (["price", "stop-trigger"] as const).every((key) => Number(row[key] ?? 0) === Number(body[key] ?? 0)) &&
      row.legs?.[0]?.symbol === body.legs[0]?.symbol &&
      isPurchase(row) === isPurchase(body);
    const at = left.findIndex(fits);
    return at < 0 ? undefined : left.splice(at, 1)[0];
  });
}

function complexOrders(kit: TastytradeKit, book: OrderBook, bodyOf: (drafts: Group) => Complex): Adapter["ocoPairs"] {
  return {
    async preview(drafts, { accountId, signal }) {
      const reply = await kit.call("dryRunComplexOrder", { path: pathOf(accountId), body: bodyOf(drafts), signal });
      return toPreview(reply?.data, drafts[0].ticket.value);
    },
    async place(drafts, { accountId, signal }) {
      const reply = await kit.call("placeComplexOrder", { path: pathOf(accountId), body: bodyOf(drafts), signal });
      const [first, ...others] = partsOf(reply?.data?.["complex-order"], drafts);
      return [receiptOf(book, first, reply?.data), ...others.map((row) => row && receiptOf(book, row))];
    },
    async legsOf({ raw }, drafts, call): Promise<(LegReceipt | undefined)[]> {
      const id = raw["complex-order-id"];
      const rows = id === undefined ? [raw] : partsOf(await book.complexOrder(id, call), drafts);
      return rows.map((row) => row && receiptOf(book, row));
    },
    isFirst: ({ raw }) => raw["complex-order-id"] !== undefined,
  };
}

export const ocoPairs = (kit: TastytradeKit, book: OrderBook): Adapter["ocoPairs"] =>
  complexOrders(kit, book, (drafts) => ({ type: "OCO", orders: drafts.map(({ ticket }) => ticket.body) }));

export const brackets = (kit: TastytradeKit, book: OrderBook): Adapter["brackets"] => ({
  ...complexOrders(kit, book, ([entry, ...exits]) => ({
    type: exits.length > 1 ? "OTOCO" : "OTO",
    "trigger-order": entry.ticket.body,
    orders: exits.map(({ ticket }) => ticket.body),
  })),
  isFirst: ({ raw }) => isTrigger(raw),
  // A stop works in regular hours only.
  adaptExit: (exit) =>
    exit.type === "stop" ? { ...exit, extendedHours: undefined, extra: { ...exit.extra, overnight: undefined } } : exit,
});

function spreadTicket({ legs, quantity, price, timeInForce }: SpreadPlan<TastytradeOrderExtra, Ticket>): Ticket {
  if (price === "market")
    throw invalidOrder("tastytrade takes a spread only with a price: give { debit } or { credit }");
  const net = price.debit ?? price.credit;
  const { multiplier, body: first } = (legs.find(({ ticket }) => ticket.multiplier !== "1") ?? legs[0]).ticket;
  const body: Ticket["body"] = {
    ...first,
    "order-type": "Limit",
    "time-in-force": timeInForce === "gtc" ? "GTC" : first["time-in-force"],
    price: net,
    "price-effect": price.debit === undefined ? "Credit" : "Debit",
    legs: legs.flatMap(({ ticket }) => ticket.body.legs),
  };
  return { body, multiplier, value: multiplier && multiply(multiply(quantity, net), multiplier) };
}

export const spreads = (kit: TastytradeKit, book: OrderBook): Adapter["spreads"] => ({
  check: (plan) => void spreadTicket(plan),
  preview: (plan, call) => dryRun(kit, spreadTicket(plan), call),
  place: (plan, call) => place(kit, book, spreadTicket(plan), call),
});
