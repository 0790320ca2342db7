import { type Decimal, toNumber } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { type CheckedOrder, invalidOrder, type OrderRules } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import type { Listing } from "../market/instruments.js";
import type { IbkrAnswers } from "./questions.js";

export type OrderBody = Schemas["SingleOrderSubmissionRequest"];

const PASSED_FIELDS = [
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
  /** @deprecated In a new order, give `extendedHours`. A change can still turn it on or off with this. */
  outsideRTH?: OrderBody["outsideRTH"];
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
  extraFields: [...PASSED_FIELDS, "outsideRTH", "answers"],
};

type Checked = CheckedOrder<IbkrOrderExtra>;

const TYPES = { market: "MKT", limit: "LMT", stop: "STP", stop_limit: "STOP_LIMIT", trailing_stop: "TRAIL" } as const;
const TAKES_CASH: readonly Listing["assetClass"][] = ["stock", "forex", "crypto"];

const numberOf = (value: Decimal | undefined): number | undefined =>
  value === undefined ? undefined : toNumber(value);

/** Without a price, IBKR starts a trail from the market's. So a change that keeps the trail keeps the stop that it has reached. */
function reachedStop({ trail }: Checked, current: Order | undefined): Decimal | undefined {
  const isKept = trail && trail.amount === current?.trail?.amount && trail.percent === current?.trail?.percent;
  return isKept ? current?.stopPrice : undefined;
}

/** It names each of its fields, so that a change keeps none from the type that the order had before. */
function pricingOf(order: Checked, replacing: Order | undefined): Omit<OrderBody, "side"> {
  const { type, auction, trail } = order;
  const [limit, stop] = [order.limitPrice, order.stopPrice ?? reachedStop(order, replacing)].map(numberOf);
  return {
    orderType: auction === "close" ? (type === "limit" ? "LOC" : "MOC") : TYPES[type],
    tif: auction === "open" ? "OPG" : (order.timeInForce.toUpperCase() as OrderBody["tif"]),
    // A plain stop has its trigger in `price`.
    price: limit ?? stop,
    auxPrice: limit === undefined ? undefined : stop,
    trailingAmt: numberOf(trail?.amount ?? trail?.percent),
    trailingType: trail && (trail.amount === undefined ? "%" : "amt"),
  };
}

function check({ amount, extendedHours, extra }: Checked, { assetClass }: Listing): void {
  if (amount !== undefined && !TAKES_CASH.includes(assetClass))
    throw invalidOrder("IBKR takes an amount of cash only for shares, currencies and crypto: give a quantity");
  if ((extendedHours ?? extra?.outsideRTH) !== (extra?.outsideRTH ?? extendedHours))
    throw invalidOrder("extendedHours and extra.outsideRTH contradict each other");
}

export interface TicketFacts {
  readonly accountId: string;
  readonly listing: Listing;
  /** What the order does not name: the client's own fields, and what a change carries over. */
  readonly kept: Partial<OrderBody>;
  readonly replacing: Order | undefined;
}

export function toTicket(order: Checked, { accountId, listing, kept, replacing }: TicketFacts): Ticket {
  if (!replacing) check(order, listing);
  const { answers, ...extra } = order.extra ?? {};
  // Crypto needs its exchange named. Beside `conid`, IBKR would ignore that and route the order itself.
  const conidex = listing.assetClass === "crypto" ? `${listing.id}@${listing.exchange ?? "PAXOS"}` : kept.conidex;
  const body: OrderBody = {
    ...kept,
    outsideRTH: order.extendedHours ?? kept.outsideRTH,
    ...Object.fromEntries(Object.entries(extra).filter(([, value]) => value !== undefined)),
    acctId: accountId,
    conid: conidex === undefined ? Number(listing.id) : undefined,
    conidex,
    cOID: order.clientOrderId,
    side: order.side === "buy" ? "BUY" : "SELL",
    quantity: order.amount === undefined ? toNumber(order.quantity) : undefined,
    cashQty: numberOf(order.amount),
    ...pricingOf(order, replacing),
  };
  return { body, listing, answers };
}
