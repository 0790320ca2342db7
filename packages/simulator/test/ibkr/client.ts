import { simulate } from "@brokerline/simulator";
import { onTestFinished } from "vitest";
import { call, openSocket } from "../kit/support.js";

export const AAPL = 265598;

/** A checked IBKR simulation on frozen time, with a bare client that keeps under the overall limit. */
export async function startIbkr(settings = {}) {
  const sim = await simulate("ibkr", { time: "frozen", check: true, ...settings });
  onTestFinished(() => sim.close());
  const send = async (method, path, body, headers) => {
    sim.clock.jump(100);
    return call(`${sim.url}/v1/api${path}`, { method, body, headers });
  };
  const get = async (path) => (await send("GET", path)).body;
  const post = async (path, body) => (await send("POST", path, body)).body;
  return { sim, send, get, post };
}

/** The same, after the account pre-flight. */
export async function startTrading(settings = {}) {
  const client = await startIbkr(settings);
  await client.get("/iserver/accounts");
  const account = `/iserver/account/${client.sim.accountId}`;
  const place = (...orders) => client.post(`${account}/orders`, { orders });
  return { ...client, account, place };
}

export function ticket(fields = {}) {
  return { conid: AAPL, side: "BUY", orderType: "LMT", price: 100, quantity: 2, tif: "DAY", ...fields };
}

/** The same, with a WebSocket that has had its greeting. */
export async function startStreaming(settings = {}) {
  const client = await startTrading(settings);
  const { session } = await client.post("/tickle");
  const socket = await openSocket(client.sim, "/v1/api/ws", { cookie: `api=${session}` });
  await client.sim.clock.advance(100);
  const greeting = await socket.take();
  return { ...client, socket, greeting, session };
}
