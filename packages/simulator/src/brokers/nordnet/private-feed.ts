import { tradeRow } from "./accounts.js";
import type { Nordnet } from "./context.js";
import type { FeedService } from "./feed.js";
import { orderRow } from "./order-rows.js";
import { asShown, shownId } from "./pairs.js";

/** Sends every order event of every account unasked, and replays nothing. */
export function privateFeed({ kit, sessions }: Nordnet): FeedService {
  return ({ connection, sessionKey, send }) => {
    const stop = kit.orders.events.add((event) => {
      if (event.type !== "execution" && shownId(event.order) !== event.order.id) return;
      const order = asShown(kit, event.order);
      const ids = sessions.idsOf(sessionKey, Number(kit.accountOf(order).id));
      const row = orderRow(ids, order);
      if (event.type === "execution")
        send("trade", tradeRow(ids, { ...order, ...event.execution, orderId: order.id }), "fill");
      // As in Nordnet's own example, an order's first frame is short of two fields.
      send("order", event.type === "accepted" ? { ...row, traded_volume: undefined, price_condition: undefined } : row);
    });
    connection.subscribe("orders", stop);
    return (command) => send("err", { msg: "This feed takes no commands", cmd: command });
  };
}
