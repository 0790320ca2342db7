import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { AAPL, startIbkr, startStreaming, startTrading, ticket } from "../ibkr/client.js";
import { call, openSocket } from "./support.js";

const outcome = (sending) =>
  sending.then(
    ({ status }) => status,
    () => "broken",
  );

describe("an injected fault", () => {
  const cases = [
    ["reset", "broken"],
    ["stall", "broken"],
    ["truncate", "broken"],
    ["status", 503],
    ["html", 502],
  ];
  it.each(cases)("of kind %s strikes before or after the broker acts", async (kind, seen) => {
    const { sim, send, account } = await startTrading();
    const place = () => outcome(send("POST", `${account}/orders`, { orders: [ticket()] }));
    sim.faults.inject({ kind, effect: "write" });
    expect([await place(), sim.orders.ledger.length]).toEqual([seen, 0]);
    sim.faults.inject({ kind, effect: "write", when: "after" });
    expect([await place(), sim.orders.ledger.length]).toEqual([seen, 1]);
    expect([await place(), sim.orders.duplicates().length]).toEqual([200, 1]);
  });

  it("hits only the calls that it names, as often as it says", async () => {
    const { sim, send } = await startIbkr();
    sim.faults.inject({ kind: "status", status: 429, match: /GET .*stocks/g, skip: 1, times: 2 });
    const statuses = [];
    for (const name of ["stocks", "secdef", "stocks", "stocks", "stocks"])
      statuses.push(await outcome(send("GET", `/trsrv/${name}`)));
    expect(statuses).toEqual([200, 200, 429, 429, 200]);
    expect(sim.requests.map((request) => request.status)).toEqual(statuses);
    expect(sim.counters.faults).toBe(2);
  });

  it("stalls until the client's deadline, and no longer", async () => {
    const { sim } = await startIbkr({ start: 0 });
    const controller = new AbortController();
    sim.faults.inject({ kind: "stall" });
    sim.clock.timer(30_000, () => controller.abort());
    await expect(call(`${sim.url}/v1/api/tickle`, { signal: controller.signal })).rejects.toThrow("aborted");
    await sim.clock.settle();
    expect(sim.clock.now()).toBe(30_000);
  });

  it("can delay an order until after its client has given up", async () => {
    const { sim, account } = await startTrading();
    const controller = new AbortController();
    sim.faults.inject({ kind: "delay", ms: 5000 });
    sim.clock.timer(1000, () => controller.abort());
    const request = { method: "POST", body: { orders: [ticket()] }, signal: controller.signal };
    expect(await outcome(call(`${sim.url}/v1/api${account}/orders`, request))).toBe("broken");
    expect(sim.orders.ledger).toHaveLength(0);
    await sim.clock.advance(4000);
    expect(sim.orders.ledger).toHaveLength(1);
  });

  it.each([
    ["expire", 400],
    ["revoke", 401],
  ])("can %s the session between two calls", async (kind, status) => {
    const { sim, send } = await startIbkr();
    sim.faults.inject({ kind, skip: 1 });
    const read = () => outcome(send("GET", "/iserver/accounts"));
    expect([await read(), await read()]).toEqual([200, status]);
  });

  it("can refuse or stall a WebSocket upgrade", async () => {
    const { sim } = await startIbkr();
    sim.faults.inject({ kind: "status", effect: "stream" });
    await expect(openSocket(sim, "/v1/api/ws")).rejects.toThrow("503");
    sim.faults.inject({ kind: "stall", effect: "stream" });
    await expect(openSocket(sim, "/v1/api/ws")).rejects.toThrow("hang up");
  });

  it("is refused when it makes no sense", async () => {
    const { sim } = await startIbkr();
    expect(() => sim.faults.inject({ kind: "explode" })).toThrow("reset, stall");
    expect(() => sim.faults.random({ rate: 2 })).toThrow("from 0 to 1");
  });
});

describe("random faults", () => {
  it("repeat with the seed", async () => {
    const run = async (seed) => {
      const { sim, send } = await startIbkr({ seed });
      sim.faults.random({ rate: 0.5 });
      const seen = [];
      for (let count = 0; count < 20; count++) seen.push(await outcome(send("GET", "/trsrv/stocks")));
      return seen;
    };
    const first = await run(5);
    expect(first).toEqual(expect.arrayContaining([200, "broken"]));
    expect(await run(5)).toEqual(first);
    expect(await run(6)).not.toEqual(first);
  });
});

describe("stream faults", () => {
  it("drop a connection without a close frame, and its subscriptions with it", async () => {
    const { sim, socket } = await startStreaming();
    await socket.take("sor+{}");
    sim.streams.drop();
    expect((await once(socket.raw, "close"))[0]).toBe(1006);
    expect([sim.streams.open, sim.streams.subscriptions]).toEqual([0, []]);
  });

  it("stall a connection, so that it sends neither heartbeats nor pongs", async () => {
    const { sim, socket } = await startStreaming();
    let pongs = 0;
    socket.raw.on("pong", () => pongs++).ping();
    await socket.take();
    sim.streams.stall();
    socket.raw.ping();
    await sim.clock.advance(600_000);
    expect([await socket.take("tic"), pongs, socket.raw.readyState]).toEqual([[], 1, 1]);
  });

  it("push ticks in bulk", async () => {
    const { sim, socket } = await startStreaming({ check: false });
    await socket.take(`smd+${AAPL}+{"fields":["31"]}`);
    await sim.streams.pushTicks("AAPL", 3000);
    const frames = await socket.take();
    expect(frames.filter((frame) => frame[31])).toHaveLength(3000);
    expect(Number(frames.at(-1)[31])).toBe(sim.market.quote("AAPL").last);
  });
});
