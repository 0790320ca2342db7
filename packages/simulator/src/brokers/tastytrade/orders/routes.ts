import {
  DAY,
  isWorking,
  jsonFields,
  type Kit,
  legsOf,
  type Order,
  Reply,
  type Request,
  type Router,
  type Ticket,
} from "../../../kit/index.js";
import { accountIn, failure, notFound, page, preflightFailure, windowOf, wrapped } from "../wire.js";
import { check, type Verdict } from "./checks.js";
import { addComplexRoutes } from "./complex.js";
import { readOrder, termsOf } from "./request.js";
import { costRows, orderRow, ticketRow } from "./rows.js";

const PAGES = { usual: 100, most: 200 };

const sizeOf = (ticket: Ticket): string =>
  legsOf(ticket)
    .map(({ instrument, side, ratio }) => `${side} ${ratio * ticket.quantity} ${instrument.symbol}`)
    .join();

export function addOrderRoutes(kit: Kit, api: Router): void {
  const { orders } = kit;
  const ticketIn = (request: Request): Ticket => readOrder(kit, accountIn(kit, request).id, jsonFields(request.body));
  const passed = ({ ticket, reason }: Verdict): Ticket => {
    if (reason) throw preflightFailure(reason);
    return ticket;
  };
  const orderIn = (request: Request): Order => {
    const [account, order] = [accountIn(kit, request), orders.get(request.params.id)];
    if (!order || kit.accountOf(order) !== account) throw notFound("order");
    return order;
  };
  const workingIn = (request: Request): Order => {
    const order = orderIn(request);
    if (!isWorking(order)) throw failure(422, "cannot_update_order", "The order has ended");
    return order;
  };
  const list = (request: Request, isListed: (order: Order) => boolean): object => {
    const account = accountIn(kit, request);
    const listed = orders.all.filter((order) => kit.accountOf(order) === account && isListed(order));
    return page(request, listed, PAGES, (order) => orderRow(kit, order));
  };
  /** The reply leaves before the exchange has seen the order. */
  const routed = (order: Order, status: string): object => ({
    ...ticketRow(kit, order),
    ...{ id: Number(order.id), status, "updated-at": order.createdAt },
  });

  api.read("GET /accounts/{account}/orders/live", (request) =>
    list(request, (order) => isWorking(order) || order.updatedAt > kit.clock.now() - DAY),
  );
  api.read("GET /accounts/{account}/orders", (request) => {
    const [isInWindow, statuses] = [windowOf(request), request.query.getAll("status[]")];
    const hasStatus = (order: Order): boolean =>
      statuses.length === 0 || statuses.includes(`${orderRow(kit, order).status}`);
    return list(request, (order) => isInWindow(order.createdAt) && hasStatus(order));
  });
  api.read("GET /accounts/{account}/orders/{id}", (request) => wrapped(request, orderRow(kit, orderIn(request))));
  api.read("POST /accounts/{account}/orders/dry-run", (request) => {
    const { ticket, reason } = check(kit, ticketIn(request));
    const warnings = reason ? [reason] : [];
    return new Reply(201, wrapped(request, { order: ticketRow(kit, ticket), warnings, ...costRows(kit, ticket) }));
  });
  api.write("POST /accounts/{account}/orders", (request) => {
    const ticket = passed(check(kit, ticketIn(request)));
    const costs = costRows(kit, ticket);
    return new Reply(201, wrapped(request, { order: routed(orders.accept(ticket), "Routed"), warnings: [], ...costs }));
  });
  api.write("PUT /accounts/{account}/orders/{id}", (request) => {
    const [old, given] = [workingIn(request), ticketIn(request)];
    if (sizeOf(old) !== sizeOf(given))
      throw preflightFailure({ code: "legs_changed", message: "A replacement must have the same legs" });
    if (orders.working.some(({ parentId }) => parentId === old.id))
      throw failure(422, "cannot_update_order", "The simulator cannot replace a trigger order");
    const details = { ...given.details, replaces: old.id, complex: termsOf(old).complex };
    const { parentId, group } = old;
    const trigger = old.status === "held" ? orders.get(parentId) : undefined;
    const ticket = passed(check(kit, { ...given, details, parentId, group }, trigger));
    return wrapped(request, routed(orders.replace(old.id, ticket) as Order, "Contingent"));
  });
  api.write("DELETE /accounts/{account}/orders/{id}", (request) => {
    const order = workingIn(request);
    if (termsOf(order).complex)
      throw failure(422, "cannot_update_order", "Cancel the complex order that it is part of");
    const row = { ...orderRow(kit, order), status: "Cancel Requested", cancellable: false, editable: false };
    orders.cancel(order.id);
    return wrapped(request, row);
  });
  addComplexRoutes(kit, api);
}
