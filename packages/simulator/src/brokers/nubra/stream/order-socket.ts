import type { Connection, Instrument, OrderEvent } from "../../../kit/index.js";
import { protobuf } from "../../../kit/internal.js";
import type { Nubra } from "../context.js";
import { kindOf, statusOf, unitQtyOf } from "../orders/rows.js";
import { TRIGGERS, triggerOf } from "../orders/ticket.js";
import { failure, nanos, paise } from "../wire.js";
import { frame, serveCommands } from "./socket.js";

/** Enums count from 1. */
const numbered = (names: string, value: unknown): number => names.split(" ").indexOf(String(value)) + 1;

function update({ listings }: Nubra, event: OrderEvent): Buffer {
  const { order } = event;
  const { instrument, legs, details: item = {} } = order;
  const refData = (listed: Instrument): Buffer => {
    const { token, lot, asset, type } = listings.terms(listed);
    const { id, symbol, exchange } = listed;
    return protobuf({ 1: id, 4: token, 5: symbol, 8: lot, 9: asset, 10: exchange, 11: type, 12: symbol });
  };
  const trigger = triggerOf(item);
  const kind = numbered(Object.values(TRIGGERS).join(" "), trigger?.kind);
  const fill = event.type === "execution" ? event.execution : undefined;
  const response = protobuf({
    1: BigInt(order.id),
    2: numbered("OPEN EXECUTED REJECTED GTE CANCELLED EXPIRED", statusOf(order)),
    3: trigger && protobuf({ 4: protobuf([protobuf([kind]), trigger.threshold]) }),
    5: legs?.map((leg) => protobuf({ 1: leg.instrument.id, 2: unitQtyOf(leg), 5: refData(leg.instrument) })),
    7: numbered("CNC IDAY", item.deliveryType),
    8: numbered("LIMIT MARKET", item.priceType),
    9: numbered("DAY IOC GTD GTE", item.validityType),
    10: order.clientId,
    13: order.quantity,
    14: order.filledQuantity,
    17: paise(order.netPrice ?? order.limitPrice ?? 0),
    18: paise(order.averagePrice),
    19: fill && protobuf([fill.quantity, paise(fill.price), fill.instrument.id]),
    20: numbered("ENTRY EXIT ENTRY_AND_EXIT", item.executionMode),
    21: protobuf({ 1: nanos(order.createdAt), 6: nanos(order.updatedAt) }),
    25: legs ? undefined : refData(instrument),
    26: legs ? 0 : instrument.id,
    28: legs !== undefined,
    29: numbered("BUY SELL", item.side),
    30: numbered("REGULAR TRIGGER ICEBERG", kindOf(order)),
    31: order.reason,
  });
  const responseType = fill ? 3 : event.type === "rejected" ? 2 : 1;
  const requestType = event.type === "cancelled" ? 3 : event.type === "modified" ? 2 : 1;
  return frame(
    "notification",
    "nubrafrontend.NubraToClientIntentUpdate",
    protobuf([response, responseType, requestType]),
  );
}

export function addOrderSocket(nubra: Nubra): void {
  const { kit, auth } = nubra;
  const follow = (connection: Connection): void =>
    connection.subscribe(
      "notifications",
      kit.orders.events.add((event) => {
        if (event.order.parentId === undefined) connection.sendRaw(update(nubra, event));
      }),
    );
  const serve = (connection: Connection, channel: string): void =>
    serveCommands(nubra, connection, (verb, words) => {
      if (`${verb} ${words.join(" ")}` !== `subscribe ${channel} notification`) return "Invalid command";
      follow(connection);
      return undefined;
    });
  kit.routes.websocket("/ws", () => (connection) => serve(connection, "notifications"));
  // The SDK's socket has another name for the channel, and sends its updates unasked.
  kit.routes.websocket("/oms-socket-latest/ws", ({ query }) => {
    if (!auth.isLive(query.get("token"))) throw failure(401, "Unauthorized");
    return (connection) => {
      serve(connection, "direct_intent");
      follow(connection);
    };
  });
}
