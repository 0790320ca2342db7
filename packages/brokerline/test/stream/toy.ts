import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { SimulatedClock } from "@brokerline/simulator";
import { onTestFinished } from "vitest";
import { type WebSocket, WebSocketServer } from "ws";
import { createContext } from "../../src/client/context.js";
import type { Context } from "../../src/core/context.js";
import { BrokerError } from "../../src/core/errors.js";
import {
  type EventStream,
  openStream,
  type SocketConnection,
  type SocketHandler,
  type StreamHost,
  StreamHub,
  type StreamProtocol,
  type Topic,
  type TopicBatch,
} from "../../src/stream/index.js";

export interface Frame {
  type: "ready" | "ack" | "heartbeat" | "tick" | "order" | "trade" | "evicted" | "session_expired";
  id?: string;
  key?: string;
  data?: object;
  refused?: boolean;
}

interface Command {
  op: "subscribe" | "unsubscribe";
  id: string;
  keys: string[];
  fields: string[];
}

export function toyContext() {
  const clock = new SimulatedClock({ time: "frozen" });
  const logs: string[] = [];
  const log = (message: string, fields?: object) => void logs.push(`${message} ${JSON.stringify(fields)}`);
  const context = createContext("toy", { clock, logger: { debug: log, info: log, warn: log, error: log } });
  const { close } = context;
  onTestFinished(close);
  return { clock, context, logs, close };
}

/** A broker's socket in miniature. It refuses the key and the field "BAD". */
export async function toyServer() {
  const state = {
    commands: [] as Command[],
    upgrades: [] as IncomingMessage[],
    refuseUpgrade: (_request: IncomingMessage): number | undefined => undefined,
    beforeAck: (_command: Command): unknown => undefined,
    greets: true,
    pongs: true,
  };
  const wss = new WebSocketServer({
    host: "127.0.0.1",
    port: 0,
    autoPong: false,
    verifyClient({ req }, done) {
      state.upgrades.push(req);
      const status = state.refuseUpgrade(req);
      done(status === undefined, status, undefined, { "Retry-After": "90", Location: "/elsewhere" });
    },
  });
  wss.on("connection", (socket: WebSocket) => {
    if (state.greets) socket.send('{"type":"ready"}');
    socket.on("error", () => {});
    socket.on("ping", () => state.pongs && socket.pong());
    socket.on("message", async (data) => {
      const command: Command = JSON.parse(`${data}`);
      state.commands.push(command);
      await state.beforeAck(command);
      const refused = [...command.keys, ...command.fields].includes("BAD");
      socket.send(JSON.stringify({ type: "ack", id: command.id, refused }));
    });
  });
  await once(wss, "listening");
  const drop = () => {
    for (const socket of wss.clients) socket.terminate();
  };
  const sendRaw = (data: string | Buffer) => {
    for (const socket of wss.clients) socket.send(data, { binary: false });
  };
  const send = (frame: Frame) => sendRaw(JSON.stringify(frame));
  onTestFinished(() => {
    drop();
    wss.close();
  });
  return Object.assign(state, {
    url: `ws://127.0.0.1:${(wss.address() as AddressInfo).port}`,
    sockets: wss.clients,
    drop,
    send,
    sendRaw,
    tick: (key: string, data: object) => send({ type: "tick", key, data }),
    order: (id: string, data: object = {}) => send({ type: "order", key: "orders", id, data: { id, ...data } }),
    heard: () => state.commands.map(({ op, keys, fields }) => `${op} ${keys} ${fields}`.trim()),
  });
}

function toyWire(context: Context, link: SocketConnection<null, Frame>, url: string): SocketHandler<null, Frame> {
  const command = (op: Command["op"]) => async (topics: TopicBatch<null>) => {
    const body = { op, keys: topics.map(({ key }) => key), fields: topics[0].fields };
    const reply = await link.replies.request((id) => link.send(JSON.stringify({ ...body, id })));
    if (reply.refused) throw new BrokerError("stream_refused", "Refused", { broker: context.broker });
  };
  return {
    endpoint: { url },
    decode: (data) => JSON.parse(data.toString()),
    receive(frame) {
      const { type, key = "", id, data = {} } = frame;
      if (type === "tick" || type === "order") link.merge(key, data, frame, id);
      else if (type === "trade") link.emit(key, data, frame);
      else if (type === "ready" || type === "ack") link.replies.settle(id ?? type, frame);
      else if (type !== "heartbeat") link.drop(type);
    },
    handshake: async () => void (await link.replies.expect("ready")),
    subscribe: command("subscribe"),
    unsubscribe: command("unsubscribe"),
  };
}

interface ToyOptions {
  protocol?: Partial<StreamProtocol<null, Frame>>;
  wire?(link: SocketConnection<null, Frame>, url: string): Partial<SocketHandler<null, Frame>>;
  host?(context: Context): Partial<StreamHost>;
}

/** A hub on the toy protocol, connected to a toy server. Its token changes whenever the hub reports it expired. */
export async function toy({ protocol, wire, host }: ToyOptions = {}) {
  const server = await toyServer();
  const client = toyContext();
  const { context, clock } = client;
  let token = 1;
  const open = async (link: SocketConnection<null, Frame>) => ({
    ...toyWire(context, link, `${server.url}/?token=secret${token}`),
    expired: () => void token++,
    ...wire?.(link, server.url),
  });
  const hub = new StreamHub({ context, ...host?.(context) }, { name: "toy feed", liveness: "ping", open, ...protocol });
  const subscription = (delivery: "latest" | "every", keys: string[], extra: Partial<Topic<null>> = {}) =>
    hub.subscription({
      topics: keys.map((key) => ({ key, params: null, ...extra })),
      delivery,
      toEvent: (data: object, frame, { key }) => ({ type: "data" as const, key, data, frame }),
    });
  const quotes = (keys: string[], extra?: Partial<Topic<null>>, signal?: AbortSignal) =>
    openStream(context, subscription("latest", keys, extra), { signal });
  const orders = () => openStream(context, subscription("every", ["orders"]));
  /** Lets any backoff pass. */
  const reconnect = () => clock.advance(30_000);
  return { ...client, server, hub, subscription, quotes, orders, reconnect };
}

type ToyStream = EventStream<{ type: "data"; key: string; data: object; frame: unknown }>;

/** Reads a stream in the background. `seen` has each event's data, or a gap's reason. */
export function read(stream: ToyStream) {
  const events: Awaited<ReturnType<ToyStream["next"]>>["value"][] = [];
  const seen: (object | string)[] = [];
  const loop = async () => {
    for await (const event of stream) {
      events.push(event);
      seen.push(event.type === "gap" ? event.reason : event.data);
    }
  };
  const outcome: Promise<BrokerError | "done"> = loop().then(
    () => "done",
    (error) => error,
  );
  return { events, seen, outcome, stop: () => stream.return?.() };
}
