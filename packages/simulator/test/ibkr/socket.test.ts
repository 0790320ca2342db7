import { describe, expect, it } from "vitest";
import { openSocket } from "../kit/support.js";
import { AAPL, startStreaming, ticket } from "./client.js";

const QUOTES = `smd+${AAPL}+{"fields":["31","55"]}`;

describe("IBKR's WebSocket", () => {
  it("waits for a session, and loses what is sent before its ready frame", async () => {
    const { sim, session, greeting } = await startStreaming();
    expect(greeting.map((frame) => frame.topic)).toEqual(["system", "act", "sts"]);
    const socket = await openSocket(sim, "/v1/api/ws");
    expect(await socket.take()).toEqual([{ message: "waiting for session" }]);
    socket.raw.send(JSON.stringify({ session }));
    socket.raw.send(QUOTES);
    await sim.clock.advance(100);
    expect(await socket.take()).toEqual(greeting);
    expect(sim.streams.subscriptions).toEqual([]);
  });

  it("sends a whole quote, then only changes, and ends it after ten minutes", async () => {
    const { sim, socket, post } = await startStreaming();
    expect(await socket.take(QUOTES)).toMatchObject([{ topic: `smd+${AAPL}`, 55: "AAPL" }]);
    sim.market.tick("AAPL", 200);
    const [change] = await socket.take();
    expect([change[31], change[55]]).toEqual(["200.00", undefined]);
    for (let minute = 0; minute < 10; minute++) {
      expect(sim.streams.subscriptions).toEqual([`smd+${AAPL}`]);
      await sim.clock.advance(60_000);
      await post("/tickle");
      const topics = (await socket.take("tic")).map((frame) => frame.topic);
      expect(topics).toEqual([...Array(6).fill("system"), "tic"]);
    }
    expect(sim.streams.subscriptions).toEqual([]);
  });

  it("serves and cancels every topic", async () => {
    const { sim, socket } = await startStreaming();
    const id = sim.accountId;
    const targets = [`smd+${AAPL}`, `smh+${AAPL}`, `sbd+${id}+${AAPL}`, `ssd+${id}`, `sld+${id}`, "spl"];
    const frames = await socket.take(...[...targets, "sor", "str"].map((target) => `${target}+{}`));
    expect(frames.map((frame) => frame.error ?? frame.topic)).toEqual(targets);
    expect(sim.streams.subscriptions).toHaveLength(8);
    expect(frames[3].result[0]).toMatchObject({ key: "AccountCode", value: id });
    await sim.clock.advance(10_000);
    const ledger = (await socket.take()).find((frame) => frame.topic === `sld+${id}`);
    expect(Object.keys(ledger.result[0])).toEqual(["key", "timestamp"]);
    const { serverId } = frames[1];
    const cancels = [
      `umd+${AAPL}+{}`,
      `umh+${serverId}`,
      `ubd+${id}`,
      `usd+${id}+{}`,
      `uld+${id}+{}`,
      "upl+{}",
      "uor+{}",
      "utr",
    ];
    expect(await socket.take(...cancels)).toHaveLength(3);
    expect(sim.streams.subscriptions).toEqual([]);
  });

  it("has five history slots", async () => {
    const { socket } = await startStreaming();
    const frames = await socket.take(...Array(6).fill(`smh+${AAPL}+{"period":"2h","bar":"1h"}`));
    expect(frames.map((frame) => "error" in frame)).toEqual([false, false, false, false, false, true]);
  });

  it("reports an order as inactive, then in partial rows, and an execution twice", async () => {
    const { sim, socket, place } = await startStreaming();
    await socket.take("sor+{}", "str+{}");
    const [{ order_id }] = await place(ticket());
    const [whole, partial] = (await socket.take()).map((frame) => frame.args[0]);
    expect(whole).toMatchObject({ status: "Inactive", ticker: "AAPL" });
    expect(partial).toEqual({ acct: sim.accountId, orderId: Number(order_id), status: "Submitted" });
    sim.orders.fill(order_id, { quantity: 1 });
    const rows = (await socket.take()).map((frame) => frame.args[0]);
    expect(rows.map((row) => row.filledQuantity ?? row.commission)).toEqual([1, undefined, "1.0"]);
    expect((await socket.take("str+{}"))[0].args).toEqual([rows[2]]);
  });

  it("mutes orders after a filtered REST read, until a forced one", async () => {
    const { socket, get, place } = await startStreaming({ limits: false });
    await socket.take("sor+{}");
    await get("/iserver/account/orders?filters=filled");
    await place(ticket());
    expect(await socket.take()).toEqual([]);
    await get("/iserver/account/orders?force=true");
    await place(ticket());
    expect(await socket.take()).toHaveLength(2);
  });

  it("reports an eviction, and keeps only the topics that need no brokerage session", async () => {
    const { sim, socket } = await startStreaming();
    await socket.take(QUOTES, "spl+{}");
    sim.compete();
    expect(await socket.take(QUOTES)).toMatchObject([
      { args: { authenticated: false, competing: true } },
      { error: "no bridge" },
    ]);
    expect(sim.streams.subscriptions).toEqual(["spl"]);
  });

  it("sends notices, prompts and bulletins", async () => {
    const { sim, socket } = await startStreaming();
    sim.notify("Filled");
    sim.notify("Sure?", "7");
    sim.bulletin("Closed");
    const rows = (await socket.take()).map((frame) => frame.args[0]);
    expect(rows).toMatchObject([{ text: "Filled" }, { orderId: 7, prompt: true }, { message: "Closed" }]);
  });
});
