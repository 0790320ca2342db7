import { expect, test } from "vitest";
import { z } from "zod";
import { type DriftReport, Validation } from "../../src/http/validation.js";
import { openStream } from "../../src/stream/index.js";
import { read, toy } from "./toy.js";

const range = (length: number) => Array.from({ length }, (_, index) => index);

test("a reader that keeps up gets every quote of a burst", async () => {
  const { clock, server, quotes } = await toy();
  const reader = read(quotes(["A"]));
  await clock.settle();
  for (const last of range(3000)) server.tick("A", { last });
  await clock.settle();
  expect(reader.seen).toEqual(range(3000).map((last) => ({ last })));
});

test("a slow reader gets the latest quote of each instrument, on the right side of a gap", async () => {
  const { clock, server, quotes, reconnect } = await toy();
  const stream = quotes(["A", "B"]);
  const first = stream.next();
  await clock.settle();
  for (const last of range(500)) for (const key of ["A", "B"]) server.tick(key, { key, last });
  await clock.settle();
  server.drop();
  await reconnect();
  for (const last of [600, 601]) server.tick("A", { key: "A", last });
  await clock.settle();
  const rest = read(stream);
  await clock.settle();
  expect((await first).value.data).toEqual({ key: "A", last: 0 });
  expect(rest.seen).toEqual([
    { key: "B", last: 499 },
    { key: "A", last: 499 },
    "disconnected",
    { key: "A", last: 601 },
  ]);
});

test("a reader that computes for long between events is slow too", async () => {
  const { clock, server, quotes } = await toy();
  server.beforeAck = () => range(50).map((last) => server.tick("A", { last }));
  let count = 0;
  for await (const event of quotes(["A"])) {
    count++;
    clock.jump(300);
    if (event.type === "data" && "last" in event.data && event.data.last === 49) break;
  }
  expect(count).toBeLessThan(20);
});

test("order events are never conflated, and those that overflow are counted in a gap", async () => {
  const { clock, server, orders } = await toy();
  const stream = orders();
  void stream.next();
  await clock.settle();
  for (const filled of range(16_001)) server.order("1", { filled });
  await clock.settle();
  const { events, seen } = read(stream);
  await clock.settle();
  const { reason, dropped } = events[0];
  expect(reason).toBe("overflow");
  expect(seen.length).toBeLessThanOrEqual(10_000);
  expect(seen.slice(1)).toEqual(range(16_000 - dropped).map((index) => ({ id: "1", filled: 1 + dropped + index })));
});

test("events that had arrived are delivered before a fatal error", async () => {
  const { clock, server, orders } = await toy();
  const stream = orders();
  void stream.next();
  await clock.settle();
  for (const id of ["1", "2"]) server.order(id);
  await clock.settle();
  server.refuseUpgrade = () => 404;
  server.drop();
  await clock.advance(1000);
  const reader = read(stream);
  expect(await reader.outcome).toMatchObject({ code: "stream_refused", status: 404 });
  expect(reader.seen).toEqual([{ id: "2" }]);
});

test("invalid UTF-8 in a text frame does not end the stream", async () => {
  const { clock, server, quotes } = await toy();
  const reader = read(quotes(["A"]));
  await clock.settle();
  server.sendRaw(Buffer.from('{"type":"tick","key":"A","data":{"name":"Nestl\xe9"}}', "latin1"));
  await clock.settle();
  expect(reader.seen).toEqual([{ name: "Nestl\ufffd" }]);
});

test("an undecodable frame is skipped, logged sparingly and unquoted, and a gap for those who want every event", async () => {
  const { clock, server, quotes, orders, logs } = await toy();
  const [latest, every] = [read(quotes(["A"])), read(orders())];
  await clock.settle();
  for (const _ of range(20)) server.sendRaw("hunter22 is no JSON");
  server.tick("A", { bid: 1 });
  await clock.settle();
  expect(latest.seen).toEqual([{ bid: 1 }]);
  expect(every.seen).toEqual(Array(20).fill("unreadable"));
  expect(logs).toHaveLength(5);
  expect(logs.join()).not.toContain("hunter");
});

test("a record that one subscriber cannot map is a gap for that subscriber alone", async () => {
  const { clock, context, server, hub, orders } = await toy();
  const toEvent = (): never => {
    throw new Error("No such status");
  };
  const topics = [{ key: "orders", params: null }];
  const readers = [read(openStream(context, hub.subscription({ topics, delivery: "every", toEvent }))), read(orders())];
  await clock.settle();
  server.order("1");
  await clock.settle();
  expect(readers.map(({ seen }) => seen)).toEqual([["unreadable"], [{ id: "1" }]]);
});

test("a frame past the size limit costs the connection, not the stream", async () => {
  const { clock, server, orders, logs, reconnect } = await toy({
    wire: (_link, url) => ({ endpoint: { url, maxFrameBytes: 100 } }),
  });
  const reader = read(orders());
  await clock.settle();
  server.order("1", { note: "x".repeat(100) });
  await reconnect();
  expect(reader.seen).toEqual(["disconnected"]);
  expect(logs.join()).toContain("reply_too_large");
});

test("a sample of frames is checked for drift, and all are delivered", async () => {
  let checks = 0;
  const reports: DriftReport[] = [];
  const bid = z.number({ error: () => `check ${++checks}` });
  const load = async () => ({ operationSchemas: {}, messageSchemas: { tick: z.object({ data: z.object({ bid }) }) } });
  const { clock, server, quotes } = await toy({
    protocol: { messageName: (frame) => frame.type },
    host: (context) => ({
      validation: new Validation(context, { mode: "warn", load, onDrift: (report) => reports.push(report) }),
    }),
  });
  const reader = read(quotes(["A"]));
  await clock.settle();
  for (const _ of range(1100)) server.tick("A", { bid: "1" });
  await clock.settle();
  expect(reports[0]).toMatchObject({ message: "tick", issues: [{ path: ["data", "bid"] }] });
  expect([checks, reader.seen.length]).toEqual([17, 1100]);
});
