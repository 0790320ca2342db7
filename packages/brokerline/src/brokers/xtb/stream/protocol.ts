import { parseJson } from "@brokerline/runtime";
import { pause } from "../../../core/abort.js";
import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import { MINUTE, SECOND } from "../../../model/time.js";
import type { SessionManager } from "../../../session/manager.js";
import type { SocketConnection, SocketHandler, StreamProtocol } from "../../../stream/index.js";
import type { Login } from "../api.js";
import { missingUrl } from "../options.js";
import type { Parts } from "../parts.js";
import { PING_MS, PING_TIMEOUT_MS } from "../socket/login.js";
import type { SocketWire } from "../socket/wire.js";
import { type Feed, type Frame, mergedTickOptions, route } from "./feeds.js";

/** The server's 200 ms, and some for jitter: no reply says when a command arrived. */
const SPACING_MS = 220;

export interface StreamParts extends Parts {
  readonly logins: SessionManager<Login>;
  readonly wire: SocketWire;
  readonly streamUrl: string | undefined;
}

function pacedSender({ context }: Parts, link: SocketConnection<Feed, Frame>): (command: object) => Promise<void> {
  const turns = new KeyedMutex();
  let sentAt = -Infinity;
  return (command) =>
    turns.run("", async () => {
      const waitMs = Math.min(SPACING_MS, sentAt + SPACING_MS - context.clock.now());
      if (waitMs > 0) await pause(context, waitMs, link.signal);
      link.send(JSON.stringify(command));
      sentAt = context.clock.now();
    });
}

/** A stream session ends with its main socket, and the stream socket is not told. */
async function liveSession(
  { transport, logins, wire }: StreamParts,
  link: SocketConnection<Feed, Frame>,
): Promise<string> {
  const { signal } = link;
  await transport.call("ping", { signal, timeoutMs: PING_TIMEOUT_MS });
  const { socket, streamSessionId } = await logins.current(signal);
  const ended = wire.socket(socket)?.ended;
  if (!ended) throw new BrokerError("network", "The main socket has closed", { broker: "xtb" });
  if (!streamSessionId) throw new BrokerError("stream_refused", "The log-in gave no stream session", { broker: "xtb" });
  const drop = (): void =>
    link.drop(isBrokerError(ended.reason, "session_expired") ? "session_expired" : "disconnected");
  ended.addEventListener("abort", drop);
  signal.addEventListener("abort", () => ended.removeEventListener("abort", drop));
  return streamSessionId;
}

/** The server streams a symbol's candles only once its chart has been asked for, so each connection asks anew. */
async function requestChart({ context, transport }: Parts, symbol: string, signal: AbortSignal): Promise<void> {
  try {
    const info = { symbol, period: 1, start: context.clock.now() - 2 * MINUTE } as const;
    await transport.call("getChartLastRequest", { body: { info }, signal });
  } catch (error) {
    if (!isBrokerError(error, "not_found", "rejected", "forbidden")) throw error;
    throw recode(error, "stream_refused", `No candles of ${symbol} would come: ${error.message}`);
  }
}

export function xtbProtocol(parts: StreamParts): StreamProtocol<Feed, Frame> {
  async function open(link: SocketConnection<Feed, Frame>): Promise<SocketHandler<Feed, Frame>> {
    if (parts.streamUrl === undefined) throw missingUrl("streamUrl");
    const streamSessionId = await liveSession(parts, link);
    const send = pacedSender(parts, link);
    const stop = ({ name, symbol }: Feed): Promise<void> => send({ command: `stop${name}`, symbol });
    // The watchdog needs the heartbeat for as long as the socket lives, whoever else listens to it.
    const isOptional = ({ params }: { params: Feed }): boolean => params.name !== "KeepAlive";

    return {
      endpoint: { url: parts.streamUrl },
      decode: (data) => parseJson(data.toString()) as Frame,
      receive: (frame) => route(frame, link),
      async handshake() {
        await send({ command: "getKeepAlive", streamSessionId });
        link.every(PING_MS, () => send({ command: "ping", streamSessionId }));
      },
      async subscribe(topics) {
        for (const { params, fields, again } of topics.filter(isOptional)) {
          // Whether a second request changes the terms of the first is not documented.
          if (again) await stop(params);
          if (params.name === "Candles" && params.symbol) await requestChart(parts, params.symbol, link.signal);
          await send({
            command: `get${params.name}`,
            streamSessionId,
            symbol: params.symbol,
            ...mergedTickOptions(fields),
          });
        }
      },
      async unsubscribe(topics) {
        for (const { params } of topics.filter(isOptional)) await stop(params);
      },
    };
  }
  return {
    name: "xAPI stream",
    liveness: "heartbeats",
    silenceMs: 12 * SECOND,
    messageName: ({ command }) => command,
    open,
  };
}
