import {
  isBrokerError,
  isOpen,
  isWithin,
  type Order,
  type OrderCall,
  type RangeOptions,
  resolveRange,
} from "../../../kit/index.js";
import { allPages, pathOf } from "../replies.js";
import type { Schemas, TastytradeKit } from "../types.js";
import { isTrigger, isTriggered, type OrderRow, statusOf, toOrder } from "./mapping.js";

const PER_PAGE = 200;
const DEFAULT_SPAN_MS = 30 * 86_400_000;
const MOST_REMEMBERED = 10_000;

function remember<Value>(map: Map<string, Value>, key: unknown, value: Value): void {
  map.set(String(key), value);
  if (map.size > MOST_REMEMBERED) map.delete(map.keys().next().value as string);
}

/** Reads orders, and remembers what no single row tells: the trigger of each complex order. */
export class OrderBook {
  readonly #kit: TastytradeKit;
  readonly #triggers = new Map<string, string>();
  /** By order: its complex order, or `undefined` where it has none. */
  readonly #complexIds = new Map<string, string | undefined>();

  constructor(kit: TastytradeKit) {
    this.#kit = kit;
  }

  note(row: OrderRow): void {
    const complexId = row["complex-order-id"]?.toString();
    remember(this.#complexIds, row.id, complexId);
    if (isTrigger(row) && statusOf(row) !== "replaced") remember(this.#triggers, complexId, String(row.id));
  }

  toOrder(accountId: string, row: OrderRow): Order<OrderRow> {
    this.note(row);
    return toOrder(accountId, row, this.#triggers.get(String(row["complex-order-id"])));
  }

  async list(call: OrderCall, range: RangeOptions): Promise<Order<OrderRow>[]> {
    const [kit, path, { signal }] = [this.#kit, pathOf(call.accountId), call];
    const read = (ask: Parameters<typeof allPages<OrderRow>>[2]): Promise<Order<OrderRow>[]> =>
      allPages<OrderRow>("orders", ({ id }) => id, ask).then((rows) => this.#toOrders(rows, call));
    if (range.from === undefined && range.to === undefined)
      return read((page) => kit.call("listLiveOrders", { path, query: { "per-page": PER_PAGE, ...page }, signal }));
    const { from, to } = resolveRange(range, kit.clock.now(), DEFAULT_SPAN_MS);
    const query = {
      "start-at": from.toISOString(),
      "end-at": to.toISOString(),
      sort: "Asc",
      "per-page": PER_PAGE,
    } as const;
    const orders = await read((page) => kit.call("listOrders", { path, query: { ...query, ...page }, signal }));
    return orders.filter(({ createdAt = from }) => isWithin(createdAt, { from, to }));
  }

  async find(id: string, call: OrderCall): Promise<Order<OrderRow> | undefined> {
    const path = { ...pathOf(call.accountId), id };
    const reply = await this.#kit.call("getOrder", { path, signal: call.signal }).catch((error: unknown) => {
      if (!isBrokerError(error, "not_found")) throw error;
    });
    return reply ? (await this.#toOrders([reply.data], call))[0] : undefined;
  }

  async complexOrder(id: string | number, { accountId, signal }: OrderCall): Promise<Schemas["ComplexOrder"]> {
    const { data } = await this.#kit.call("getComplexOrder", { path: { ...pathOf(accountId), id }, signal });
    if (data["trigger-order"]) this.note(data["trigger-order"]);
    return data;
  }

  /** A part of a complex order can be cancelled only with the whole. */
  async cancel(id: string, call: OrderCall): Promise<unknown> {
    const [path, { signal }] = [pathOf(call.accountId), call];
    // A read that fails must not keep a plain order from being cancelled.
    if (!this.#complexIds.has(id)) await this.find(id, call).catch(() => {});
    const complexId = this.#complexIds.get(id);
    return complexId === undefined
      ? this.#kit.call("cancelOrder", { path: { ...path, id }, signal })
      : this.#kit.call("cancelComplexOrder", { path: { ...path, id: complexId }, signal });
  }

  async #toOrders(rows: readonly OrderRow[], call: OrderCall): Promise<Order<OrderRow>[]> {
    for (const row of rows) this.note(row);
    // A trigger that filled on an earlier day is not among today's orders.
    for (const row of rows.filter((each) => isTriggered(each) && isOpen({ status: statusOf(each) }))) {
      const complexId = String(row["complex-order-id"]);
      if (!this.#triggers.has(complexId)) await this.complexOrder(complexId, call);
    }
    return rows.map((row) => this.toOrder(call.accountId, row));
  }
}
