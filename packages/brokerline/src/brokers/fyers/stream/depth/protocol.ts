import { isBrokerError } from "../../../../core/errors.js";
import { SECOND } from "../../../../model/time.js";
import type { SocketConnection, SocketHandler, StreamProtocol, TopicBatch } from "../../../../stream/index.js";
import { authorizationOf } from "../../auth/strategy.js";
import type { Parts } from "../../parts.js";
import { PING_MS, socketUrl } from "../socket.js";
import { applyFeed, EMPTY_BOOK, type FullBook, loadDecoder, type SocketMessage } from "./book.js";

const CHANNEL = "1";

/** Fyers names the socket's address. The token goes there only if it is Fyers' own, and a proxy is never left. */
async function addressOf(parts: Parts, signal: AbortSignal): Promise<string> {
  const usual = socketUrl(parts, "openDepthSocket");
  if (parts.baseUrl !== undefined) return usual;
  try {
    const told = (await parts.transport.call("getDepthSocketUrl", { signal, retries: 0 })).data?.socket_url;
    return /^wss:\/\/([a-z\d-]+\.)+fyers\.in\/[\w/-]*$/.test(told) ? told : usual;
  } catch (error) {
    if (isBrokerError(error) && error.status !== undefined) return usual;
    throw error;
  }
}

async function open(
  parts: Parts,
  link: SocketConnection<undefined, SocketMessage>,
): Promise<SocketHandler<undefined, SocketMessage>> {
  const [decode, url] = await Promise.all([loadDecoder(parts.context), addressOf(parts, link.signal)]);
  const session = await parts.session.current(link.signal);
  /** Subscribed, and yet to have a snapshot. An error frame names no symbol, so it is taken to be about these. */
  const awaited = new Set<string>();
  const send = (type: 1 | 2, data: object): void => link.send(JSON.stringify({ type, data }));
  const command = (batch: TopicBatch<undefined>, subs: 1 | -1): void =>
    send(1, { subs, symbols: batch.map(({ key }) => key), mode: "depth", channel: CHANNEL });

  function refuse(message = ""): void {
    const named = [...awaited].filter((symbol) => message.includes(symbol));
    if (awaited.size === 0) link.drop("disconnected", message);
    for (const symbol of named.length > 0 ? named : [...awaited]) link.refuse(symbol, message);
  }

  return {
    endpoint: { url, headers: { authorization: authorizationOf(parts.clientId, session) } },
    decode: (data, binary) =>
      binary && data.toString("latin1", 0, 5) !== "pong" ? decode("SocketMessage", data) : undefined,
    receive(frame) {
      if (frame.error) return refuse(frame.msg);
      for (const [name, feed] of Object.entries(frame.feeds)) {
        const symbol = feed.ticker || name;
        const before = frame.snapshot || feed.snapshot ? EMPTY_BOOK : (link.recordOf(symbol) as FullBook | undefined);
        // Differences mean nothing without their snapshot.
        if (!before) continue;
        awaited.delete(symbol);
        link.replace(symbol, applyFeed(before, feed), frame);
      }
    },
    handshake: () => link.every(PING_MS, () => link.send("ping")),
    subscribe(batch) {
      for (const { key } of batch) awaited.add(key);
      command(batch, 1);
      send(2, { resumeChannels: [CHANNEL], pauseChannels: [] });
    },
    unsubscribe(batch) {
      for (const { key } of batch) awaited.delete(key);
      command(batch, -1);
    },
    expired: () => parts.session.invalidate(session),
  };
}

export function depthProtocol(parts: Parts): StreamProtocol<undefined, SocketMessage> {
  return {
    name: "Fyers depth socket",
    liveness: "heartbeats",
    silenceMs: 35 * SECOND,
    open: (link) => open(parts, link),
  };
}
