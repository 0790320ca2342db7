import { isWorking, jsonFields, type Order, Reply, type Request } from "../../../kit/index.js";
import { requireAccount } from "../accounts.js";
import { afterAccounts, bridge, type Ibkr } from "../context.js";
import { badRequest } from "../errors.js";
import { acceptedRow, Desk } from "./desk.js";
import type { Questions } from "./questions.js";
import { checkManualIndicator, operatorRefusal, readLeg, readLegs } from "./ticket.js";

const MOST_SUPPRESSED = 51;

/** A notice that wants one of its options as an answer. */
export function promptFor(orderId: number, text: string): object {
  return { orderId, reqId: "1", text, options: ["Accept", "Decline"], messageId: "p1", prompt: true };
}

/** `prompts` holds the texts with which the next submissions are to be rejected. */
export function addOrderWrites(ibkr: Ibkr, questions: Questions, prompts: string[]): void {
  const { kit, trading } = ibkr;
  const { orders } = kit;
  const desk = new Desk(kit);
  const routes = trading.under("", ({ params }) => void requireAccount(kit, params.account));
  const namedOrder = ({ account, id }: Request["params"]): Order | undefined => {
    const order = orders.get(id);
    return order && kit.accountOf(order).id === account ? order : undefined;
  };

  routes.write("POST /iserver/account/{account}/orders", ({ params, body }) => {
    const legs = readLegs(kit, params.account as string, jsonFields(body).orders);
    const error = desk.refusal(legs);
    const prompt = error ? undefined : prompts.shift();
    if (prompt !== undefined) return promptFor(Number(orders.reject(legs[0], prompt).id), prompt);
    // A refused submission is a submission still, and voids an open question.
    return questions.begin(error ? [] : legs, bridge(ibkr), () => (error ? { error } : desk.place(legs)));
  });

  trading.write("POST /iserver/reply/{id}", ({ params, body }) => {
    const { confirmed } = jsonFields(body);
    if (typeof confirmed !== "boolean") throw badRequest("confirmed must be true or false");
    return questions.answer(params.id as string, confirmed);
  });

  routes.write("POST /iserver/account/{account}/order/{id}", ({ params, body }) => {
    const brokerage = afterAccounts(ibkr);
    const ticket = readLeg(kit, params.account as string, jsonFields(body));
    const order = namedOrder(params);
    if (!order) throw badRequest(`OrderID ${params.id} doesn't exist`);
    if (ticket.instrument !== order.instrument || ticket.side !== order.side) {
      return { error: "The contract and the side of an order cannot be changed" };
    }
    const error =
      ticket.quantity <= order.filledQuantity
        ? "The quantity is not above what has filled"
        : (operatorRefusal(kit, ticket) ?? orders.refusal(ticket));
    if (error) return { error };
    const { type, quantity, limitPrice, stopPrice, netPrice, trail, auction, timeInForce, details } = ticket;
    return questions.begin([ticket], brokerage, () =>
      orders.modify(order.id, { type, quantity, limitPrice, stopPrice, netPrice, trail, auction, timeInForce, details })
        ? [acceptedRow(order)]
        : { error: "The order is no longer working" },
    );
  });

  routes.write("DELETE /iserver/account/{account}/order/{id}", ({ params, query }) => {
    afterAccounts(ibkr);
    const order = namedOrder(params);
    if (params.id === "-1") for (const working of orders.working) orders.cancel(working.id);
    else if (!order || !isWorking(order)) throw badRequest(`OrderID ${params.id} doesn't exist`);
    else {
      checkManualIndicator(order.instrument, Object.fromEntries(query));
      orders.cancel(order.id);
    }
    return { msg: "Request was submitted", order_id: Number(params.id), conid: -1, account: null };
  });

  trading.write("POST /iserver/notification", ({ body }) => {
    const { orderId, reqId, text } = jsonFields(body);
    if (orderId === undefined || reqId === undefined || !text) throw badRequest("orderId, reqId and text are required");
    return new Reply(200, "Success");
  });

  trading.session("POST /iserver/questions/suppress", ({ body }) => {
    const { messageIds } = jsonFields(body);
    if (!Array.isArray(messageIds) || messageIds.length > MOST_SUPPRESSED) throw badRequest("messageIds is not valid");
    for (const id of messageIds) bridge(ibkr).suppressed.add(String(id));
    return { status: "submitted" };
  });

  trading.session("POST /iserver/questions/suppress/reset", () => {
    bridge(ibkr).suppressed.clear();
    return { status: "submitted" };
  });
}
