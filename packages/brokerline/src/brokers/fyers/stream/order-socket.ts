import { parseJson } from "@brokerline/runtime";
import { SECOND } from "../../../model/time.js";
import type { SocketConnection, SocketHandler, StreamProtocol, TopicBatch } from "../../../stream/index.js";
import { authorizationOf } from "../auth/strategy.js";
import { meaningOf } from "../judge.js";
import type { Parts } from "../parts.js";
import { PING_MS, refused, socketUrl } from "./socket.js";

const DESCRIBED = ["orders", "trades", "positions"] as const;
export const NOTICES = ["edis", "pricealerts", "login"] as const;
const CHANNELS = [...DESCRIBED, ...NOTICES];
const SUBSCRIBED = 1605;

export type Channel = (typeof CHANNELS)[number];
type Frame = Partial<Record<Channel, unknown>> & { s?: string; code?: number; message?: string };

async function open(parts: Parts, link: SocketConnection<undefined, Frame>): Promise<SocketHandler<undefined, Frame>> {
  const session = await parts.session.current(link.signal);
  const command = (batch: TopicBatch<undefined>, SUB_T: 1 | -1): void =>
    link.send(JSON.stringify({ T: "SUB_ORD", SLIST: batch.map(({ key }) => key), SUB_T }));
  return {
    endpoint: {
      url: socketUrl(parts, "openOrderSocket"),
      headers: { authorization: authorizationOf(parts.clientId, session) },
    },
    decode: (data) => (data.toString() === "pong" ? undefined : (parseJson(data.toString()) as Frame)),
    receive(frame) {
      for (const channel of CHANNELS) if (frame[channel] !== undefined) link.emit(channel, frame[channel], frame);
      const isError = frame.s === "error";
      if (isError && meaningOf(200, frame.code, frame.message).code === "session_expired")
        link.drop("session_expired", frame.message);
      else if (isError || frame.code === SUBSCRIBED) link.replies.settle("subscribe", frame);
    },
    handshake: () => link.every(PING_MS, () => link.send("ping")),
    async subscribe(batch) {
      const answer = link.replies.expect("subscribe");
      command(batch, 1);
      const { s, message, code } = await answer;
      if (s === "error") throw refused(parts, message, code);
    },
    unsubscribe: (batch) => command(batch, -1),
    expired: () => parts.session.invalidate(session),
  };
}

export function orderProtocol(parts: Parts): StreamProtocol<undefined, Frame> {
  return {
    name: "Fyers order socket",
    liveness: "heartbeats",
    silenceMs: 35 * SECOND,
    messageName: (frame) => DESCRIBED.find((name) => frame?.[name] !== undefined),
    open: (link) => open(parts, link),
  };
}
