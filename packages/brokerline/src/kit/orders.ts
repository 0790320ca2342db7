import type { Capabilities, Verbs } from "../client/broker.js";
import { type OrderVerb, orderVerbs } from "../client/order-verbs.js";
import { BrokerError } from "../core/errors.js";
import type { Position } from "../model/account.js";
import type { OrderEvent } from "../model/events.js";
import type { Oco, OcoResult } from "../model/groups.js";
import type { OrdersOptions } from "../model/options.js";
import type { Order, OrderKind, OrderPreview } from "../model/order.js";
import type { Book } from "../orders/book.js";
import type { OrderChanges } from "../orders/changes.js";
import type { AnyOrder, CheckedOrder } from "../orders/check.js";
import type { ClosingVenue } from "../orders/closing/close.js";
import type { Describing } from "../orders/description.js";
import { type DeskParts, OrderDesk } from "../orders/desk.js";
import { type BracketVenue, brackets } from "../orders/groups/bracket.js";
import { ocoPairs } from "../orders/groups/oco.js";
import type { GroupVenue } from "../orders/groups/send.js";
import { type SpreadVenue, spreads } from "../orders/groups/spread.js";
import type { GroupVerbs } from "../orders/groups/verbs.js";
import { refuseRange, statusFilter } from "../orders/status.js";
import type { Draft, Prepared, Receipt, ResolvedInstrument } from "../orders/venue.js";
import { type List, listOf } from "../paging/list.js";
import { openStream, type Subscription } from "../stream/subscription.js";
import { checkPlain } from "./options.js";

/** The account that an order is for. Pass `signal` to every request: it carries the write's deadline and its key. */
export interface OrderCall {
  readonly accountId: string;
  readonly signal: AbortSignal | undefined;
  /** In `prepare`: the order stands for one leg of a spread, so what is asked of a whole order does not hold for it. */
  readonly isLeg?: boolean;
}

/**
 * How a broker takes orders, as a plain object. `Body` is an order in its own form, and `Extra` the fields that only it
 * has. A method that writes sends one request and reads the answer, and does nothing after that which can fail.
 */
export interface OrderAdapter<Body, Raw = unknown, Extra = never> {
  /** The whole of a real order id. It must refuse any id with a special meaning, such as "all orders". */
  readonly orderId: RegExp;
  /** The whole of a `clientOrderId`, where the capabilities say that orders carry one. */
  readonly clientOrderId?: RegExp;
  /** The keys that `extra` may have. */
  readonly extraFields?: readonly string[];
  /** A changed order keeps its id. */
  readonly changesInPlace?: boolean;
  /** Read an order back after writing it, for a broker that acknowledges first and rejects later. */
  readonly readsBack?: boolean;

  /** Resolves the instrument and builds the `ticket`, with no write. `replacing` is the order that a change is for. */
  prepare(order: CheckedOrder<Extra>, call: OrderCall, replacing?: Order<Raw>): Promise<Prepared<Body>>;
  preview?(ticket: Body, call: OrderCall): Promise<OrderPreview>;
  place(ticket: Body, call: OrderCall): Promise<Receipt>;
  /** `changes` is what the caller named. The receipt has a new id where the broker replaces the order. */
  modify?(current: Order<Raw>, ticket: Body, call: OrderCall, changes: OrderChanges<Extra>): Promise<Receipt>;
  /** Returns the broker's reply. */
  cancel?(orderId: string, call: OrderCall): Promise<unknown>;
  /** Without a range, every working order and today's finished ones. With one, the orders entered in it. */
  list(call: OrderCall, range: Pick<OrdersOptions, "from" | "to">): Promise<readonly Order<Raw>[]>;
  /** One order, whenever it was entered. Default: it is looked for in `list`. */
  find?(orderId: string, call: OrderCall): Promise<Order<Raw> | undefined>;
  /** At least every order entered since then, for the search after a lost reply. Default: `list`, with no range. */
  recent?(since: Date, call: OrderCall): Promise<readonly Order<Raw>[]>;
  /** The orders that carry a client id, whenever they were entered. The search after a lost reply then uses it. */
  byClientId?(clientOrderId: string, call: OrderCall): Promise<readonly Order<Raw>[]>;
  /** The id of the order that took the place of one that was replaced elsewhere, where its record does not tell. */
  replacementOf?(replaced: Order<Raw>, call: OrderCall): Promise<string | undefined>;
  /** Lets `waitForOrder` answer sooner and read less. Leave it out where a socket of ours would push another program's out. */
  events?(accountId: string): Subscription<OrderEvent>;

  /** The account's positions, for `closePosition` and for an order's `intent`. */
  positions?(call: OrderCall): Promise<readonly Position[]>;
  /** Whether the broker must be told if this order opens or closes. Where the caller did not say, `prepare` is then called again, with `intent`. */
  takesIntent?(order: CheckedOrder<Extra>, instrument: ResolvedInstrument): boolean;
  readonly closing?: ClosingVenue<Extra, Body, unknown>;
  /** From `kit.otherBook`. Their orders can be read, awaited and cancelled by id, and count when a position is closed. */
  readonly otherBooks?: readonly OtherBook<unknown, Extra>[];

  /** Each of these is only for a group that the broker holds itself. */
  readonly brackets?: BracketVenue<Extra, Body, Raw>;
  readonly ocoPairs?: GroupVenue<Extra, Body, Raw>;
  readonly spreads?: SpreadVenue<Extra, Body>;
}

