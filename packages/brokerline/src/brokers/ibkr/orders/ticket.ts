import { toNumber } from "../../../model/decimal.js";
import type { CheckedOrder, OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import type { Listing } from "../market/instruments.js";
import type { IbkrAnswers } from "./questions.js";

export type OrderBody = Schemas["SingleOrderSubmissionRequest"];

const PASSED_FIELDS = [
  "outsideRTH",
  "allOrNone",
  "useAdaptive",
  "listingExchange",
  "strategy",
  "strategyParameters",
  "manualIndicator",
  "extOperator",
  "taxOptimizerId",
  "referrer",
] as const;

/** Fields of IBKR's own ticket, and answers to this order's questions in place of the client's. */
export interface IbkrOrderExtra extends Pick<OrderBody, (typeof PASSED_FIELDS)[number]> {
  answers?: IbkrAnswers;
}

export interface Ticket {
  readonly body: OrderBody;
  readonly listing: Listing;
  readonly answers: IbkrAnswers | undefined;
}

export const RULES: OrderRules = {
  types: definition.capabilities.orderTypes,
  timesInForce: definition.capabilities.timesInForce,
  kinds: definition.capabilities.orderKinds,
  // Cancelling -1 cancels every open order.
  orderId: /^[1-9]\d{0,18}$/,
  clientIds: { pattern: /^[\x20-\x7e]{1,64}$/, unique: true },
  extraFields: [...PASSED_FIELDS, "answers"],
};

const TYPES = { market: "MKT", limit: "LMT", stop: "STP", stop_limit: "STOP_LIMIT" } as const;

/** `kept` holds what the order does not name: the client's own fields, and what a change carries over. */
export function toTicket(
  order: CheckedOrder<IbkrOrderExtra>,
  accountId: string,
  listing: Listing,
  kept?: Partial<OrderBody>,
): Ticket {
  const { answers, ...extra } = order.extra ?? {};
  const [limit, stop] = [order.limitPrice, order.stopPrice].map((price) =>
    price === undefined ? undefined : toNumber(price),
  );
  // Crypto needs its exchange named. Beside `conid`, IBKR would ignore that and route the order itself.
  const conidex = listing.assetClass === "crypto" ? `${listing.id}@${listing.exchange ?? "PAXOS"}` : kept?.conidex;
  const body: OrderBody = {
    ...kept,
    ...Object.fromEntries(Object.entries(extra).filter(([, value]) => value !== undefined)),
    acctId: accountId,
    conid: conidex === undefined ? Number(listing.id) : undefined,
    conidex,
    cOID: order.clientOrderId,
    orderType: TYPES[order.type as keyof typeof TYPES],
    side: order.side === "buy" ? "BUY" : "SELL",
    tif: order.timeInForce.toUpperCase() as OrderBody["tif"],
    quantity: toNumber(order.quantity),
    // A plain stop has its trigger in `price`.
    price: limit ?? stop,
    auxPrice: limit === undefined ? undefined : stop,
  };
  return { body, listing, answers };
}
