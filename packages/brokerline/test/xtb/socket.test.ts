import { xOpenHub, xtb } from "brokerline/xtb";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { done, failure, scripted, sent, startXtb } from "./support.js";

describe("options", () => {
  const user = { userId: "1", password: "secret" };
  test.each([
    [undefined, "closed its hosts"],
    [user, "closed its hosts"],
    [{ ...user, baseUrl: "ws://broker.invalid/demo" }, "neither encrypted"],
    [{ ...user, baseUrl: "tls://broker.invalid" }, "tls://host:port"],
    [{ ...user, ...xOpenHub.demo, streamUrl: "broker.invalid" }, "must start with"],
    [{ ...user, ...xOpenHub.liveTls, userId: "me@example.com" }, "account number"],
    [{ ...user, ...xOpenHub.live, password: " " }, "password"],
  ])("%j is refused at once", (options, cause) => {
    expect(() => xtb(options)).toThrow(
      expect.objectContaining({ code: "invalid_config", message: expect.stringContaining(cause) }),
    );
  });
});

describe("commands", () => {
  test.each(["websocket", "tls"])(
    "over %s, a burst is spaced and each caller gets its own reply",
    async (transport) => {
      const { sim, broker } = await startXtb({ sim: { transport } });
      const symbols = [...sim.symbols, ...sim.symbols];
      const replies = await Promise.all(symbols.map((symbol) => broker.api.POST("/getSymbol", { body: { symbol } })));
      expect(replies.map(({ data }) => data.returnData.symbol)).toEqual(symbols);
      const { events } = collect(broker.streamQuotes(sim.symbols));
      await until(sim, () => events.length === sim.symbols.length);
      expect(sim.counters).toMatchObject({ rateLimited: 0, logins: 1, connections: 2 });
    },
  );

  test("a slow reply that is overtaken still reaches its own caller", async () => {
    const { sim, broker } = await startXtb();
    sim.faults.inject({ kind: "delay", ms: 9000, match: "getVersion" });
    const order = [];
    const call = (path) => broker.api.POST(path).then(({ data }) => order.push(Object.keys(data.returnData)[0]));
    await Promise.all([call("/getVersion"), call("/getServerTime")]);
    expect(order).toEqual(["time", "version"]);
  });

  test("the late reply to an aborted call is not taken for the next one's", async () => {
    const { sim, broker } = await startXtb();
    await broker.connect();
    const abort = new AbortController();
    sim.faults.inject({ kind: "delay", ms: 3000, match: ({ path }) => path === "getVersion" });
    sim.faults.inject({ kind: "delay", ms: 6000, match: "getServerTime" });
    sim.clock.timer(1000, () => abort.abort());
    expect(await failure(broker.api.POST("/getVersion", { signal: abort.signal }))).toMatchObject({ code: "aborted" });
    expect((await broker.api.POST("/getServerTime")).data.returnData).toHaveProperty("time");
    expect(sim.counters.logins).toBe(1);
  });

  test("every read of the description is served, and passes it", async () => {
    const { sim, broker } = await startXtb();
    const [symbol, start, end] = ["AAPL.US", sim.clock.now() - 7_200_000, sim.clock.now()];
    const bodies = {
      getSymbol: { symbol },
      getChartLastRequest: { info: { symbol, period: 5, start } },
      getChartRangeRequest: { info: { symbol, period: 5, start, end } },
      getCommissionDef: { symbol, volume: 1 },
      getMarginTrade: { symbol, volume: 1 },
      getProfitCalculation: { symbol, volume: 1, cmd: 0, openPrice: 1, closePrice: 2 },
      getIbsHistory: { start, end },
      getNews: { start, end },
      getTradesHistory: { start: 0, end: 0 },
      getTickPrices: { symbols: [symbol], level: -1, timestamp: 0 },
      getTradeRecords: { orders: [52_000_001] },
      getTrades: { openedOnly: false },
      getTradingHours: { symbols: [symbol] },
    };
    const names = Object.keys(broker.api.operations);
    expect(names).toHaveLength(25);
    for (const name of names.filter((each) => each.startsWith("get"))) {
      expect((await broker.api.POST(`/${name}`, { body: bodies[name] })).data, name).toHaveProperty("returnData");
    }
  });

  test("a refusal comes back from the raw API with the broker's own bytes", async () => {
    const { broker } = await startXtb();
    const response = await broker.api.fetch("/getSymbol", { method: "POST", body: '{"symbol":"NONE"}' });
    expect([response.status, await response.json()]).toMatchObject([400, { status: false, errorCode: "BE115" }]);
  });

  test.each([
    ["POST", "/tradeTransaction", "{}", "trading_disabled"],
    ["POST", "/somethingNew", "{}", "trading_disabled"],
    ["GET", "/tradeTransaction", "{}", "invalid_argument"],
    ["POST", "/getTrades", '{},"command":"tradeTransaction"', "invalid_argument"],
    ["POST", "/getTradingHours", JSON.stringify({ symbols: ["ż".repeat(500)] }), "invalid_argument"],
  ])("with trading off, %s %s of a bad kind is not sent", async (method, path, body, code) => {
    const { sim, broker } = await startXtb({ client: { trading: false } });
    await broker.connect();
    const before = sim.counters.requests;
    expect(await failure(broker.api.fetch(path, { method, body }))).toMatchObject({ code });
    expect([sim.counters.requests, sim.streams.open]).toEqual([before, 1]);
  });

  test("a reply beyond maxReplyBytes is an error that is not retried", async () => {
    const { sim, broker } = await startXtb({ client: { maxReplyBytes: 2000 } });
    expect(await failure(broker.search("A"))).toMatchObject({ code: "reply_too_large" });
    expect(sent(sim, "getAllSymbols")).toHaveLength(1);
  });

  test("whatever comes in place of a reply gives a typed error, never an empty list", async () => {
    let frame: string | Uint8Array;
    const { broker, account } = await scripted({ getTrades: ({ socket }) => socket.send(frame) });
    const whole = done([{ order: 1, cmd: 0, volume: 1 }]);
    const cutOff = fc.nat(whole.length - 1).map((length) => whole.slice(0, length));
    for (frame of fc.sample(fc.oneof(cutOff, fc.json(), fc.uint8Array(), fc.constant(done({}))), {
      seed: 6,
      numRuns: 20,
    })) {
      expect((await failure(broker.positions(account).all())).code).toMatch(/^(invalid_reply|schema_drift)$/);
    }
  });
});
