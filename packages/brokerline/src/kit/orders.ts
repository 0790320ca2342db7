import type { Capabilities, Verbs } from "../client/broker.js";
import { BrokerError } from "../core/errors.js";
import type { OrdersOptions } from "../model/options.js";
import type { Order, OrderPreview, OrderRequest } from "../model/order.js";
import type { OrderChanges } from "../orders/changes.js";
import type { CheckedOrder } from "../orders/check.js";
import type { Describing } from "../orders/description.js";
import { type DeskParts, OrderDesk } from "../orders/desk.js";
import { refuseRange, statusFilter } from "../orders/status.js";
import type { Draft, Prepared, Receipt } from "../orders/venue.js";
import { listOf } from "../paging/list.js";
import { checkPlain } from "./options.js";

/** The account that an order is for. Pass `signal` to every request: it carries the write's deadline and its key. */
export interface OrderCall {
  readonly accountId: string;
  readonly signal: AbortSignal | undefined;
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
}

type OrderVerb = "orders" | "previewOrder" | "placeOrder" | "modifyOrder" | "cancelOrder";

export interface Orders<Verb extends keyof Verbs, Body, Raw, Extra> {
  /** The order verbs that the capabilities list, and `describe`, to be spread into the client. */
  readonly verbs: Pick<Verbs<{ order: Raw; orderExtra: Extra }>, Verb & OrderVerb> & Describing<Extra>;
  /** Checks, resolves and guards an order without sending it, for a write verb that only this broker has. */
  draft(order: OrderRequest<Extra>, call: OrderCall): Promise<Draft<Extra, Body>>;
}

function checkAdapter(broker: string, { verbs, clientOrderIds }: Capabilities, adapter: object): void {
  const needs = {
    preview: verbs.includes("previewOrder"),
    modify: verbs.includes("modifyOrder"),
    cancel: verbs.includes("cancelOrder"),
    clientOrderId: clientOrderIds !== "none",
  };
  const [odd] = Object.entries(needs).find(([member, isNeeded]) => member in adapter !== isNeeded) ?? [];
  if (odd) throw new BrokerError("invalid_config", `${broker}: its capabilities and its orders disagree about ${odd}`);
}

/** A pattern that matched part of an id would let `1,all` through, and one with the `g` flag every second id. */
function anchored({ source, flags }: RegExp): RegExp {
  return new RegExp(`^(?:${source.replace(/^\^|(?<!\\)\$$/g, "")})$`, flags.replace(/[gmy]/g, ""));
}

export function ordersOf<Verb extends keyof Verbs, Body, Raw, Extra>(
  parts: DeskParts,
  capabilities: Capabilities<Verb>,
  adapter: OrderAdapter<Body, Raw, Extra>,
): Orders<Verb, Body, Raw, Extra> {
  const { broker } = parts.context;
  checkPlain(broker, "orders", adapter);
  checkAdapter(broker, capabilities, adapter);
  const { clientOrderId: pattern } = adapter;
  const desk = new OrderDesk<Extra, Body, Raw>(parts, {
    recent: (_since, call) => adapter.list(call, {}),
    find: async (orderId, call) => (await adapter.list(call, {})).find(({ id }) => id === orderId),
    ...adapter,
    orderId: anchored(adapter.orderId),
    types: capabilities.orderTypes,
    timesInForce: capabilities.timesInForce,
    clientIds: pattern && { pattern: anchored(pattern), unique: capabilities.clientOrderIds === "unique" },
  });
  const all: Pick<Verbs<{ order: Raw; orderExtra: Extra }>, OrderVerb> = {
    orders: desk.withOwnWrites((accountId, options = {}) =>
      listOf(async () => {
        if (capabilities.historyDays.orders === 0) refuseRange(broker, options);
        const [isWanted, { from, to, signal }] = [statusFilter(options), options];
        return (await adapter.list({ accountId, signal }, { from, to })).filter(isWanted);
      }),
    ),
    async previewOrder(accountId, order, options) {
      const call = { accountId, signal: options?.signal };
      return (adapter as Required<typeof adapter>).preview((await desk.draft(order, call)).ticket, call);
    },
    placeOrder: desk.place.bind(desk),
    modifyOrder: desk.modify.bind(desk),
    cancelOrder: desk.cancel.bind(desk),
  };
  const listed = Object.entries(all).filter(([verb]) => capabilities.verbs.includes(verb as Verb));
  const verbs = { ...Object.fromEntries(listed), describe: desk.describe };
  return { verbs: verbs as Orders<Verb, Body, Raw, Extra>["verbs"], draft: (order, call) => desk.draft(order, call) };
}
