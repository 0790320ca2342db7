import { expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { openStream } from "../../src/stream/index.js";
import { read, toy, toyContext } from "./toy.js";

test("subscribers share a connection and a subscription, and each gets only its own events", async () => {
  const { clock, server, quotes } = await toy();
  const [both, one] = [read(quotes(["A", "B", "A"])), read(quotes(["B"]))];
  await clock.settle();
  for (const key of ["A", "B", "C"]) server.tick(key, { key });
  await clock.settle();
  expect(server.upgrades).toHaveLength(1);
  expect(server.heard()).toEqual(["subscribe A,B"]);
  expect(both.seen).toEqual([{ key: "A" }, { key: "B" }]);
  expect(one.seen).toEqual([{ key: "B" }]);
});

test("the only full event is kept even when it precedes the acknowledgement, and later ones merge into it", async () => {
  const { clock, server, quotes } = await toy();
  server.beforeAck = () => server.tick("A", { bid: 1, ask: 2 });
  const early = read(quotes(["A"]));
  await clock.settle();
  server.tick("A", { ask: 3 });
  await clock.settle();
  const late = read(quotes(["A"]));
  await clock.settle();
  expect(early.seen).toEqual([
    { bid: 1, ask: 2 },
    { bid: 1, ask: 3 },
  ]);
  expect(early.events[1].frame).toEqual({ type: "tick", key: "A", data: { ask: 3 } });
  expect(late.seen).toEqual([{ bid: 1, ask: 3 }]);
  expect(server.heard()).toEqual(["subscribe A"]);
});

test("records of one topic merge by their ids, and a late joiner is not told old news", async () => {
  const { clock, server, orders } = await toy();
  read(orders());
  await clock.settle();
  server.order("1", { size: 5 });
  server.order("2", { size: 7 });
  server.order("1", { filled: 5 });
  server.send({ type: "trade", key: "orders", data: { price: 1 } });
  await clock.settle();
  const late = read(orders());
  await clock.settle();
  expect(late.seen).toEqual([
    { id: "2", size: 7 },
    { id: "1", size: 5, filled: 5 },
  ]);
});

test("nothing connects before a stream is read, and nothing is subscribed before the server is ready", async () => {
  const { clock, server, quotes } = await toy();
  server.greets = false;
  const stream = quotes(["A"]);
  await clock.settle();
  expect(server.upgrades).toEqual([]);
  read(stream);
  await clock.settle();
  expect(server.heard()).toEqual([]);
  server.send({ type: "ready" });
  await clock.settle();
  expect(server.heard()).toEqual(["subscribe A"]);
});

test("abort and break end quietly and unsubscribe, and the last one out closes the socket", async () => {
  const { clock, server, quotes } = await toy();
  const controller = new AbortController();
  const aborted = read(quotes(["A", "B"], {}, controller.signal));
  const broken = (async () => {
    for await (const _ of quotes(["B"])) break;
  })();
  await clock.settle();
  controller.abort();
  expect(await aborted.outcome).toBe("done");
  await clock.settle();
  expect(server.heard()).toEqual(["subscribe A,B", "unsubscribe A"]);
  server.tick("B", {});
  await broken;
  await clock.settle();
  expect(server.heard().at(-1)).toBe("unsubscribe B");
  expect([server.sockets.size, clock.pendingTimers]).toEqual([0, 0]);
});

test.each([[["A"]], [["A", "B"]]])(
  "leaving and rejoining at once asks for a new snapshot (topics %j)",
  async (keys) => {
    const { clock, server, quotes } = await toy();
    const [first] = keys.map((key) => read(quotes([key])));
    server.beforeAck = ({ op }) => op === "subscribe" && server.tick("A", { whole: true });
    await clock.settle();
    first?.stop();
    const second = read(quotes(["A"]));
    await clock.settle();
    expect(second.seen).toEqual([{ whole: true }]);
  },
);

test("a refusal ends only the subscriber that caused it", async () => {
  const { clock, server, quotes } = await toy();
  const [bad, good] = [read(quotes(["A", "BAD"])), read(quotes(["A"]))];
  expect(await bad.outcome).toMatchObject({ code: "stream_refused" });
  await clock.settle();
  const greedy = read(quotes(["A"], { fields: ["BAD"] }));
  expect(await greedy.outcome).toMatchObject({ code: "stream_refused" });
  server.tick("A", { bid: 1 });
  await clock.settle();
  expect(good.seen).toEqual([{ bid: 1 }]);
  expect(server.upgrades).toHaveLength(1);
});

test("a refusal in a frame of its own keeps the broker's words and hides secrets", async () => {
  const { context, quotes } = await toy({
    wire: (link) => ({ subscribe: () => link.refuse("A", "No data for hunter22", "19") }),
  });
  context.secrets.add("hunter22");
  const error = await read(quotes(["A"])).outcome;
  expect(error).toMatchObject({ code: "stream_refused", brokerCode: "19", brokerMessage: "No data for [redacted]" });
});

test.each([
  ["topic", ["subscribe A bid", "subscribe B ask", "subscribe A bid,ask"]],
  ["group", ["subscribe A bid", "subscribe A,B bid,ask"]],
] as const)("fields are the union over the subscribers of a %s", async (fieldsPer, heard) => {
  const { clock, server, quotes } = await toy({ protocol: { fieldsPer } });
  for (const [key, field] of [
    ["A", "bid"],
    ["B", "ask"],
    ["A", "ask"],
    ["A", "bid"],
  ] as const) {
    read(quotes([key], { fields: [field] }));
    await clock.settle();
  }
  expect(server.heard()).toEqual(heard);
});

test("batches keep to one group and to the protocol's size", async () => {
  const { clock, server, quotes } = await toy({ protocol: { batchSize: 2 } });
  read(quotes(["A", "B", "C"], { group: "stocks" }));
  read(quotes(["D"], { group: "options" }));
  await clock.settle();
  expect(server.heard()).toEqual(["subscribe A,B", "subscribe C", "subscribe D"]);
});

test("topics can be looked up first; a failure there is the iteration's, and an abort there connects nothing", async () => {
  const { clock, context, server, hub } = await toy();
  const lookUp = (find: () => Promise<string[]>) => {
    const topics = async () => (await find()).map((key) => ({ key, params: null }));
    return openStream(context, hub.subscription({ topics, delivery: "latest", toEvent: () => undefined as never }));
  };
  const unknown = new BrokerError("not_found", "No such symbol");
  expect(await read(lookUp(() => Promise.reject(unknown))).outcome).toBe(unknown);
  expect(await read(lookUp(async () => [])).outcome).toMatchObject({ code: "invalid_argument" });
  read(lookUp(async () => ["B"])).stop();
  await clock.settle();
  expect(server.upgrades).toEqual([]);
  read(lookUp(async () => ["A"]));
  await clock.settle();
  expect(server.heard()).toEqual(["subscribe A"]);
});

test("a client refuses what is not a subscription of its own", async () => {
  const { context, subscription } = await toy();
  expect(() => openStream(toyContext().context, subscription("latest", ["A"]))).toThrow(/this client/);
  expect(() => openStream(context, "AAPL" as never)).toThrow(/this client/);
});

test.each(["connected", "in the handshake", "between attempts"])("close() %s leaves nothing behind", async (when) => {
  const { clock, server, quotes, close, logs } = await toy({
    wire: (link) => ({ subscribe: () => link.every(1000, link.ping) }),
  });
  server.greets = when !== "in the handshake";
  if (when === "between attempts") server.refuseUpgrade = () => 503;
  const reader = read(quotes(["A"], { renewMs: 1000 }));
  await clock.advance(0);
  expect(logs.length > 0).toBe(when === "between attempts");
  await close();
  expect(await reader.outcome).toBe("done");
  await clock.settle();
  expect([server.sockets.size, clock.pendingTimers]).toEqual([0, 0]);
  expect(await read(quotes(["A"])).outcome).toMatchObject({ code: "closed" });
});
