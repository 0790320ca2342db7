import type { Instrument, Order, Quote, Request, Ticket } from "../../../kit/index.js";
import type { Fyers } from "../context.js";
import { listed, placeOf, tokenOf } from "../listings.js";
import { indianTime, seconds } from "../time.js";
import { bodyOf, demand, type Fields, fieldsOf, ok, USER_ID } from "../wire.js";
import { demandProduct, demandQuantity } from "./ticket.js";

const [CANCELLED, TRIGGERED, PENDING] = [1, 2, 6];

interface Leg {
  readonly price: number;
  readonly trigger: number;
  readonly qty: number;
  readonly isAbove: boolean;
  readonly isMarket: boolean;
}

interface Gtt {
  readonly id: string;
  readonly instrument: Instrument;
  readonly side: number;
  readonly productType: string;
  readonly createdAt: number;
  legs: Leg[];
  /** One for each leg, parked until its trigger. */
  readonly orders: Order[];
}

function statusOf({ orders }: Gtt): number {
  if (orders.some(({ parked }) => !parked)) return TRIGGERED;
  return orders.every(({ status }) => status === "held") ? PENDING : CANCELLED;
}

function ticketOf({ instrument, side, productType }: Gtt, { qty, price, isMarket }: Leg): Ticket {
  const pricing = { type: isMarket ? "market" : "limit", limitPrice: isMarket ? undefined : price } as const;
  return { instrument, side: side > 0 ? "buy" : "sell", quantity: qty, ...pricing, details: { productType } };
}

function rowOf(gtt: Gtt): Fields {
  const { id, instrument, side, productType, createdAt, legs } = gtt;
  const [first, second] = legs;
  return {
    id,
    clientId: USER_ID,
    symbol: instrument.symbol,
    fy_token: tokenOf(instrument),
    ...placeOf(instrument),
    product_type: productType,
    tran_side: side,
    ord_status: statusOf(gtt),
    gtt_oco_ind: legs.length,
    ord_type: first?.isMarket ? 2 : 1,
    ord_type2: second && (second.isMarket ? 2 : 1),
    qty: first?.qty,
    price_limit: first?.price,
    price_trigger: first?.trigger,
    qty2: second?.qty ?? 0,
    price2_limit: second?.price ?? 0,
    price2_trigger: second?.trigger ?? 0,
    create_time: indianTime(createdAt),
    create_time_epoch: seconds(createdAt),
  };
}

export function addGttRoutes({ kit, api, trading }: Fyers): void {
  const book = new Map<string, Gtt>();

  function readLegs(instrument: Instrument, orderInfo: unknown): Leg[] {
    const { leg1, leg2 } = fieldsOf(orderInfo);
    const legs = (leg2 ? [leg1, leg2] : [leg1]).map(fieldsOf).map(({ price, triggerPrice, qty, type }) => {
      demand(typeof price === "number" && typeof triggerPrice === "number", "A leg needs a price and a trigger");
      const isAbove = triggerPrice > kit.market.quote(instrument).last;
      return { price, trigger: triggerPrice, qty: demandQuantity(instrument, qty), isAbove, isMarket: type === 2 };
    });
    demand(!legs[1] || (legs[0]?.isAbove && !legs[1].isAbove), "leg1 must trigger above the last price, leg2 below");
    return legs;
  }

  function pending(request: Request): Gtt {
    const gtt = book.get(String(bodyOf(request).id));
    demand(gtt && statusOf(gtt) === PENDING, "There is no such pending order", -51);
    return gtt;
  }

  kit.addTriggers((instrument) =>
    [...book.values()]
      .filter((gtt) => gtt.instrument === instrument && statusOf(gtt) === PENDING)
      .flatMap(({ legs, side }) =>
        legs.map(({ trigger: price, isAbove }) => ({
          side: side > 0 ? "buy" : "sell",
          type: isAbove === side > 0 ? "stop" : "limit",
          price,
        })),
      ),
  );

  kit.market.ticks.add(({ instrument, last }: Quote) => {
    for (const gtt of book.values()) {
      if (gtt.instrument !== instrument || statusOf(gtt) !== PENDING) continue;
      const index = gtt.legs.findIndex(({ isAbove, trigger }) => (isAbove ? last >= trigger : last <= trigger));
      const triggered = gtt.orders[index];
      if (!triggered) continue;
      for (const other of gtt.orders) if (other !== triggered) kit.orders.cancel(other.id);
      kit.orders.modify(triggered.id, { parked: false });
      kit.orders.release(triggered.id);
    }
  });

  api.read("GET /gtt/orders", () => ok({ orderBook: [...book.values()].map(rowOf) }));

  trading.write("POST /gtt/orders/sync", (request) => {
    const body = bodyOf(request);
    const [id, instrument] = [String(27_000_000_000_001 + book.size), listed(kit, body.symbol)];
    const terms = { side: body.side === -1 ? -1 : 1, productType: demandProduct(body.productType) };
    const legs = readLegs(instrument, body.orderInfo);
    demand(terms.productType !== "INTRADAY", "The product must be CNC, MARGIN or MTF");
    const gtt: Gtt = { id, instrument, ...terms, legs, createdAt: kit.clock.now(), orders: [] };
    const tickets = legs.map((leg) => ticketOf(gtt, leg));
    for (const reason of tickets.map((ticket) => kit.orders.refusal(ticket))) demand(!reason, String(reason), -99);
    gtt.orders.push(...tickets.map((ticket) => kit.orders.accept({ ...ticket, parked: true })));
    book.set(id, gtt);
    return ok({ id }, 1101);
  });

  trading.write("PATCH /gtt/orders/sync", (request) => {
    const gtt = pending(request);
    const legs = readLegs(gtt.instrument, bodyOf(request).orderInfo);
    demand(legs.length >= gtt.legs.length, "An OCO order needs leg2");
    gtt.legs = legs;
    for (const [index, leg] of legs.entries()) {
      const [order, ticket] = [gtt.orders[index], { ...ticketOf(gtt, leg), parked: true }];
      if (order) kit.orders.modify(order.id, ticket);
      else gtt.orders.push(kit.orders.accept(ticket));
    }
    return ok({ id: gtt.id }, 1102);
  });

  trading.write("DELETE /gtt/orders/sync", (request) => {
    const gtt = pending(request);
    for (const { id } of gtt.orders) kit.orders.cancel(id);
    return ok({ id: gtt.id }, 1103);
  });
}
