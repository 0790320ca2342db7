import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { WebSocket } from "ws";
import { raceAbort } from "../../core/abort.js";
import { held } from "../../core/clock.js";
import type { Context } from "../../core/context.js";
import { BrokerError, type BrokerErrorCode } from "../../core/errors.js";
import {
  type Channel,
  connectionError,
  type Endpoint,
  frameTooLarge,
  MAX_FRAME_BYTES,
  quoted,
  withinGrace,
} from "./channel.js";
import { dial } from "./dial.js";

const NORMAL_CLOSURE = 1000;

function refusalCode(status: number): BrokerErrorCode {
  if (status === 401 || status === 403) return "session_expired";
  if (status === 429) return "rate_limited";
  return status === 408 || status >= 500 ? "unavailable" : "stream_refused";
}

function refusedUpgrade(context: Context, url: URL, { statusCode: status = 0, headers }: IncomingMessage): BrokerError {
  const seconds = Number(headers["retry-after"]);
  return new BrokerError(refusalCode(status), `${url.host} refused the WebSocket with HTTP ${status}`, {
    broker: context.broker,
    status,
    retryAfterMs: Number.isFinite(seconds) ? seconds * 1000 : undefined,
  });
}

function channelOf(context: Context, url: URL, socket: WebSocket, transport: Socket, maxFrameBytes: number): Channel {
  let wanted = true;
  let failure: BrokerError | undefined;
  socket.on("error", (error: NodeJS.ErrnoException) => {
    const tooLarge = error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
    failure ??= tooLarge ? frameTooLarge(maxFrameBytes) : connectionError(context, url, error);
    socket.terminate();
  });
  const ending = new Promise<BrokerError>((resolve) => {
    socket.once("close", (code, reason) => {
      const facts = { broker: context.broker, brokerCode: `${code}`, brokerMessage: quoted(context, `${reason}`) };
      resolve(failure ?? new BrokerError("network", `The connection to ${url.host} was closed (${code})`, facts));
    });
  });
  const gone = ending.then(() => {});
  return {
    listen(listener) {
      socket.on("message", (data, binary) => wanted && listener.frame(data as Buffer, binary));
      socket.on("pong", () => wanted && listener.pong?.());
      void ending.then((error) => wanted && listener.lost(error));
      socket.resume();
    },
    send(frame) {
      if (socket.readyState === socket.OPEN) socket.send(frame);
    },
    ping() {
      if (socket.readyState === socket.OPEN) socket.ping();
      return true;
    },
    holdProcess: (holds) => void (holds ? transport.ref() : transport.unref()),
    close() {
      wanted = false;
      socket.resume();
      socket.close(NORMAL_CLOSURE);
      return withinGrace(gone, () => socket.terminate());
    },
    destroy() {
      wanted = false;
      socket.terminate();
      return gone;
    },
  };
}

export async function openWebSocket(
  context: Context,
  url: URL,
  endpoint: Endpoint,
  signal: AbortSignal,
): Promise<Channel> {
  const { WebSocket } = await held(context.clock, import("ws"));
  const maxPayload = endpoint.maxFrameBytes ?? MAX_FRAME_BYTES;
  const transport = await dial(context, url, endpoint.tls ?? {}, signal);
  const upgrade = new Promise<Channel>((resolve, reject) => {
    const socket = new WebSocket(url, {
      createConnection: () => transport,
      headers: { ...endpoint.headers },
      followRedirects: false,
      maxPayload,
      perMessageDeflate: false,
      skipUTF8Validation: true,
    });
    socket.on("error", (error) => reject(connectionError(context, url, error)));
    socket.once("unexpected-response", (_request, response) => reject(refusedUpgrade(context, url, response)));
    socket.once("open", () => {
      // A greeting can share a packet with the upgrade, and would be emitted before anyone listens.
      socket.pause();
      resolve(channelOf(context, url, socket, transport, maxPayload));
    });
  });
  try {
    return await raceAbort(upgrade, signal);
  } catch (error) {
    transport.destroy();
    if (error instanceof BrokerError) throw error;
    throw new BrokerError(
      "invalid_config",
      `The URL or a header for ${url.host} cannot be used in a WebSocket upgrade`,
    );
  }
}
