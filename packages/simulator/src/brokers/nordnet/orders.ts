import { commaList, DAY, formFields, isWorking, type Order, Reply, type Request } from "../../kit/index.js";
import type { Nordnet } from "./context.js";
import { orderRow, statesOf } from "./order-rows.js";
import { badParameter, orNoContent, wholeNumber } from "./replies.js";
import { MAIN_ACCOUNT } from "./sessions.js";
import { decimal, readTicket } from "./ticket.js";

function taken(order: Order): object {
  return { order_id: Number(order.id), result_code: "OK", ...statesOf(order) };
}

/** Sent with HTTP 200. */
function refused(orderId: string | undefined, message: string): object {
  return { order_id: Number(orderId ?? 0), result_code: "SIMULATED_REFUSAL", message };
}

export function addOrderRoutes({ kit, sessions, api }: Nordnet): void {
  const { orders } = kit;
  const own = (request: Request, id = request.params.order_id): Order | undefined => {
    wholeNumber("order_id", id);
    return sessions.only(request).accno === MAIN_ACCOUNT ? orders.get(id) : undefined;
  };

  api.read("GET /accounts/{accid}/orders", (request) => {
    const since = request.query.get("deleted") === "true" ? kit.clock.now() - DAY : Number.POSITIVE_INFINITY;
    const listed = orders.all.filter((order) => isWorking(order) || order.updatedAt > since);
    return orNoContent(sessions.main(request).flatMap((ids) => listed.map((order) => orderRow(ids, order))));
  });

  api.write("POST /accounts/{accid}/orders", (request) => {
    const { accno } = sessions.only(request);
    const form = formFields(request);
    const ticket = readTicket(kit, form);
    const reason = accno === MAIN_ACCOUNT ? orders.refusal(ticket) : "The account has no buying power";
    if (reason) return refused(undefined, reason);
    return taken(orders.accept({ ...ticket, parked: form.activation_condition === "MANUAL" }));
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
    orders.modify(order.id, changes);
    return taken(order);
  });

  api.write("DELETE /accounts/{accid}/orders/{order_id}", (request) => {
    const order = own(request);
    return order && orders.cancel(order.id)
      ? taken(order)
      : refused(request.params.order_id, "No such order is working");
  });

  api.write("PUT /accounts/{accid}/orders/{order_id}/activate", (request) =>
    commaList(request.params.order_id).map((id) => {
      const order = own(request, id);
      return order && orders.release(id) ? taken(order) : refused(id, "No such order is parked");
    }),
  );
}
