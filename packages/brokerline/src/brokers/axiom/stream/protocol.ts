import { parseJson } from "@brokerline/runtime";
import { isBrokerError, messageOf, recode } from "../../../core/errors.js";
import type { SessionManager } from "../../../session/manager.js";
import type { Link, StreamProtocol, Topic, Wire } from "../../../stream/index.js";
import { type AxiomTokens, cookieHeader } from "../auth/tokens.js";
import type { Rota } from "../hosts.js";
import { quote, toQuote } from "../market/quotes.js";
import type { Parts, Schemas } from "../parts.js";

export interface Frame {
  readonly room: string;
  readonly content: unknown;
}

export interface Room {
  readonly room: string;
  /** Where the topic is this pair's quote, and not the room's frames. */
  readonly quoted?: string;
}

/** No way to leave a room is known. Once this many are unwanted, a new connection sheds them. */
const MOST_IDLE_ROOMS = 200;
const MOST_BAD_GATEWAYS = 3;

const MESSAGE_BY_ROOM = new Map([
  ["new_pairs", "newPair"],
  ["sol_price", "solPrice"],
  ["lighthouse", "lighthouse"],
  ["connection_monitor", "connectionMonitor"],
  ["f:", "trade"],
  ["t:", "trade"],
  ["b-", "pairValue"],
  ["v:", "walletTrade"],
]);

export const roomTopic = (room: string): Topic<Room> => ({ key: `room ${room}`, params: { room } });
export const quoteTopic = (pair: string): Topic<Room> => ({
  key: `quote f:${pair}`,
  params: { room: `f:${pair}`, quoted: pair },
});

/** A room says nothing until the next trade, which can be hours away, so the last one is asked for. */
async function seedQuote(parts: Parts, link: Link<Room, Frame>, key: string, pair: string): Promise<void> {
  try {
    const latest = await quote(parts, pair, { signal: link.signal });
    if (link.recordOf(key) === undefined) link.replace(key, latest, latest.raw);
  } catch (error) {
    if (isBrokerError(error, "not_found")) link.refuse(key, error.message);
    else if (!link.signal.aborted) parts.context.logger.warn("A first quote is missing", { error: messageOf(error) });
  }
}

export function axiomProtocol(
  parts: Parts,
  session: SessionManager<AxiomTokens>,
  hosts: Rota,
): StreamProtocol<Room, Frame> {
  let hasConnected = false;
  let badGateways = 0;

  async function open(link: Link<Room, Frame>): Promise<Wire<Room, Frame>> {
    const tokens = await session.current(link.signal);
    const host = hosts.current;
    const joined = new Set<string>();
    const wanted = new Set<string>();
    link.signal.addEventListener("abort", () => hosts.leave(host));

    return {
      endpoint: { url: `${host}/`, headers: { cookie: cookieHeader(tokens), "user-agent": "brokerline" } },
      decode(data) {
        const frame = parseJson(data.toString()) as Frame | null;
        return typeof frame?.room === "string" ? frame : undefined;
      },
      receive(frame) {
        const { room, content } = frame;
        link.emit(`room ${room}`, content, frame);
        if (!wanted.has(`quote ${room}`)) return;
        const row = content as Schemas["TradeRow"];
        link.replace(`quote ${room}`, toQuote(room.slice(2), { price: row[4], size: row[8], at: row[2] }, row), frame);
      },
      handshake() {
        hasConnected = true;
      },
      subscribe(topics) {
        if (joined.size - wanted.size > MOST_IDLE_ROOMS) return link.drop("disconnected");
        for (const { key, params } of topics) {
          if (!joined.has(params.room)) link.send(JSON.stringify({ action: "join", room: params.room }));
          joined.add(params.room);
          wanted.add(key);
          if (params.quoted) void seedQuote(parts, link, key, params.quoted);
        }
      },
      unsubscribe(topics) {
        for (const { key } of topics) wanted.delete(key);
      },
      // Cloudflare turns a client away with 502. Where a socket has worked before, that is more likely an outage.
      explainRefusal(error) {
        if (hasConnected || error.status !== 502 || ++badGateways % MOST_BAD_GATEWAYS !== 0) return undefined;
        return recode(error, "stream_refused", error.message, {
          nextStep: "Cloudflare may refuse sockets that are not a browser's. Poll with `quotes()`, or try again later.",
        });
      },
      expired: () => session.invalidate(tokens),
    };
  }

  const messageName = ({ room }: Frame): string | undefined =>
    MESSAGE_BY_ROOM.get(room) ?? MESSAGE_BY_ROOM.get(room.slice(0, 2));
  return { name: "Axiom socket", liveness: "ping", messageName, open };
}
