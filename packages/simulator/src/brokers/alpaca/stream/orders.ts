import { type Connection, jsonFields, type Kit, type OrderEvent } from "../../../kit/index.js";
import { isRecord } from "../../../kit/internal.js";
import type { Access } from "../access.js";
import { isHeldStop, orderRow, rivalHasFilled } from "../orders/rows.js";
import { iso, SPACES, text, uuid } from "../wire.js";

const STREAM = "trade_updates";

function updateOf(kit: Kit, event: OrderEvent): object | undefined {
  const { type, order } = event;
  // Nothing is said of a held stop that ends because its take-profit has filled.
  if (type === "modified" || (type === "cancelled" && isHeldStop(order) && rivalHasFilled(kit, order)))
    return undefined;
  const [row, timestamp] = [orderRow(kit, order, false), iso(kit.clock.now())];
  if (event.type !== "execution")
    return row.status === "held" ? undefined : { event: row.status, timestamp, order: row };
  const { id, instrument, quantity, price } = event.execution;
  if (order.legs && instrument !== order.legs.at(-1)?.instrument) return undefined;
  const position_qty = text(kit.account.position(instrument)?.quantity ?? 0);
  const fill = !order.legs && {
    execution_id: uuid(SPACES.activity, id),
    price: text(price),
    qty: text(quantity),
    position_qty,
  };
  return { event: order.status === "filled" ? "fill" : "partial_fill", timestamp, ...fill, order: row };
}

export function serveOrders(kit: Kit, access: Access, connection: Connection, isPaper: boolean): void {
  let isAuthorized = false;
  const send = (stream: string, data: object, name = stream): void => connection.send({ stream, data }, name, isPaper);
  function authorize(key: unknown, secret: unknown): void {
    isAuthorized = access.scopesOf(key, secret) !== undefined;
    send("authorization", { action: "authenticate", status: isAuthorized ? "authorized" : "unauthorized" });
    if (!isAuthorized) connection.close();
  }
  function tell(event: OrderEvent): void {
    const update = updateOf(kit, event);
    if (update) send(STREAM, update, "tradeUpdate");
  }

  connection.onMessage((message) => {
    const { action, key, secret, data: given } = jsonFields(message.toString());
    const data = isRecord(given) ? given : {};
    if (action === "auth") return authorize(key, secret);
    if (action === "authenticate")
      return data.oauth_token ? authorize("oauth", data.oauth_token) : authorize(data.key_id, data.secret_key);
    if (action !== "listen")
      return connection.send(
        { action: "error", data: { error_message: "invalid syntax" } },
        "orderSocketError",
        isPaper,
      );
    if (!isAuthorized) return send("authorization", { action, status: "unauthorized" });
    connection.unsubscribe(STREAM);
    if ([data.streams].flat().includes(STREAM)) connection.subscribe(STREAM, kit.orders.events.add(tell));
    send("listening", { streams: connection.subscriptions });
  });
}