export interface Orders<Verb extends keyof Verbs, Body, Raw, Extra, Kind extends OrderKind = never> {
  /** The order verbs that the capabilities list, and `describe`, to be spread into the client. */
  readonly verbs: Pick<Verbs<{ order: Raw; orderExtra: Extra }, Kind>, Verb & (OrderVerb | "previewOrder")> &
    Describing<Extra>;
  /** Checks, resolves and guards an order without sending it, for a write verb that only this broker has. */
  draft(order: AnyOrder<Extra>, call: OrderCall): Promise<Draft<Extra, Body>>;
}

type Rules = Pick<Capabilities, "orderTypes" | "timesInForce"> &
  Partial<Pick<Capabilities, "orderKinds" | "clientOrderIds" | "historyDays">>;
type Reader<Raw> = (accountId: string, options?: OrdersOptions) => List<Order<Raw>>;

/** The verbs of a further book, for the client to offer under its own names. */
export interface OtherBook<Raw = unknown, Extra = never>
  extends Pick<Verbs<{ orderExtra: Extra }>, "placeOrder" | "modifyOrder"> {
  readonly orders: Reader<Raw>;
  /** @internal */
  readonly book: Book;
  /** @internal */
  readonly ocoPairs: GroupVerbs<Oco<Extra, OrderKind>, OcoResult> | undefined;
}

function checkAdapter(
  broker: string,
  { verbs, clientOrderIds }: Capabilities,
  adapter: object,
  hasOtherPairs: boolean,
): void {
  const needs = {
    preview: verbs.includes("previewOrder"),
    modify: verbs.includes("modifyOrder"),
    cancel: verbs.includes("cancelOrder"),
    brackets: verbs.includes("placeBracket"),
    ocoPairs: verbs.includes("placeOco") && !hasOtherPairs,
    spreads: verbs.includes("placeSpread"),
    clientOrderId: clientOrderIds !== "none",
  };
  const [odd] = Object.entries(needs).find(([member, isNeeded]) => member in adapter !== isNeeded) ?? [];
  if (odd) throw new BrokerError("invalid_config", `${broker}: its capabilities and its orders disagree about ${odd}`);
}

/** A pattern that matched part of an id would let `1,all` through, and one with the `g` flag every second id. */
function anchored({ source, flags }: RegExp): RegExp {
  return new RegExp(`^(?:${source.replace(/^\^|(?<!\\)\$$/g, "")})$`, flags.replace(/[gmy]/g, ""));
}

/** An adapter's desk, and its reading of the book. */
export function deskOf<Body, Raw, Extra>(
  parts: DeskParts,
  rules: Rules,
  adapter: OrderAdapter<Body, Raw, Extra>,
): { desk: OrderDesk<Extra, Body, Raw>; orders: Reader<Raw> } {
  const { clientOrderId: pattern } = adapter;
  const desk = new OrderDesk<Extra, Body, Raw>(parts, {
    recent: (_since, call) => adapter.list(call, {}),
    find: async (orderId, call) => (await adapter.list(call, {})).find(({ id }) => id === orderId),
    ...adapter,
    orderId: anchored(adapter.orderId),
    types: rules.orderTypes,
    timesInForce: rules.timesInForce,
    kinds: rules.orderKinds,
    clientIds: pattern && { pattern: anchored(pattern), unique: rules.clientOrderIds === "unique" },
  });
  const orders: Reader<Raw> = (accountId, options = {}) =>
    listOf(async () => {
      if (!rules.historyDays || rules.historyDays.orders === 0) refuseRange(parts.context.broker, options);
      const [isWanted, { from, to, signal }] = [statusFilter(options), options];
      return (await adapter.list({ accountId, signal }, { from, to })).filter(isWanted);
    });
  return { desk, orders };
}

export function ordersOf<Verb extends keyof Verbs, Body, Raw, Extra, Kind extends OrderKind>(
  parts: DeskParts,
  capabilities: Capabilities<Verb>,
  adapter: OrderAdapter<Body, Raw, Extra>,
): Orders<Verb, Body, Raw, Extra, Kind> {
  const { context } = parts;
  const { broker } = context;
  checkPlain(broker, "orders", adapter);
  const otherPairs = adapter.otherBooks?.find((other) => other.ocoPairs)?.ocoPairs;
  checkAdapter(broker, capabilities, adapter, otherPairs !== undefined);
  const { positions, events, preview, otherBooks = [] } = adapter;
  const { desk, orders } = deskOf(parts, capabilities, adapter);
  const shared = orderVerbs(desk, {
    capabilities,
    orders,
    otherBooks: otherBooks.map(({ book }) => book),
    positions: positions && ((accountId, options) => listOf(() => positions({ accountId, signal: options?.signal }))),
    streamOrders: events && ((accountId, options) => openStream(context, events(accountId), options)),
    closing: adapter.closing,
    brackets: adapter.brackets && brackets(desk, adapter.brackets),
    ocoPairs: adapter.ocoPairs ? ocoPairs(desk, adapter.ocoPairs) : otherPairs,
    spreads: adapter.spreads && spreads(desk, adapter.spreads),
  });
  const previewOrder: Verbs<{ orderExtra: Extra }, OrderKind>["previewOrder"] | undefined =
    preview &&
    (async (accountId, order, options) => {
      const call = { accountId, signal: options?.signal };
      return preview((await desk.draft(order, call)).ticket, call);
    });
  const verbs: object = { ...shared, ...(previewOrder && { previewOrder }) };
  return {
    verbs: verbs as Orders<Verb, Body, Raw, Extra, Kind>["verbs"],
    draft: (order, call) => desk.draft(order, call),
  };
}
