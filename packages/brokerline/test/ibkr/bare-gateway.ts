import { once } from "node:events";
import { createServer } from "node:http";
import { SimulatedClock } from "@brokerline/simulator";
import { ibkr } from "brokerline/ibkr";
import { onTestFinished } from "vitest";
import { WebSocketServer } from "ws";

export const ACCOUNT = "U42";
export const BUY = { symbol: "ACME", side: "buy", type: "limit", quantity: "1", limitPrice: "10" };
export const READY = { authenticated: true, competing: false, connected: true };
export const ROW = { orderId: 7, acct: ACCOUNT, conid: 11, ticker: "ACME", side: "BUY", status: "Submitted" };
export const STATUS = {
  ...{ order_id: 7, account: ACCOUNT, conid: 11, symbol: "ACME", sec_type: "STK", side: "B", tif: "GTC" },
  ...{ order_type: "LIMIT", limit_price: "10", total_size: "1.0", cum_fill: "0.0", order_status: "Submitted" },
};
const ACCEPTED = [{ order_id: "7", order_status: "Submitted" }];

const ROUTES = {
  "POST /tickle": { session: "session-token", iserver: { authStatus: READY } },
  "POST /iserver/auth/status": READY,
  "GET /iserver/accounts": { accounts: [ACCOUNT] },
  "GET /portfolio/accounts": [{ accountId: ACCOUNT }],
  "GET /portfolio/U42/positions/0": [{ conid: 11, contractDesc: "ACME", position: 3 }],
  "GET /portfolio/U42/positions/1": [],
  "GET /iserver/secdef/search": [{ conid: "11", symbol: "ACME", sections: [{ secType: "STK" }] }],
  "GET /iserver/marketdata/snapshot": [{ conid: 11, 31: "10", 84: "9", 86: "11" }],
  "GET /iserver/account/orders": { orders: [ROW], snapshot: true },
  "GET /iserver/account/order/status/7": STATUS,
  "POST /iserver/account/U42/orders": ACCEPTED,
  "POST /iserver/account/U42/orders/whatif": { amount: { amount: "10 USD" }, error: null },
  "POST /iserver/account/U42/order/7": ACCEPTED,
  "DELETE /iserver/account/U42/order/7": { msg: "taken", order_id: 7 },
};

/**
 * The least that could pass for a gateway, sharing nothing with the simulator. A route is a body or a function that
 * returns one, and every other path is an HTML 404. `frames` are sent to a socket when it subscribes.
 */
export async function bareGateway(changes = {}, frames = []) {
  const routes = { ...ROUTES, ...changes };
  const seen = [];
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray().catch(() => [])).toString();
    const route = `${request.method} ${request.url.replace("/v1/api", "").split("?")[0]}`;
    const body = text ? JSON.parse(text) : undefined;
    seen.push({ route, body });
    const reply = typeof routes[route] === "function" ? await routes[route](body) : routes[route];
    if (reply === undefined) response.writeHead(404).end("<html>Not here</html>");
    else response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  const sockets = new WebSocketServer({ server }).on("connection", (socket) => {
    socket.send(JSON.stringify({ topic: "system", success: "user" }));
    socket.once("message", () => {
      for (const frame of frames) socket.send(JSON.stringify(frame));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets.clients) socket.terminate();
    return new Promise((resolve) => server.close(resolve).closeAllConnections());
  });
  const gateway = `http://127.0.0.1:${server.address().port}`;
  const clock = new SimulatedClock({ time: "frozen" });
  return {
    gateway,
    routes,
    clock,
    seen,
    sent: (route) => seen.filter((request) => request.route === route).map(({ body }) => body),
    connect(options = {}) {
      const broker = ibkr({ gateway, clock, trading: true, validate: "off", ...options });
      onTestFinished(() => broker.close());
      return broker;
    },
  };
}

/** A route that gives each reply in turn, and the last one from then on. */
export function inTurn(...replies) {
  return () => (replies.length > 1 ? replies.shift() : replies[0]);
}
