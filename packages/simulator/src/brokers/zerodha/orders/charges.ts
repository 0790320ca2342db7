import { multiplierOf, type Request } from "../../../kit/index.js";
import { isRecord, round, tryJson } from "../../../kit/internal.js";
import type { Zerodha } from "../context.js";
import { namesOf, tradable } from "../listings.js";
import { demand, type Fields, ok } from "../wire.js";
import { demandProduct } from "./ticket.js";

const LEVERAGE = 5;

function ordersIn({ body, headers }: Request): Fields[] {
  const orders = headers["content-type"]?.startsWith("application/json") && tryJson(body);
  demand(
    Array.isArray(orders) && orders.length > 0 && orders.every(isRecord),
    "The body must be a JSON list of orders",
  );
  return orders;
}

const charges = (total: number): Fields => ({ transaction_tax: 0, brokerage: total, stamp_duty: 0, total });

export function addChargeRoutes({ kit, api }: Zerodha): void {
  function marginOf(order: Fields): Fields & { total: number } {
    const instrument = tradable(kit, order);
    const [quantity, price] = [Number(order.quantity), Number(order.price) || kit.market.quote(instrument).last];
    const isPaidInFull =
      demandProduct(instrument, order.product) === "CNC" || (instrument.option && order.transaction_type === "BUY");
    const leverage = isPaidInFull ? 1 : LEVERAGE;
    return {
      type: instrument.exchange === "MCX" ? "commodity" : "equity",
      ...namesOf(instrument),
      leverage,
      charges: charges(kit.orders.commissionOn({ instrument, quantity, price })),
      total: round((quantity * price * multiplierOf(instrument)) / leverage),
    };
  }

  api.read("POST /margins/orders", (request) => ok(ordersIn(request).map(marginOf)));
  api.read("POST /margins/basket", (request) => {
    const orders = ordersIn(request).map(marginOf);
    const total = round(orders.reduce((sum, order) => sum + order.total, 0));
    return ok({ initial: { total }, final: { total }, orders });
  });
  api.read("POST /charges/orders", (request) =>
    ok(
      ordersIn(request).map(({ order_id, average_price, ...terms }) => {
        const trade = {
          instrument: tradable(kit, terms),
          quantity: Number(terms.quantity),
          price: Number(average_price),
        };
        demand(trade.price > 0, "The average price must be above zero");
        const paid = kit.orders.get(order_id)?.executions.reduce((sum, { commission }) => sum + commission, 0);
        return { ...terms, price: trade.price, charges: charges(paid ?? kit.orders.commissionOn(trade)) };
      }),
    ),
  );
}
