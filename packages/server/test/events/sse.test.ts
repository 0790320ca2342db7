import { BrokerError } from "brokerline";
import { expect, test, vi } from "vitest";
import { messagesOf, serve } from "../support.js";
import { serveScripted } from "./scripted.js";

const next = async (messages) => (await messages.next()).value;

test("quotes arrive as events", async () => {
  const { sim, open } = await serve();
  const response = await open(`/v1/events/quotes/stream?symbol=${sim.symbols[0]}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "text/event-stream",
    "x-request-id": expect.any(String),
  });
  sim.market.tick(sim.symbols[0], 123.45);
  let found = false;
  for await (const { event, data } of messagesOf(response)) {
    found = event === "quote" && JSON.parse(data).quote.last === "123.45";
    if (found) break;
  }
  expect(found).toBe(true);
});

test("Last-Event-ID resumes with nothing lost or repeated, even before the first event", async () => {
  const { open, call, emit, path } = await serveScripted();
  const resume = async (id) =>
    messagesOf(await open(`${path}/stream?cursor=latest`, { headers: { "last-event-id": id } }));
  const { id: start } = await next(messagesOf(await open(`${path}/stream`)));
  await emit(1, 2);
  const first = await resume(start);
  const [, one] = [await next(first), await next(first)];
  const second = await resume(one.id);
  const [, two] = [await next(second), await next(second)];
  expect([one, two].map(({ data }) => JSON.parse(data).order.id)).toEqual(["1", "2"]);
  expect((await call(`${path}/stream`, { headers: { "last-event-id": `${"0".repeat(16)}-1` } })).status).toBe(412);
});

test("a quiet stream has heartbeats, and a broken one ends with its failure", async () => {
  const { open, path, clock, source } = await serveScripted();
  const messages = messagesOf(await open(`${path}/stream`));
  await next(messages);
  clock.advance(15_000);
  expect(await next(messages)).toEqual({ "": "heartbeat" });
  source.emit("error", new BrokerError("stream_evicted", "Another program took the stream"));
  const { event, data } = await next(messages);
  expect([event, JSON.parse(data).error.code]).toEqual(["failure", "stream_evicted"]);
  expect(await next(messages)).toBeUndefined();
});

test("a client that does not read is cut off, and frees its place", async () => {
  const { open, call, emit, path, clock } = await serveScripted({ limits: { listeners: 1 } });
  const stalled = await open(`${path}/stream`);
  await emit(...Array(300).fill("x".repeat(50_000)));
  expect((await call(path)).json.error.code).toBe("busy");
  await vi.waitUntil(async () => {
    clock.advance(60_000);
    return (await call(`${path}?cursor=latest`)).status === 200;
  }, 20_000);
  await expect(stalled.text()).rejects.toThrow();
});
