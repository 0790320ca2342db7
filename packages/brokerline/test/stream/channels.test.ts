import { once } from "node:events";
import { createServer as createHttpsServer } from "node:https";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { makeIdentity } from "../../../simulator/src/kit/wire/certificate.js";
import { BrokerError } from "../../src/core/errors.js";
import { type Endpoint, openChannel, Replies } from "../../src/stream/index.js";
import { read, toy, toyContext, toyServer } from "./toy.js";

const identity = makeIdentity(false);
const credentials = { key: identity.key, cert: identity.pem };

async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function connect(endpoint: Endpoint) {
  const { clock, context } = toyContext();
  const channel = await openChannel(context, endpoint);
  onTestFinished(() => channel.destroy());
  const heard: (string | BrokerError)[] = [];
  channel.listen({ frame: (data) => heard.push(`${data}`), lost: (error) => heard.push(error) });
  return { clock, channel, heard };
}

const ECHO_SERVERS = {
  tls: () =>
    createTlsServer(credentials, (socket) =>
      socket
        .setNoDelay()
        .on("error", () => {})
        .pipe(socket),
    ),
  wss() {
    const server = createHttpsServer(credentials);
    new WebSocketServer({ server }).on("connection", (socket) => socket.on("message", (data) => socket.send(data)));
    return server;
  },
};

describe.each(["tls", "wss"] as const)("%s", (scheme) => {
  test.each([
    ["a pin", { pin: identity.fingerprint }],
    ["an authority", { ca: identity.pem }],
    ["trust in loopback", { trustLoopback: true }],
  ])("carries frames both ways under %s", async (_name, tls) => {
    const { clock, channel, heard } = await connect({
      url: `${scheme}://${await listen(ECHO_SERVERS[scheme]())}`,
      tls,
    });
    for (const frame of ["één", "two"]) channel.send(frame);
    await clock.settle();
    await channel.close();
    expect(heard).toEqual(["één", "two"]);
  });

  test.each([{}, { pin: "00".repeat(32) }])("refuses a certificate that does not pass %j", async (tls) => {
    const url = `${scheme}://${await listen(ECHO_SERVERS[scheme]())}`;
    await expect(connect({ url, tls })).rejects.toMatchObject({ code: "tls", retryable: false });
  });
});

test.each([
  [401, "session_expired"],
  [403, "session_expired"],
  [429, "rate_limited"],
  [503, "unavailable"],
  [404, "stream_refused"],
  [302, "stream_refused"],
])("an upgrade refused with %i is %s, is not followed, and shows no query or header", async (status, code) => {
  const server = await toyServer();
  server.refuseUpgrade = () => status;
  const endpoint = { url: `${server.url}/?token=hunter2`, headers: { cookie: "hunter3" } };
  const error = await connect(endpoint).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, status });
  expect(server.upgrades.map(({ headers }) => headers.cookie)).toEqual(["hunter3"]);
  expect(inspect(error, { depth: null })).not.toMatch(/hunter\d/);
});

test("an unusable URL or header is refused without being shown", async () => {
  const { url } = await toyServer();
  for (const endpoint of [{ url: "hunter2" }, { url: `${url}/#hunter2` }, { url, headers: { a: "hunter2\r\nb: c" } }]) {
    const error = await connect(endpoint).catch((thrown) => thrown);
    expect(error.code).toBe("invalid_config");
    expect(inspect(error)).not.toContain("hunter2");
  }
});

test("a server that never answers the upgrade times out", async () => {
  const { clock, context } = toyContext();
  const opening = openChannel(context, { url: `ws://${await listen(createServer())}` }).catch((error) => error);
  await clock.advance(15_000);
  expect(await opening).toMatchObject({ code: "timeout" });
});

test("a line that never ends costs the connection, and a line break cannot be sent", async () => {
  const host = await listen(createServer((socket) => socket.write(`first\n${"x".repeat(200)}`)));
  const { clock, channel, heard } = await connect({ url: `tcp://${host}`, maxFrameBytes: 100 });
  expect(() => channel.send("one\ntwo")).toThrow(/line break/);
  await clock.settle();
  expect(heard).toEqual(["first", expect.objectContaining({ code: "reply_too_large" })]);
});

test("a hub runs on a line feed that has no subscribing, under its client's TLS policy", async () => {
  const order = (id: number) => `{"type":"order","key":"orders","id":"${id}","data":{"id":${id}}}\n`;
  let connections = 0;
  const feed = createTlsServer(credentials, (socket) => {
    socket.on("error", () => {}).write(`{"type":"ready"}\n${order(++connections)}`);
    if (connections === 1) socket.end();
  });
  const url = `tls://${await listen(feed)}`;
  const { orders, reconnect } = await toy({
    host: () => ({ tls: { pin: identity.fingerprint } }),
    protocol: { liveness: "heartbeats", silenceMs: 60_000 },
    wire: () => ({ endpoint: { url }, subscribe: undefined, unsubscribe: undefined }),
  });
  const reader = read(orders());
  await reconnect();
  expect(reader.seen).toEqual([{ id: 1 }, "disconnected", { id: 2 }]);
});

test("replies find their requests in any order; the rest time out, or fail with the connection", async () => {
  const { clock, context } = toyContext();
  const replies = new Replies<string>(context);
  const ids: string[] = [];
  const request = (timeoutMs?: number) => replies.request((id) => ids.push(id), timeoutMs).catch((error) => error.code);
  const outcomes = [request(), request(), request(1000), request()];
  expect([replies.settle("2", "second"), replies.settle("1", "first")]).toEqual([true, true]);
  await clock.advance(1000);
  expect(replies.settle("3", "too late")).toBe(false);
  replies.end(new BrokerError("network", "Reset"));
  expect(await Promise.all([...outcomes, request()])).toEqual(["first", "second", "timeout", "network", "network"]);
  expect([ids, clock.pendingTimers]).toEqual([["1", "2", "3", "4"], 0]);
});
