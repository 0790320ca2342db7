import {
  formFields,
  type Guard,
  isWorking,
  MINUTE,
  type Order,
  type Request,
  redirect,
  type Ticket,
} from "../../../kit/index.js";
import { API_KEY } from "../auth.js";
import type { Zerodha } from "../context.js";
import { limited } from "../limits.js";
import { demand, isSandbox, midnightBefore, ok } from "../wire.js";
import { orderRow, tradeRow } from "./rows.js";
import { readTicket, shortfallOf } from "./ticket.js";

const MOST_CHANGES = 25;

/** Returns a guard for sales, where the account needs the depository's consent each day. */
function addConsentRoutes({ kit, api, auth, settings }: Zerodha): (ticket: Ticket) => void {
  const requests = kit.tokens(10 * MINUTE);
  let consentedOn: number | undefined;
  api.session("POST /portfolio/holdings/authorise", () => ok({ request_id: requests.issue() }));
  kit.routes.session("GET /connect/portfolio/authorise/holdings/{api_key}/{request_id}", ({ params }) => {
    demand(params.api_key === API_KEY && requests.spend(params.request_id), "The request is unknown");
    consentedOn = midnightBefore(kit.clock.now());
    return redirect(`${auth.redirectUri}?status=success`);
  });
  return ({ side, details }) => {
    const isFree = !settings.needsConsent || side === "buy" || details?.product !== "CNC";
    demand(
      isFree || consentedOn === midnightBefore(kit.clock.now()),
      "The shares need authorisation at the depository",
      "InputException",
      428,
    );
  };
}

export function addOrderRoutes(zerodha: Zerodha): void {
  const { kit, api, admitted, settings } = zerodha;
  const { orders, clock, schedule, market } = kit;
  const demandConsent = addConsentRoutes(zerodha);
  const changes = new WeakMap<Order, number>();
  const fromKnownAddress: Guard = () =>
    demand(
      settings.whitelisted ?? true,
      "IP (127.0.0.1) is not allowed to place orders for this app",
      "PermissionException",
      403,
    );
  const trading = admitted.under("", fromKnownAddress, limited(kit, "orders"));
  const isToday = (time: number): boolean => time >= midnightBefore(clock.now());
  // A trigger has its own book until it fires.
  const isListed = (order: Order): boolean =>
    !order.details?.isTrigger && (isWorking(order) || isToday(order.updatedAt));

  function listed({ params }: Request): Order {
    const order = orders.get(params.order_id);
    demand(order && isListed(order), "Couldn't find that order", "GeneralException");
    return order;
  }

  function working(request: Request): Order {
    const order = listed(request);
    demand(order.details?.variety === request.params.variety, "The order is of another variety");
    demand(isWorking(order), "The order has ended", "OrderException");
    return order;
  }

  function place(request: Request, variety: string): object {
    const form = formFields(request);
    const ticket = readTicket(kit, form, variety);
    demand(form.autoslice !== "true", "The simulator does not slice orders");
    demand(!isSandbox(request) || ticket.type === "limit", "The sandbox takes only limit orders");
    demandConsent(ticket);
    const reason = shortfallOf(kit, ticket) ?? orders.refusal(ticket);
    // The check before the order system answers 400 and leaves no record. A refusal after it comes under an id.
    demand(!reason || kit.isRealistic, String(reason));
    if (reason) return ok({ order_id: orders.reject(ticket, reason).id });
    const { id } = orders.accept({ ...ticket, parked: variety === "amo" });
    if (variety === "amo")
      schedule.after(market.nextOpen(ticket.instrument) - clock.now(), () => void orders.release(id));
    if (ticket.timeInForce === "TTL") schedule.after(Number(form.validity_ttl) * MINUTE, () => void orders.expire(id));
    return ok({ order_id: id });
  }

  const placing = trading.under("", limited(kit, "placements"));
  for (const variety of ["regular", "amo"])
    placing.write(`POST /orders/${variety}`, (request) => place(request, variety));
  for (const variety of ["co", "iceberg", "auction"])
    placing.write(`POST /orders/${variety}`, () =>
      demand(false, "The simulator takes only regular and after-market orders"),
    );

  trading.write("PUT /orders/{variety}/{order_id}", (request) => {
    const order = working(request);
    const ticket = readTicket(
      kit,
      { ...orderRow(kit, order), tag: undefined, ...formFields(request) },
      String(request.params.variety),
    );
    const count = (changes.get(order) ?? 0) + 1;
    demand(count <= MOST_CHANGES, "The order has been changed as often as is allowed");
    demand(ticket.quantity > order.filledQuantity, "The quantity must be above what has filled");
    changes.set(order, count);
    orders.modify(order.id, { ...ticket, clientId: order.clientId });
    return ok({ order_id: order.id });
  });

  trading.write("DELETE /orders/{variety}/{order_id}", (request) => {
    const { id } = working(request);
    orders.cancel(id);
    return ok({ order_id: id });
  });

  api.read("GET /orders", () => ok(orders.all.filter(isListed).map((order) => orderRow(kit, order))));
  api.read("GET /orders/{order_id}", (request) => {
    const order = listed(request);
    const row = orderRow(kit, order);
    const unsent = {
      filled_quantity: 0,
      average_price: 0,
      status_message: null,
      exchange_order_id: null,
      exchange_timestamp: null,
    };
    const first = ["PUT ORDER REQ RECEIVED", "VALIDATION PENDING"].map((status) => ({ ...row, ...unsent, status }));
    return ok([...first, { ...row, order_timestamp: row.exchange_update_timestamp ?? row.order_timestamp }]);
  });
  api.read("GET /orders/{order_id}/trades", (request) => ok(listed(request).executions.map(tradeRow)));
  api.read("GET /trades", () => ok(orders.executions.filter(({ time }) => isToday(time)).map(tradeRow)));
}
