import { type Connection, jsonFields, multiplierOf, type OrderEvent } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { isListed } from "../orders/exits.js";
import { orderUpdate } from "../orders/rows.js";
import { indianTime } from "../time.js";
import { type Fields, USER_ID } from "../wire.js";

const DESCRIBED = ["orders", "trades", "positions"];
const CHANNELS = [...DESCRIBED, "edis", "pricealerts", "login"];
const POSITION_NAMES = Object.entries({
  id: "id",
  symbol: "symbol",
  fy_token: "fyToken",
  exchange: "exchange",
  segment: "segment",
  qty: "qty",
  product_type: "productType",
  tran_side: "side",
  net_qty: "netQty",
  net_avg: "netAvg",
  pl_total: "pl",
  buy_qty: "buyQty",
  buy_avg: "buyAvg",
  sell_qty: "sellQty",
  sell_avg: "sellAvg",
  pl_realized: "realized_profit",
  pl_unrealized: "unrealized_profit",
});

/** Answers the text `ping`, and hands every other frame on as JSON. */
export function onCommand(connection: Connection, listener: (command: Fields) => void): void {
  connection.onMessage((data) =>
    String(data) === "ping" ? connection.sendRaw("pong") : listener(jsonFields(String(data))),
  );
}

/** Returns the function that publishes on a channel. */
export function addOrderSocket({ kit, auth, holdings }: Fyers): (channel: string, data: object) => void {
  function publish(channel: string, data: object): void {
    const frame = { s: "ok", [channel]: data };
    const isDescribed = DESCRIBED.includes(channel);
    for (const connection of kit.streams.connections) {
      if (!connection.subscriptions.includes(channel)) continue;
      // Events come as bytes, though they are JSON.
      if (isDescribed) connection.send(frame, channel, true);
      else connection.sendRaw(JSON.stringify(frame), true);
    }
  }

  kit.orders.events.add((event: OrderEvent) => {
    if (kit.streams.open === 0 || !isListed(kit, event.order)) return;
    const update = orderUpdate(event.order);
    publish("orders", update);
    if (event.type !== "execution") return;
    const { quantity, price, time } = event.execution;
    const { id, symbol, fy_token, exchange, segment, ord_type, tran_side, product_type, ordertag } = update;
    publish("trades", {
      id,
      symbol,
      fy_token,
      exchange,
      segment,
      ord_type,
      tran_side,
      product_type,
      ordertag,
      client_id: USER_ID,
      id_fill: kit.account.transactions.at(-1)?.id,
      fill_time: indianTime(time),
      qty_traded: quantity,
      price_traded: price,
      traded_val: round(quantity * price * multiplierOf(event.order.instrument)),
    });
    const row = holdings.positionRow(event.order.instrument, String(product_type));
    publish("positions", Object.fromEntries(POSITION_NAMES.map(([name, restName]) => [name, row[restName]])));
  });

  kit.routes.websocket("/trade/v3", (request) => {
    auth.admit(request, 403);
    return (connection) =>
      onCommand(connection, ({ T, SLIST, SUB_T }) => {
        if (T !== "SUB_ORD" || !Array.isArray(SLIST) || !SLIST.every((name) => CHANNELS.includes(name))) {
          return connection.send(
            { s: "error", code: -50, message: "The subscription is not valid" },
            "acknowledgement",
          );
        }
        for (const channel of SLIST) connection[SUB_T === 1 ? "subscribe" : "unsubscribe"](channel);
        connection.send({ s: "ok", code: SUB_T === 1 ? 1605 : 1606, message: "Done" }, "acknowledgement");
      });
  });
  return publish;
}
