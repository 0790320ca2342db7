import { once } from "node:events";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";

const [MINUTE, DAY] = [60_000, 86_400_000];
const START = Date.UTC(2026, 6, 7, 9);

/** A bare client of the main socket. */
async function connect({ logIn = true, scenario = "default" } = {}) {
  const sim = await simulate("xtb", { time: "frozen", check: true, start: START, scenario });
  onTestFinished(() => sim.close());
  const socket = new WebSocket(sim.options.baseUrl);
  await once(socket, "open");
  async function ask(command, args = undefined) {
    await sim.clock.advance(200);
    socket.send(JSON.stringify({ command, arguments: args, customTag: "t" }));
    return JSON.parse((await once(socket, "message"))[0]);
  }
  const { userId, password } = sim.options;
  if (logIn) await ask("login", { userId, password });
  return { sim, socket, ask };
}

test("log-in errors echo the tag, and a refused pair is blocked for ten minutes", async () => {
  const { sim, ask } = await connect({ logIn: false });
  const { userId, password } = sim.options;
  expect(await ask("getVersion")).toMatchObject({ status: false, errorCode: "BE103", customTag: "t" });
  expect((await ask("login", { userId, password: "x" })).errorCode).toBe("BE005");
  expect((await ask("login", { userId, password: "x" })).errorCode).toBe("EX007");
  expect(BigInt((await ask("login", { userId, password })).streamSessionId)).toBeGreaterThan(2n ** 53n);
  expect((await ask("login", { userId, password })).errorCode).toBe("BE118");
  expect((await ask("constructor")).errorCode).toBe("BE104");
});

test.each([
  ["five commands too soon", 1, Array(5).fill('{"command":"ping"}')],
  ["six commands too soon", 0, Array(6).fill('{"command":"ping"}')],
  ["a command over 1 kB", 0, [JSON.stringify({ command: "ping", customTag: "x".repeat(1024) })]],
  ["text that is not JSON", 0, ["ping"]],
])("after %s, %i socket is open", async (_what, open, frames) => {
  const { sim, socket } = await connect();
  for (const frame of frames) socket.send(frame);
  await sim.clock.settle();
  expect(sim.streams.open).toBe(open);
});

test.each([
  [false, 1000],
  [true, 10 * MINUTE],
])("a silent socket (logged in: %s) is closed after %i ms", async (logIn, ms) => {
  const { sim } = await connect({ logIn });
  await sim.clock.advance(ms - 1);
  expect(sim.streams.open).toBe(1);
  await sim.clock.advance(1);
  expect(sim.streams.open).toBe(0);
});

test("charts exclude their bounds, count by ticks, lose old parts and refuse a huge range", async () => {
  const { ask } = await connect();
  const chart = (info) => ask("getChartRangeRequest", { info: { symbol: "AAPL.US", period: 1, end: START, ...info } });
  const minutes = async (info) => (await chart(info)).returnData.rateInfos.map(({ ctm }) => (ctm - START) / MINUTE);
  expect(await minutes({ start: START - 3 * MINUTE })).toEqual([-2, -1]);
  expect(await minutes({ start: START - 9 * MINUTE, ticks: 2 })).toEqual([-8, -7]);
  expect(await minutes({ start: START - 9 * MINUTE, ticks: -2 })).toEqual([-11, -10]);
  expect(await minutes({ start: START - 41 * DAY, end: START - 40 * DAY })).toEqual([]);
  expect(await minutes({ start: START - 2 * DAY, period: 1440 })).toEqual([-35 * 60, -11 * 60]);
  expect((await chart({ start: START - 35 * DAY })).errorCode).toBe("EX009");
});

test("a pending order cannot be closed, and a ticket needs all its terms", async () => {
  const { ask } = await connect();
  const trade = (tradeTransInfo) => ask("tradeTransaction", { tradeTransInfo });
  const ticket = { cmd: 2, type: 0, symbol: "AAPL.US", volume: 1, price: 100 };
  const { order } = (await trade(ticket)).returnData;
  expect((await ask("tradeTransactionStatus", { order })).returnData.requestStatus).toBe(3);
  expect((await trade({ order, type: 2 })).errorCode).toBe("EX000");
  expect((await trade({ ...ticket, order, type: 2 })).errorCode).toBe("BE096");
});

test("owned shares cannot be closed as a CFD is", async () => {
  const { ask } = await connect({ scenario: "realistic" });
  const { returnData } = await ask("getTrades", { openedOnly: true });
  const { order, symbol, volume } = returnData.find((trade) => trade.symbol === "AAPL.US_9");
  const tradeTransInfo = { cmd: 0, type: 2, order, symbol, volume, price: 1 };
  expect((await ask("tradeTransaction", { tradeTransInfo })).errorCode).toBe("SE199");
});

test("a symbol's candles are streamed only once its chart has been asked for", async () => {
  const { sim, ask } = await connect({ logIn: false });
  const { userId, password, streamUrl } = sim.options;
  const { streamSessionId } = await ask("login", { userId, password });
  const [stream, frames] = [new WebSocket(streamUrl), []];
  stream.on("message", (frame) => frames.push(frame));
  await once(stream, "open");
  stream.send(JSON.stringify({ command: "getCandles", streamSessionId, symbol: "AAPL.US" }));
  await ask("getChartLastRequest", { info: { symbol: "MSFT.US", period: 1, start: START } });
  await sim.clock.advance(2 * MINUTE);
  expect(frames).toHaveLength(0);
  await ask("getChartLastRequest", { info: { symbol: "AAPL.US", period: 1, start: START } });
  await sim.clock.advance(MINUTE);
  expect(frames).toHaveLength(1);
});
