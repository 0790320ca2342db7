import type { messages } from "@brokerline/questrade-api";
import { parseJson } from "@brokerline/runtime";
import { BrokerError, recode } from "../../../core/errors.js";
import { presentable } from "../../../http/judge.js";
import { MINUTE } from "../../../model/time.js";
import type { SocketConnection, SocketHandler, StreamProtocol } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

export type Frame = Partial<messages["accepted"] & messages["failure"] & messages["quotes"] & messages["notification"]>;

/** One of Questrade's two sockets. */
export interface Feed<Params> {
  readonly name: string;
  /** Makes the REST call that chooses what is streamed. */
  requestPort(link: SocketConnection<Params, Frame>): Promise<unknown>;
  route(frame: Frame, link: SocketConnection<Params, Frame>): void;
}

/** A socket is dropped after 30 minutes without a REST call, so two of these may fail. */
const KEEPALIVE_MS = 9 * MINUTE;
const TOKEN_REFUSED = "1017";
/** The close codes of a server that says goodbye, and is neither restarting nor failing. */
const ORDERLY = new Set<unknown>(["1000", "1005"]);
/** A rival that reconnects by itself is back within this time. */
const RIVAL_MS = 2 * MINUTE;

function messageName(frame: Frame): string | undefined {
  if (frame.quotes) return "quotes";
  if (frame.orders) return "notification";
  return frame.success === undefined ? undefined : "accepted";
}

function socketUrl(origin: string, reply: unknown): string {
  const port = Number((reply as Partial<Schemas["StreamPort"]>)?.streamPort);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new BrokerError("invalid_reply", "The reply names no stream port", { broker: "questrade" });
  }
  const { protocol, hostname } = new URL(origin);
  return `${protocol.replace("http", "ws")}//${hostname}:${port}/`;
}

export function questradeProtocol<Params>(parts: Parts, feed: Feed<Params>): StreamProtocol<Params, Frame> {
  const { context, session, transport } = parts;

  function refusal({ code, message }: Frame): BrokerError {
    const [brokerCode, brokerMessage] = [code?.toString(), presentable(context, String(message ?? "no reason given"))];
    const kind = (brokerCode ?? TOKEN_REFUSED) === TOKEN_REFUSED ? "session_expired" : "stream_refused";
    return new BrokerError(kind, `Questrade ended the ${feed.name}: ${brokerMessage}`, {
      broker: "questrade",
      brokerMessage,
    });
  }

  async function open(link: SocketConnection<Params, Frame>): Promise<SocketHandler<Params, Frame>> {
    // A remembered port can accept the token and then stay silent, so each connection asks anew.
    const reply = await feed.requestPort(link);
    const tokens = await session.current(link.signal);
    let readyAt = Number.NEGATIVE_INFINITY;
    return {
      endpoint: { url: socketUrl(parts.apiOrigin(tokens), reply), headers: { "user-agent": "brokerline" } },
      decode: (data) => parseJson(data.toString()) as Frame,
      receive(frame) {
        if (frame.success === true) {
          readyAt = context.clock.now();
          link.replies.settle("accepted", frame);
        } else if (frame.success === false || frame.code !== undefined) link.drop(refusal(frame));
        else feed.route(frame, link);
      },
      async handshake() {
        const accepted = link.replies.expect("accepted");
        link.send(tokens.accessToken ?? "");
        await accepted;
        link.every(KEEPALIVE_MS, () => transport.call("getTime", { signal: link.signal }));
      },
      // Nothing marks an eviction, so an orderly close of a young connection is taken for one.
      explainLoss(error) {
        const isEvicted = ORDERLY.has(error.brokerCode) && context.clock.now() - readyAt < RIVAL_MS;
        return isEvicted
          ? recode(error, "stream_evicted", `Another connection seems to have taken the ${feed.name}`)
          : undefined;
      },
      expired: () => session.invalidate(tokens),
    };
  }

  return { name: `Questrade ${feed.name}`, liveness: "ping", messageName, open };
}
