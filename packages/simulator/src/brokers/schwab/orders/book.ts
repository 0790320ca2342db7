import { DAY, isWorking, type Kit, type Order, SECOND, type Ticket } from "../../../kit/index.js";
import { lacksBuyingPower, NO_BUYING_POWER, reasonToReject } from "./rejections.js";
import { type Plan, readPlan, termsOf } from "./request.js";

/** Keeps the ids of OCO groups, which the common book does not hold, apart from those of orders. */
const FIRST_GROUP_ID = 1_500_000_000_001;
const FIRST_PAST_ID = 1_000_000_000_001;
/** In the realistic scenario, how far an order's record is behind the activity stream. */
const RECORD_LAG_MS = 300;

type Ties = Pick<Ticket, "accountId" | "parentId" | "group">;

/** An order with its children, or an OCO group. */
export interface Strategy {
  readonly id: string;
  /** Absent for the first account. */
  readonly accountId?: string | undefined;
  readonly enteredAt: number;
  readonly order: Order | undefined;
  readonly children: readonly Strategy[];
}

export function ordersIn({ order, children }: Strategy): Order[] {
  return [...(order ? [order] : []), ...children.flatMap(ordersIn)];
}

/** Schwab's trees of orders, over the common book. */
export class StrategyBook {
  /** Oldest first. */
  readonly roots: Strategy[] = [];
  readonly #byId = new Map<string, Strategy>();
  readonly #kit: Kit;
  #nextGroupId = FIRST_GROUP_ID;

  constructor(kit: Kit) {
    this.#kit = kit;
    kit.orders.events.add((event) => {
      if (event.type === "accepted") this.#releaseOnTime(event.order);
    });
  }

  get(id: string | undefined): Strategy | undefined {
    return this.#byId.get(id ?? "");
  }

  /** A strategy as the REST API shows it. A record exists at once, and lags from then on. */
  recordOf(strategy: Strategy): Strategy {
    const { isRealistic, orders, clock } = this.#kit;
    if (!isRealistic) return strategy;
    const { order, children } = strategy;
    const earlier = order && orders.history.at(order.id, Math.max(order.createdAt, clock.now() - RECORD_LAG_MS));
    return { ...strategy, order: earlier ?? order, children: children.map((child) => this.recordOf(child)) };
  }

  /** A replacement that is rejected leaves the order that it was for. */
  enter(accountId: string, plan: Plan, replacing?: Order): Strategy {
    const root = this.#enter(plan, { accountId, parentId: replacing?.parentId, group: replacing?.group }, replacing);
    this.roots.push(root);
    return root;
  }

  enterElsewhere(accountId: string, body: object): void {
    const order = this.#kit.orders.enterElsewhere({ ...(readPlan(this.#kit, body).ticket as Ticket), accountId });
    this.roots.push(this.#keep({ id: order.id, accountId, enteredAt: order.createdAt, order, children: [] }));
  }

  /** Returns whether anything in it was still working. */
  cancel(strategy: Strategy): boolean {
    const working = ordersIn(strategy).filter(isWorking);
    for (const { id } of working) this.#kit.orders.cancel(id);
    return working.length > 0;
  }

  addPast(count: number, days: number): void {
    const orderLegCollection = [
      { instruction: "BUY", quantity: 1, instrument: { symbol: "AAPL", assetType: "EQUITY" } },
    ];
    const body = { orderStrategyType: "SINGLE", orderType: "MARKET", session: "NORMAL", duration: "DAY" };
    const ticket = readPlan(this.#kit, { ...body, orderLegCollection }).ticket as Ticket;
    const filled = {
      status: "filled",
      filledQuantity: 1,
      averagePrice: ticket.instrument.price,
      executions: [],
    } as const;
    for (let index = 0; index < count; index++) {
      const time = Math.floor(this.#kit.clock.now() - (days * DAY * (count - index - 0.5)) / count);
      const order = { ...ticket, ...filled, id: String(FIRST_PAST_ID + index), createdAt: time, updatedAt: time };
      this.roots.push(this.#keep({ id: order.id, enteredAt: time, order, children: [] }));
    }
  }

  #enter({ ticket, children }: Plan, ties: Ties, replacing?: Order): Strategy {
    const order = ticket && this.#submit({ ...ticket, ...ties }, replacing);
    const id = order?.id ?? String(this.#nextGroupId++);
    const { accountId, parentId } = ties;
    const childTies = order ? { accountId, parentId: id } : { accountId, parentId, group: id };
    const entered = children.map((child) => this.#enter(child, childTies));
    return this.#keep({ id, accountId, enteredAt: this.#kit.clock.now(), order, children: entered });
  }

  #submit(ticket: Ticket, replacing: Order | undefined): Order {
    const { orders } = this.#kit;
    const parent = orders.get(ticket.parentId);
    const isOrphan = parent && !isWorking(parent) && parent.status !== "filled";
    const hasLost =
      ticket.group && orders.all.some(({ group, status }) => group === ticket.group && status === "filled");
    const reason =
      isOrphan || hasLost
        ? "An order that this one depends on has ended"
        : reasonToReject(this.#kit, ticket, replacing);
    if (reason) return orders.reject(ticket, reason);
    if (lacksBuyingPower(this.#kit, ticket)) return this.#rejectSoon(ticket);
    const details = { ...ticket.details, replaces: replacing?.id };
    return (replacing && orders.replace(replacing.id, { ...ticket, details })) ?? orders.accept(ticket);
  }

  /** Schwab acknowledges the order, and checks the buying power afterwards. */
  #rejectSoon(ticket: Ticket): Order {
    const { orders, schedule } = this.#kit;
    const order = orders.accept({ ...ticket, parked: true });
    schedule.after(SECOND, () => orders.rejectLate(order.id, NO_BUYING_POWER));
    return order;
  }

  #releaseOnTime(order: Order): void {
    const { orders, schedule, clock } = this.#kit;
    const { releaseAt = 0 } = termsOf(order);
    if (releaseAt > clock.now()) schedule.after(releaseAt - clock.now(), () => orders.release(order.id));
  }

  #keep(strategy: Strategy): Strategy {
    this.#byId.set(strategy.id, strategy);
    return strategy;
  }
}
