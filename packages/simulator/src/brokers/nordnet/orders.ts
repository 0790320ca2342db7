import { DAY, formFields, isWorking, type Order, Reply, type Request } from "../../kit/index.js";
import { commaList } from "../../kit/internal.js";
import type { Nordnet } from "./context.js";
import { orderRow } from "./order-rows.js";
import { acceptPair, asShown, shownId, stopOf } from "./pairs.js";
import { Pending } from "./pending.js";
import { badParameter, orNoContent, wholeNumber } from "./replies.js";
import type { AccountIds } from "./sessions.js";
import { decimal, readTicket } from "./ticket.js";

/** Sent with HTTP 200. */
function refused(orderId: string | undefined, message: string): object {
  return { order_id: Number(orderId ?? 0), result_code: "SIMULATED_REFUSAL", message };
}

export function addOrderRoutes({ kit, sessions, api }: Nordnet): void {
  const { orders } = kit;
  const pending = new Pending(kit);
  const taken = (order: Order): object => ({
    order_id: Number(order.id),
    result_code: "OK",
    ...pending.shown(order).states,
  });
  const belongs = (order: Order, { accno }: AccountIds): boolean => kit.accountOf(order).id === String(accno);
  const own = (request: Request, id = request.params.order_id): Order | undefined => {
    wholeNumber("order_id", id);
    const [ids, order] = [sessions.only(request), orders.get(id)];
    return order && belongs(order, ids) ? order : undefined;
  };

  api.read("GET /accounts/{accid}/orders", (request) => {
    const since = request.query.get("deleted") === "true" ? kit.clock.now() - DAY : Number.POSITIVE_INFINITY;
    const listed = orders.all
      .filter((order) => shownId(order) === order.id)
      .map((order) => pending.shown(asShown(kit, order)))
      .filter(({ order }) => isWorking(order) || order.updatedAt > since);
    const rowsOf = (ids: AccountIds): object[] =>
      listed
        .filter(({ order }) => belongs(order, ids))
        .map(({ order, states }) => ({ ...orderRow(ids, order), ...states }));
    return orNoContent(sessions.named(request).flatMap(rowsOf));
  });

  api.write("POST /accounts/{accid}/orders", (request) => {
    const accountId = String(sessions.only(request).accno);
    const form = formFields(request);
    const ticket = readTicket(kit, form);
    const reason = kit.accountById(accountId) ? orders.refusal(ticket) : "The account has no buying power";
    if (reason) return refused(undefined, reason);
    const placed = { ...ticket, accountId, parked: form.activation_condition === "MANUAL" };
    const order = form.order_type === "OCO" ? acceptPair(kit, placed) : orders.accept(placed);
    pending.begin("INS", { ...order });
    return taken(order);
  });

  api.write("PUT /accounts/{accid}/orders/{order_id}", (request) => {
    const order = own(request);
    if (!order) throw new Reply(404, { code: "SIMULATED_NOT_FOUND", message: "There is no such order" });
    const form = formFields(request);
    if (form.price !== undefined && form.currency !== order.instrument.currency) throw badParameter("currency");
    const changes = {
      quantity: wholeNumber("volume", form.volume, order.quantity),
      limitPrice: decimal(form, "price") ?? order.limitPrice,
      details: { ...order.details, ...form, isModified: true },
    };
    if (!isWorking(order)) return refused(order.id, "The order has ended");
    if (changes.quantity <= order.filledQuantity) return refused(order.id, "That much has traded already");
    const reason = orders.refusal({ ...order, ...changes });
    if (reason) return refused(order.id, reason);
    pending.begin("MOD", { ...order });
    orders.modify(order.id, changes);
    return taken(order);
  });

  api.write("DELETE /accounts/{accid}/orders/{order_id}", (request) => {
    const order = own(request);
    if (!order || !isWorking(order)) return refused(request.params.order_id, "No such order is working");
    pending.begin("DEL", { ...order });
    orders.cancel(order.id);
    orders.cancel(stopOf(kit, order)?.id ?? "");
    return taken(order);
  });

  api.write("PUT /accounts/{accid}/orders/{order_id}/activate", (request) =>
    commaList(request.params.order_id).map((id) => {
      const order = own(request, id);
      return order && orders.release(id) ? taken(order) : refused(id, "No such order is parked");
    }),
  );
}
