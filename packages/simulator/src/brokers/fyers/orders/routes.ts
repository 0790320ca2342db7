import { STATUS_CODES } from "node:http";
import { isWorking, type Request, type Ticket } from "../../../kit/index.js";
import { tryJson } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { FREEZE_QUANTITY } from "../listings.js";
import { indianDay } from "../time.js";
import { bodyOf, demand, type Fields, fieldsOf, ok, Refusal } from "../wire.js";
import type { Desk } from "./desk.js";
import { isListed } from "./exits.js";
import { orderRow, tagOf } from "./rows.js";
import { queueId, readTicket } from "./ticket.js";

const MOST_ITEMS = 10;

type Act = (body: Fields) => Fields;

function asItem(act: () => Fields): Fields {
  const item = (statusCode: number, body: Fields): Fields => ({
    statusCode,
    statusDescription: STATUS_CODES[statusCode],
    body,
  });
  try {
    return item(200, act());
  } catch (error) {
    if (error instanceof Refusal) return item(error.status, error.fields);
    throw error;
  }
}

function batch(act: Act): (request: Request) => Fields {
  return (request) => {
    const bodies = tryJson(request.body);
    demand(Array.isArray(bodies) && bodies.length > 0 && bodies.length <= MOST_ITEMS, "A batch has one to ten items");
    return ok({ data: bodies.map((body) => asItem(() => act(fieldsOf(body)))) });
  };
}

export function addOrderRoutes({ kit, api, trading }: Fyers, desk: Desk): void {
  const { orders, clock } = kit;

  function slice(ticket: Ticket): Fields {
    const count = Math.ceil(ticket.quantity / FREEZE_QUANTITY);
    demand(count <= MOST_ITEMS, "An order is cut into ten slices at most");
    const data = Array.from({ length: count }, (_, index) => {
      const quantity = Math.min(FREEZE_QUANTITY, ticket.quantity - index * FREEZE_QUANTITY);
      return asItem(() => desk.place({ ...ticket, quantity }));
    });
    return { code: 1101, message: "Sliced", data };
  }

  const place: Act = (body) => {
    const ticket = readTicket(kit, body);
    const isSliced = body.isSliceOrder === true && ticket.instrument.option && ticket.quantity > FREEZE_QUANTITY;
    return isSliced ? slice(ticket) : desk.place(ticket);
  };
  const acts: Record<string, Act> = {
    POST: place,
    PATCH: (body) => desk.modify(body),
    DELETE: (body) => desk.cancel(body),
  };

  for (const [method, act] of Object.entries(acts)) {
    const queue: Act = (body) => {
      const { id, code } = act(body);
      return ok({ id_fyers: orders.get(id)?.details?.id_fyers ?? queueId() }, Number(code), "Queued");
    };
    trading.write(`${method} /orders/sync`, (request) => act(bodyOf(request)));
    trading.write(`${method} /orders/async`, (request) => queue(bodyOf(request)));
    trading.write(`${method} /multi-order/sync`, batch(act));
    trading.write(`${method} /multi-order/async`, batch(queue));
  }
  trading.write("DELETE /orders/{id}/sync", ({ params }) => desk.cancel(params));

  // Each leg is an order in the book, and the first one's id is returned.
  trading.write("POST /multileg/orders/sync", (request) => {
    const { legs, orderType, ...common } = bodyOf(request);
    const tickets = Object.values(fieldsOf(legs)).map((leg) =>
      readTicket(kit, { ...common, ...fieldsOf(leg), stopPrice: 0 }),
    );
    const underlyings = new Set(tickets.map(({ instrument }) => instrument.option?.underlying));
    demand(
      /^[23]L$/.test(String(orderType)) && orderType === `${tickets.length}L`,
      "The legs do not fit the type",
      400,
    );
    demand(
      common.validity === "IOC" && underlyings.size === 1 && !underlyings.has(undefined),
      "The legs are not valid",
      400,
    );
    return tickets.map((ticket) => desk.place(ticket))[0];
  });

  api.read("GET /orders", ({ query }) => {
    const [id, tag, today] = [query.get("id"), query.get("order_tag"), indianDay(clock.now())];
    const candidates = id === null ? orders.all : [orders.get(id) ?? []].flat();
    const book = candidates.filter(
      (order) => isListed(kit, order) && (isWorking(order) || indianDay(order.updatedAt) === today),
    );
    return ok({ orderBook: book.filter((order) => !tag || tagOf(order) === tag).map(orderRow) });
  });
}
