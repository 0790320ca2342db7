import { round } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { listed, placeOf } from "../listings.js";
import { demandProduct, queueId } from "../orders/ticket.js";
import { bodyOf, demand, type Fields, fieldsOf, ok } from "../wire.js";
import type { Lot } from "./holdings.js";

const INTRADAY_LEVERAGE = 5;

export function addPositionRoutes({ kit, api, v2, trading, holdings }: Fyers): void {
  function open(id: unknown): Lot {
    const position = holdings.open(id);
    demand(position, "There is no such position", -53);
    return position;
  }

  /** As at Fyers, a request that selects nothing selects everything. */
  function selected({ id, segment, side, productType }: Fields): Lot[] {
    if (id !== undefined) return [id].flat().map(open);
    const admits = (filter: unknown, value: unknown): boolean => !Array.isArray(filter) || filter.includes(value);
    return holdings.openPositions.filter(
      ({ instrument, quantity, product }) =>
        admits(segment, placeOf(instrument).segment) &&
        admits(side, Math.sign(quantity)) &&
        admits(productType, product),
    );
  }

  trading.write("DELETE /positions", (request) => {
    const body = bodyOf(request);
    const positions = selected(body);
    demand(positions.length > 0, "There is nothing to exit", -352);
    for (const { instrument, quantity, product } of positions) {
      const pending = body.pending_orders_cancel === 1 ? kit.orders.working : [];
      for (const order of pending) if (order.instrument === instrument && !order.parked) kit.orders.cancel(order.id);
      const details = { productType: product };
      const side = quantity > 0 ? "sell" : "buy";
      kit.orders.accept({ instrument, side, type: "market", quantity: Math.abs(quantity), details });
    }
    return ok({}, 200, "Closed");
  });

  trading.write("POST /positions", (request) => {
    const { symbol, positionSide, convertQty, convertFrom, convertTo } = bodyOf(request);
    const position = open(symbol);
    demand(convertFrom === position.product && convertTo !== convertFrom, "The products do not fit");
    demand(
      Number(convertQty) * Number(positionSide) === position.quantity,
      "The simulator converts whole positions only",
    );
    holdings.convert(position, demandProduct(convertTo));
    return ok({ positionDetails: 1101 });
  });

  trading.write("PATCH /positions", (request) => {
    open(bodyOf(request).positionId);
    return ok({ id_fyers: queueId() });
  });

  function marginOf({ data }: Fields): number {
    demand(Array.isArray(data) && data.length > 0, "No orders are given");
    const each = data.map(fieldsOf).map(({ symbol, qty, limitPrice, productType }) => {
      const { last } = kit.market.quote(listed(kit, symbol));
      const value = Number(qty) * (Number(limitPrice) || last);
      return productType === "CNC" ? value : value / INTRADAY_LEVERAGE;
    });
    return round(each.reduce((sum, margin) => sum + margin));
  }

  api.read("POST /multiorder/margin", (request) => {
    const margin = marginOf(bodyOf(request));
    return ok({ data: { margin_avail: kit.account.balances.cash, margin_total: margin, margin_new_order: margin } });
  });
  v2.read("POST /span_margin", (request) => ok({ data: { total: marginOf(bodyOf(request)) } }));
}
