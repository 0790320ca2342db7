import { type Connection, jsonFields, type Kit, type OrderEvent, SECOND, type Tokens } from "../../../kit/index.js";
import { randomHex } from "../../../kit/internal.js";
import { balanceRow, positionRow } from "../accounts.js";
import { orderRow } from "../orders/rows.js";

const IDLE_MS = 75 * SECOND;

function tell(kit: Kit, connection: Connection, event: OrderEvent): void {
  const [{ order }, account] = [event, kit.accountOf(event.order)];
  const send = (type: string, data: object): void =>
    connection.send({ type, data, timestamp: kit.clock.now() }, "accountEvent");
  // The old order names its replacement, so it waits for that.
  if (event.type === "replaced") return;
  const replaced = event.type === "accepted" ? kit.orders.get(order.details?.replaces) : undefined;
  if (replaced) send("Order", orderRow(kit, replaced));
  if (kit.isRealistic && event.type === "execution" && order.status === "filled")
    send("Order", orderRow(kit, { ...order, executions: order.executions.slice(0, -1) }));
  send("Order", orderRow(kit, order));
  if (event.type !== "execution") return;
  const { instrument, price } = event.execution;
  const closed = { instrument, price, quantity: 0, averagePrice: 0, value: 0, unrealized: 0 };
  send("CurrentPosition", positionRow(kit, account, account.position(instrument) ?? closed));
  send("AccountBalance", balanceRow(kit, account));
}

function serve(kit: Kit, tokens: Tokens, connection: Connection): void {
  const session = { "web-socket-session-id": randomHex(4) };
  let heardAt = kit.clock.now();
  connection.schedule.every(IDLE_MS, () => kit.clock.now() - heardAt >= IDLE_MS && connection.close());
  connection.onMessage((data) => {
    heardAt = kit.clock.now();
    const { action, value, "auth-token": token, "request-id": id } = jsonFields(data.toString());
    const refuse = (message: string): void =>
      connection.send({ status: "error", action, ...session, message }, "accountReply");
    if (!tokens.isValid(/^Bearer (.+)/.exec(String(token))?.[1])) return refuse("failed");
    if (action !== "connect" && connection.subscriptions.length === 0) return refuse("connect-not-completed");
    const accounts = action === "connect" ? [value].flat().map((each) => kit.accountById(each)) : [];
    if (accounts.includes(undefined)) return refuse("failed");
    for (const account of accounts) {
      const stop = kit.orders.events.add(
        (event) => kit.accountOf(event.order) === account && tell(kit, connection, event),
      );
      connection.subscribe(`account ${account?.id}`, stop);
    }
    const echo = action === "connect" ? [value].flat() : undefined;
    connection.send({ status: "ok", action, ...session, value: echo, "request-id": id }, "accountReply");
  });
}

export function addAccountSocket(kit: Kit, tokens: Tokens): void {
  kit.routes.websocket("/", () => (connection) => serve(kit, tokens, connection));
}
