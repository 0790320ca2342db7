import { DAY, formFields, type Instrument, type Order, type Request, type Ticket } from "../../../kit/index.js";
import { isRecord, tryJson } from "../../../kit/internal.js";
import type { Zerodha } from "../context.js";
import { identify, namesOf, tradable } from "../listings.js";
import { demand, type Fields, ok, stamp, USER_ID } from "../wire.js";
import { demandPrice, readTicket, shortfallOf } from "./ticket.js";

const FIRST_ID = 260_000_001;
const YEAR = 365 * DAY;

interface Leg {
  readonly trigger: number;
  readonly ticket: Ticket;
}

interface Terms {
  readonly instrument: Instrument;
  /** As the client stated it. It decides from which side a trigger is reached. */
  readonly lastPrice: number;
  readonly legs: readonly Leg[];
}

interface Gtt {
  readonly id: number;
  readonly createdAt: number;
  /** One for each leg, parked until its trigger. */
  readonly orders: readonly Order[];
  terms: Terms;
  updatedAt: number;
  fired?: { readonly index: number; readonly result: Fields };
}

function statusOf({ fired, orders }: Gtt): string {
  if (fired) return "triggered";
  if (orders.every(({ status }) => status === "held")) return "active";
  return orders.some(({ expired }) => expired) ? "expired" : "deleted";
}

function rowOf(gtt: Gtt): Fields {
  const {
    id,
    createdAt,
    updatedAt,
    fired,
    terms: { instrument, lastPrice, legs },
  } = gtt;
  const orders = legs.map(({ ticket: { side, quantity, limitPrice, details } }, index) => ({
    ...namesOf(instrument),
    ...{
      product: details?.product,
      order_type: "LIMIT",
      transaction_type: side.toUpperCase(),
      quantity,
      price: limitPrice,
    },
    result: fired?.index === index ? fired.result : null,
  }));
  return {
    id,
    user_id: USER_ID,
    parent_trigger: null,
    type: legs.length > 1 ? "two-leg" : "single",
    created_at: stamp(createdAt),
    updated_at: stamp(updatedAt),
    expires_at: stamp(createdAt + YEAR),
    status: statusOf(gtt),
    condition: { ...identify(instrument), last_price: lastPrice, trigger_values: legs.map(({ trigger }) => trigger) },
    orders,
    meta: fired ? null : {},
  };
}

export function addGttRoutes({ kit, api }: Zerodha): void {
  const book: Gtt[] = [];
  const activeIn = (instrument: Instrument): Gtt[] =>
    book.filter((gtt) => gtt.terms.instrument === instrument && statusOf(gtt) === "active");

  function readTerms(request: Request): Terms {
    const form = formFields(request);
    const [condition, orders] = [tryJson(form.condition ?? ""), tryJson(form.orders ?? "")];
    demand(
      isRecord(condition) && Array.isArray(orders) && orders.every(isRecord),
      "The condition and the orders must be JSON text",
    );
    const [instrument, lastPrice, triggers] = [
      tradable(kit, condition),
      Number(condition.last_price),
      [condition.trigger_values].flat(),
    ];
    const count = ["single", "two-leg"].indexOf(String(form.type)) + 1;
    demand(count > 0 && triggers.length === count && orders.length === count, "The type does not fit the triggers");
    demand(lastPrice > 0 && !triggers.includes(lastPrice), "A trigger needs the last price, and cannot be equal to it");
    demand(
      count === 1 || (Number(triggers[0]) < lastPrice && Number(triggers[1]) > lastPrice),
      "The triggers must be below and above the last price",
    );
    const legs = orders.map((order, index) => {
      demand(
        order.order_type === "LIMIT" && order.product !== "MIS",
        "A trigger sends a limit order that is not intraday",
      );
      const { details, ...ticket } = readTicket(kit, order, "regular");
      demand(ticket.instrument === instrument, "The order is in another instrument than the condition");
      const parked = { ...ticket, parked: true, timeInForce: "GTT", details: { ...details, isTrigger: true } };
      return { trigger: demandPrice(kit, instrument, triggers[index]), ticket: parked };
    });
    return { instrument, lastPrice, legs };
  }

  function named({ params }: Request, mustBeActive = false): Gtt {
    const gtt = book[Number(params.trigger_id) - FIRST_ID];
    demand(gtt, "Couldn't find that trigger", "GeneralException", 404);
    demand(!mustBeActive || statusOf(gtt) === "active", "The trigger is not active");
    return gtt;
  }

  /** Holdings are checked only now, so a trigger can fire and its order fail. */
  function fire(gtt: Gtt, order: Order, last: number): void {
    const reason = shortfallOf(kit, order);
    const order_result = {
      status: reason ? "failed" : "success",
      order_id: reason ? "" : order.id,
      rejection_reason: reason ?? "",
    };
    gtt.updatedAt = kit.clock.now();
    gtt.fired = {
      index: gtt.orders.indexOf(order),
      result: { timestamp: stamp(gtt.updatedAt), triggered_at: last, order_result },
    };
    for (const other of gtt.orders) if (reason || other !== order) kit.orders.cancel(other.id);
    kit.orders.modify(order.id, { parked: false, timeInForce: "DAY", details: { ...order.details, isTrigger: false } });
    kit.orders.release(order.id);
  }

  kit.addTriggers((instrument) =>
    activeIn(instrument).flatMap(({ terms: { legs, lastPrice } }) =>
      legs.map(({ trigger: price, ticket: { side } }) => ({
        side,
        price,
        type: price > lastPrice === (side === "buy") ? "stop" : "limit",
      })),
    ),
  );
  kit.market.ticks.add(({ instrument, last }) => {
    for (const gtt of activeIn(instrument)) {
      const { legs, lastPrice } = gtt.terms;
      const order = gtt.orders[legs.findIndex(({ trigger }) => (trigger - lastPrice) * (last - trigger) >= 0)];
      if (order) fire(gtt, order, last);
    }
  });

  api.read("GET /gtt/triggers", () => ok(book.map(rowOf)));
  api.read("GET /gtt/triggers/{trigger_id}", (request) => ok(rowOf(named(request))));
  api.write("POST /gtt/triggers", (request) => {
    const [terms, id, now] = [readTerms(request), FIRST_ID + book.length, kit.clock.now()];
    for (const reason of terms.legs.map(({ ticket }) => kit.orders.refusal(ticket))) demand(!reason, String(reason));
    book.push({
      id,
      terms,
      createdAt: now,
      updatedAt: now,
      orders: terms.legs.map(({ ticket }) => kit.orders.accept(ticket)),
    });
    return ok({ trigger_id: id });
  });
  api.write("PUT /gtt/triggers/{trigger_id}", (request) => {
    const [gtt, terms] = [named(request, true), readTerms(request)];
    demand(
      terms.instrument === gtt.terms.instrument && terms.legs.length === gtt.orders.length,
      "A change keeps the instrument and the type",
    );
    Object.assign(gtt, { terms, updatedAt: kit.clock.now() });
    for (const [index, { id }] of gtt.orders.entries()) kit.orders.modify(id, { ...terms.legs[index]?.ticket });
    return ok({ trigger_id: gtt.id });
  });
  api.write("DELETE /gtt/triggers/{trigger_id}", (request) => {
    const gtt = named(request, true);
    for (const { id } of gtt.orders) kit.orders.cancel(id);
    return ok({ trigger_id: gtt.id });
  });
}
