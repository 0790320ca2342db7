import { inspect } from "node:util";
import { expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { read, toy } from "./toy.js";

const MINUTE = 60_000;

test("a gap comes once the subscription is back, ahead of new events, and old state is gone", async () => {
  const { clock, server, quotes } = await toy();
  const reader = read(quotes(["A"]));
  await clock.settle();
  server.tick("A", { bid: 1, ask: 2 });
  await clock.settle();
  const droppedAt = clock.now();
  let acknowledge = () => {};
  server.beforeAck = () => {
    server.tick("A", { bid: 3 });
    return new Promise<void>((resolve) => {
      acknowledge = resolve;
    });
  };
  server.drop();
  await clock.advance(1000);
  expect(server.heard()).toEqual(["subscribe A", "subscribe A"]);
  expect(reader.seen).toHaveLength(1);
  acknowledge();
  await clock.settle();
  expect(reader.seen).toEqual([{ bid: 1, ask: 2 }, "disconnected", { bid: 3 }]);
  expect(+reader.events[1].since).toBeLessThanOrEqual(droppedAt);
});

test("without acknowledgements, the gap still waits until the server has read the subscription", async () => {
  const { clock, server, orders } = await toy({
    wire: (link) => ({ subscribe: () => link.send('{"op":"subscribe","keys":[],"fields":[]}') }),
  });
  const heardAtGap = orders()
    .next()
    .then(() => server.commands.length);
  await clock.settle();
  server.drop();
  expect(await heardAtGap).toBe(2);
});

test("events are not withheld by a connection that keeps dropping before its subscriptions are confirmed", async () => {
  const { clock, server, orders } = await toy();
  const reader = read(orders());
  await clock.settle();
  server.beforeAck = () => {
    server.order(`${server.upgrades.length}`);
    for (const socket of server.sockets) socket.close();
  };
  server.drop();
  await clock.advance(1600);
  expect(reader.seen).toEqual(["disconnected", { id: "2" }, "disconnected", { id: "3" }]);
});

test("an outage of many attempts is one gap, and the waits grow until a connection is stable", async () => {
  const { clock, server, orders, logs } = await toy();
  const reader = read(orders());
  const lastWait = () => Number(/"waitMs":(\d+)/.exec(logs.at(-1) ?? "")?.[1]);
  await clock.settle();
  server.refuseUpgrade = () => (server.upgrades.length < 6 ? 408 : undefined);
  server.drop();
  await clock.advance(10 * MINUTE);
  expect(reader.seen).toEqual(["disconnected"]);
  const waits = [];
  for (let drop = 0; drop < 4; drop++) {
    server.drop();
    await clock.advance(10_000);
    waits.push(lastWait());
  }
  expect(waits.map((wait, index) => wait >= 250 * 2 ** index && wait <= 500 * 2 ** index)).not.toContain(false);
});

test("a socket that stays open without heartbeats is replaced, even if it answers pings", async () => {
  const { clock, server, quotes } = await toy({ protocol: { liveness: "heartbeats" } });
  const reader = read(quotes(["A"]));
  for (let beat = 0; beat < 10; beat++) {
    await clock.advance(10_000);
    server.send({ type: "heartbeat" });
  }
  expect(reader.seen).toEqual([]);
  await clock.advance(45_000);
  expect(reader.seen).toEqual(["stalled"]);
  expect(server.heard()).toEqual(["subscribe A", "subscribe A"]);
});

test("a quiet socket lives on pongs, through clock jumps too, and is replaced when pings time out", async () => {
  const { clock, server, quotes } = await toy();
  const reader = read(quotes(["A"]));
  await clock.advance(5 * MINUTE);
  clock.jump(60 * MINUTE);
  await clock.advance(5 * MINUTE);
  expect(server.upgrades).toHaveLength(1);
  server.pongs = false;
  await clock.advance(45_000);
  expect(reader.seen).toEqual(["stalled"]);
  expect(server.heard()).toEqual(["subscribe A", "subscribe A"]);
});

test("a handshake or an acknowledgement that never comes leads to a new attempt", async () => {
  const { clock, server, quotes } = await toy({ wire: () => ({ handshake: () => new Promise(() => {}) }) });
  read(quotes(["A"]));
  await clock.advance(16_000);
  expect(server.upgrades).toHaveLength(2);
  const unanswered = await toy();
  unanswered.server.beforeAck = () => new Promise(() => {});
  read(unanswered.quotes(["A"]));
  await unanswered.clock.advance(16_000);
  expect(unanswered.server.upgrades).toHaveLength(2);
});

test("a subscription that the server would end after 10 minutes is renewed before, for as long as it is wanted", async () => {
  const { clock, server, quotes } = await toy();
  const renewed = read(quotes(["A", "B"], { renewMs: 9 * MINUTE }));
  read(quotes(["C"]));
  await clock.advance(19 * MINUTE);
  renewed.stop();
  await clock.advance(19 * MINUTE);
  expect(
    server
      .heard()
      .join("; ")
      .match(/\bsubscribe [^;]*A/g),
  ).toHaveLength(3);
  expect(
    server
      .heard()
      .join("; ")
      .match(/\bsubscribe [^;]*B/g),
  ).toHaveLength(3);
  expect(
    server
      .heard()
      .join("; ")
      .match(/\bsubscribe [^;]*C/g),
  ).toHaveLength(1);
  expect(renewed.seen).toEqual([]);
});

test("a hundred drops, stalls and expiries each bring every subscription back with one gap", async () => {
  const { clock, server, quotes, orders, close, reconnect } = await toy({ protocol: { silenceMs: 90_000 } });
  const readers = [read(quotes(["A"])), read(orders())];
  const expected: (string | object)[] = [];
  server.refuseUpgrade = () => {
    server.pongs = true;
    return undefined;
  };
  await clock.settle();
  for (let round = 0; round < 100; round++) {
    const fault = (["disconnected", "stalled", "session_expired"] as const)[round % 3];
    if (fault === "disconnected") server.drop();
    else if (fault === "session_expired") server.send({ type: fault });
    else server.pongs = false;
    await (fault === "stalled" ? clock.advance(155_000) : reconnect());
    for (const key of ["A", "orders"]) server.tick(key, { round });
    await clock.settle();
    expected.push(fault as string, { round });
  }
  expect(readers.map(({ seen }) => seen)).toEqual([expected, expected]);
  expect(server.heard()).toEqual(Array(101).fill("subscribe A,orders"));
  expect(server.upgrades.at(-1)?.url).toBe("/?token=secret34");
  await close();
  await clock.settle();
  expect([server.sockets.size, clock.pendingTimers]).toEqual([0, 0]);
});

test("a token refused at the upgrade is replaced, but not for ever, and never shown", async () => {
  const { server, quotes, logs } = await toy();
  server.refuseUpgrade = () => 401;
  const error = await read(quotes(["A"])).outcome;
  expect(error).toMatchObject({ code: "session_expired", status: 401 });
  expect(server.upgrades.map(({ url }) => url)).toEqual(["/?token=secret1", "/?token=secret2", "/?token=secret3"]);
  expect(inspect([error, logs])).not.toMatch(/secret\d/);
});

test("Retry-After is honoured, and a late start is a gap only for those who want every event", async () => {
  const { clock, server, quotes, orders } = await toy();
  server.refuseUpgrade = () => (server.upgrades.length === 1 ? 429 : undefined);
  const [latest, every] = [read(quotes(["A"])), read(orders())];
  await clock.advance(89_000);
  expect(server.upgrades).toHaveLength(1);
  await clock.advance(2000);
  expect([latest.seen, every.seen]).toEqual([[], ["disconnected"]]);
});

test("an error that no retry can mend ends every iterator, and a later stream starts afresh", async () => {
  const failure = new BrokerError("login_required", "Log in");
  let failing = false;
  const { clock, server, quotes, orders } = await toy({
    wire() {
      if (failing) throw failure;
      return {};
    },
  });
  const readers = [read(quotes(["A"])), read(orders())];
  await clock.settle();
  failing = true;
  server.drop();
  expect(await Promise.all(readers.map(({ outcome }) => outcome))).toEqual([failure, failure]);
  failing = false;
  read(quotes(["B"]));
  await clock.settle();
  expect(server.heard().at(-1)).toBe("subscribe B");
});

test("a keepalive that fails in passing is logged, and one that finds the session expired reconnects", async () => {
  const failures = [new BrokerError("network", "Reset"), new BrokerError("session_expired", "Expired")];
  const keepAlive = async () => failures.length > 0 && Promise.reject(failures.shift());
  const { clock, quotes, logs } = await toy({ wire: (link) => ({ handshake: () => link.every(MINUTE, keepAlive) }) });
  const reader = read(quotes(["A"]));
  await clock.advance(1.5 * MINUTE);
  expect([reader.seen, logs]).toEqual([[], [expect.stringContaining("keepalive")]]);
  await clock.advance(MINUTE);
  expect(reader.seen).toEqual(["session_expired"]);
});

test("of two connections that evict each other, one gives up and the other stays", async () => {
  const first = await toy();
  const second = await toy({ wire: () => ({ endpoint: { url: first.server.url } }) });
  first.server.refuseUpgrade = () => void first.server.send({ type: "evicted" });
  const loser = read(first.quotes(["A"]));
  await first.clock.settle();
  const winner = read(second.quotes(["A"]));
  expect(await loser.outcome).toMatchObject({ code: "stream_evicted" });
  await second.clock.settle();
  first.server.tick("A", { bid: 1 });
  await second.clock.settle();
  expect(winner.seen.at(-1)).toEqual({ bid: 1 });
  expect(first.server.upgrades).toHaveLength(6);
});

test("evictions days apart do not add up, also where only the close code tells of them", async () => {
  const explainLoss = ({ brokerCode }: BrokerError) =>
    brokerCode === "4001" ? new BrokerError("stream_evicted", "Replaced") : undefined;
  const { clock, server, quotes, reconnect } = await toy({ wire: () => ({ explainLoss }) });
  const reader = read(quotes(["A"]));
  await clock.settle();
  for (let day = 0; day < 5; day++) {
    for (const socket of server.sockets) socket.close(4001);
    await reconnect();
    clock.jump(24 * 60 * MINUTE);
  }
  expect(reader.seen).toEqual(Array(5).fill("evicted"));
});

test("where topics are fixed when connecting, a new one reconnects and a bad one ends only its subscriber", async () => {
  const { clock, server, quotes, reconnect } = await toy({
    wire(link, url) {
      const keys = link.fixTopics().map(({ key }) => key);
      if (keys.includes("BAD")) throw new BrokerError("rejected", "Unknown id");
      return { endpoint: { url: `${url}/${keys}` }, subscribe: undefined, unsubscribe: undefined };
    },
  });
  const readers = [];
  for (const key of ["A", "A", "B", "BAD"]) {
    readers.push(read(quotes([key])));
    await reconnect();
  }
  expect(server.upgrades.map(({ url }) => url)).toEqual(["/A", "/A,B", "/A,B"]);
  expect(await readers[3]?.outcome).toMatchObject({ code: "rejected" });
  server.tick("B", { bid: 1 });
  await clock.settle();
  expect(readers[0]?.seen).toEqual(["disconnected", "disconnected"]);
  expect(readers[2]?.seen).toEqual(["disconnected", { bid: 1 }]);
});
