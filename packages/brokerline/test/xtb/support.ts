import { once } from "node:events";
import { SimulatedClock } from "@brokerline/simulator";
import { memoryStore } from "brokerline";
import { xtb } from "brokerline/xtb";
import { onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import { start } from "../support/broker.js";

export const startXtb = (settings = {}) => start("xtb", xtb, settings);
export const sent = (sim, name) =>
  sim.requests.filter(({ path }) => path === name).map(({ body }) => JSON.parse(body).arguments);
export const tickets = (sim) => sent(sim, "tradeTransaction").map(({ tradeTransInfo }) => tradeTransInfo);
export const failure = (call) =>
  call.then(
    () => undefined,
    (error) => error,
  );
export const LIMIT = { symbol: "AAPL.US", side: "buy", type: "limit", quantity: "2", limitPrice: "100" };
export const MARKET = { symbol: "AAPL.US", side: "buy", type: "market", quantity: "2" };

/**
 * A client of a server that answers each command with the JSON text in `replies`, tagged, and sends the `frames` of a
 * stream command. A reply may be a function, which answers by itself.
 */
export async function scripted(replies, frames = {}) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  const script = {
    login: '{"status":true,"streamSessionId":"9310457728816402291"}',
    ping: '{"status":true}',
    getCurrentUserData: done({ currency: "PLN", group: "demoPLN" }),
    getTrades: done([]),
    getSymbol: '{"status":false,"errorCode":"BE115","errorDescr":"No such symbol"}',
    ...replies,
  };
  const heard = [];
  server.on("connection", (socket, { url }) =>
    socket.on("message", (data) => {
      heard.push(String(data));
      const { command, customTag, arguments: args } = JSON.parse(String(data));
      const answer = (text) => socket.send(text.replace("{", `{"customTag":"${customTag}",`));
      if (url === "/stream") for (const frame of frames[command] ?? []) socket.send(frame);
      else if (typeof script[command] === "function") script[command]({ answer, socket, args });
      else answer(script[command]);
    }),
  );
  const origin = `ws://127.0.0.1:${server.address().port}`;
  const clock = new SimulatedClock({ time: "frozen" });
  const urls = { baseUrl: `${origin}/main`, streamUrl: `${origin}/stream` };
  const broker = xtb({
    ...urls,
    userId: "55",
    password: "scripted",
    clock,
    store: memoryStore(),
    trading: true,
    validate: "strict",
  });
  onTestFinished(async () => {
    await broker.close();
    await new Promise((resolve) => server.close(resolve));
  });
  return { broker, clock, heard, account: "55" };
}

export const done = (returnData) =>
  `{"status":true,"returnData":${typeof returnData === "string" ? returnData : JSON.stringify(returnData)}}`;
