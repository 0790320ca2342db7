import { isBrokerError, messageOf, recode } from "../../../core/errors.js";
import type { SessionManager } from "../../../session/manager.js";
import type { SocketConnection, SocketHandler, StreamProtocol } from "../../../stream/index.js";
import { type AxiomTokens, cookieHeader } from "../auth/tokens.js";
import type { Rota } from "../hosts.js";
import { quote, toQuote } from "../market/quotes.js";
import type { Parts, Schemas } from "../parts.js";
import { decode, type Frame, type Message, messageName, quoteKey, type Room, roomKey, tradesKey } from "./rooms.js";
import { SilenceWatch } from "./silence.js";
import { TokenRooms, tokenReader } from "./token-rooms.js";

/** No way to leave a room is known. Once this many are unwanted, a new connection sheds them. */
const MOST_IDLE_ROOMS = 200;
const MOST_BAD_GATEWAYS = 3;

/** A room says nothing until the next trade, which can be hours away, so the last one is asked for. */
async function seedQuote(parts: Parts, link: SocketConnection<Room, Frame>, key: string, pair: string): Promise<void> {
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
  const tokenOf = tokenReader(parts);
  let hasConnected = false;
  let badGateways = 0;

  async function open(link: SocketConnection<Room, Frame>): Promise<SocketHandler<Room, Frame>> {
    const tokens = await session.current(link.signal);
    const host = hosts.current;
    const joined = new Set<string>();
    const wanted = new Set<string>();
    link.signal.addEventListener("abort", () => hosts.leave(host));

    const tokenRooms = new TokenRooms(parts, link, wanted, tokenOf);
    const silence = new SilenceWatch(parts, link, wanted);

    function join(room: string): void {
      if (!joined.has(room)) link.send(JSON.stringify({ action: "join", room }));
      joined.add(room);
    }

    function receive(message: Message): void {
      const { room, content } = message;
      link.emit(roomKey(room), content, message);
      silence.receive(message);
      tokenRooms.receive(message);
      if (!room.startsWith("f:")) return;
      const [pair, row] = [room.slice(2), content as Schemas["TradeRow"]];
      tokenRooms.heardFrom(pair);
      link.emit(tradesKey(pair), row, message);
      if (!wanted.has(quoteKey(pair))) return;
      link.replace(quoteKey(pair), toQuote(pair, { price: row[4], size: row[8], at: row[2] }, row), message);
    }

    return {
      endpoint: { url: `${host}/`, headers: { cookie: cookieHeader(tokens), "user-agent": "brokerline" } },
      decode,
      receive: (frame) => (Array.isArray(frame) ? frame.forEach(receive) : receive(frame)),
      handshake() {
        hasConnected = true;
        silence.start();
      },
      subscribe(topics) {
        // A pair takes two rooms.
        if (joined.size - 2 * wanted.size > MOST_IDLE_ROOMS) return link.drop("disconnected");
        for (const { key, params } of topics) {
          join(params.room);
          wanted.add(key);
          silence.watch(params, join);
          if (params.pair === undefined) continue;
          if (key === quoteKey(params.pair)) void seedQuote(parts, link, key, params.pair);
          void tokenRooms.follow(params.pair, join);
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

  return { name: "Axiom socket", liveness: "ping", messageName, open };
}
