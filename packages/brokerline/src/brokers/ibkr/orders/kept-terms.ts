import { BrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import type { Schemas } from "../api.js";
import { isChild, type OrderRow } from "./mapping.js";
import type { IbkrOrderExtra, OrderBody } from "./ticket.js";

/** A record comes from the book or from the order's status, and keeps the fields of its source. */
type Shown = OrderRow &
  Pick<Schemas["OrderStatus"], "all_or_none" | "child_order_type" | "order_description" | "use_price_mgmt_algo">;

/** The words in which IBKR describes the terms that a change sends again. */
const PLAIN_WORDS =
  /^(buy|sell|bought|sold|limit|lmt|market|mkt|stop|stp|trail|trailing|moc|loc|on|close|marketonclose|limitonclose|trailing_stop|day|gtc|ioc|opg|gtd|ovt|ond|fill|outside|rth|call|put|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/;
const ALL_OR_NONE = /\b(aon|all[ -]or[ -]none)\b/;

const wordsOf = (text: string): string[] => text.split(/[\s,()]+/).filter((word) => /^[a-z][^\d]*$/.test(word));

/** An order's description without the name of its contract. */
function termsText(raw: Shown): string {
  const name = new Set(wordsOf([raw.ticker, raw.description1, raw.description2].join(" ").toLowerCase()));
  const words = wordsOf((raw.order_description ?? raw.orderDesc ?? "").toLowerCase());
  return words.filter((word) => !name.has(word)).join(" ");
}

function cannotKeep({ id }: Order, what: string): BrokerError {
  return new BrokerError("order_invalid", `Order ${id} has ${what}, which a change would drop`, {
    broker: "ibkr",
    nextStep: "Change it where it was entered, or cancel it and place a new order. Nothing was sent.",
  });
}

/** A bracket's exit names its entry by the entry's client id, which only the book shows. */
async function parentOf(order: Order<Shown>, readBook: () => Promise<Order<OrderRow>[]>): Promise<string | undefined> {
  if (order.parentId === undefined && !isChild(order.raw)) return undefined;
  const clientId = (await readBook()).find(({ id }) => id === order.parentId)?.clientOrderId;
  if (clientId === undefined) throw cannotKeep(order, "a link to another order");
  return clientId;
}

/** What a change must send again, of an order that this client did not place. It is refused where that is not known. */
export async function shownTerms(
  order: Order<Shown>,
  extra: IbkrOrderExtra | undefined,
  readBook: () => Promise<Order<OrderRow>[]>,
): Promise<Partial<OrderBody>> {
  const { raw } = order;
  if (raw.secType === "BAG" || raw.conidex?.includes(";")) throw cannotKeep(order, "several legs");
  if (raw.use_price_mgmt_algo) throw cannotKeep(order, "the price management algorithm");
  const text = termsText(raw);
  const unknown = wordsOf(text.replace(ALL_OR_NONE, "")).filter((word) => !PLAIN_WORDS.test(word));
  // IBKR shows that an order has an algorithm, and not its settings.
  if (unknown.length > 0 && extra?.strategy === undefined && extra?.useAdaptive === undefined) {
    throw cannotKeep(order, `terms that IBKR shows only as ${JSON.stringify(unknown.join(" "))}`);
  }
  // Only the book tells of a size in cash, which a change would send as a quantity. It is slow, so whole shares skip it.
  const mayBeCash = ["CASH", "CRYPTO"].includes(raw.secType ?? "") || !/^[1-9]\d*$/.test(order.quantity);
  const listed = mayBeCash ? (await readBook()).find(({ id }) => id === order.id) : undefined;
  if (listed?.amount !== undefined) throw cannotKeep(order, "a size in cash");
  const isRouted = ["STK", "OPT"].includes(raw.secType ?? "") && /@(?!SMART$)/.test(raw.conidex ?? "");
  return {
    outsideRTH: raw.outsideRTH ?? (text.includes("outside") || undefined),
    allOrNone: raw.all_or_none || ALL_OR_NONE.test(text) || undefined,
    conidex: isRouted ? raw.conidex : undefined,
    isSingleGroup: (order.groupId !== undefined && order.parentId === undefined) || undefined,
    parentId: await parentOf(order, readBook),
  };
}
