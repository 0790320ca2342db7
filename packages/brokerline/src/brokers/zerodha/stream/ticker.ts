import { BrokerError, type StreamProtocol, type Topic } from "../../../kit/index.js";
import { PLAN_HELP } from "../errors.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import { readFrame, type Tick } from "./packets.js";

/** An instrument's token and symbol. Order updates come unasked, so their topic has none. */
export type Params = { readonly token: number; readonly symbol: string } | undefined;
type Frame = Tick[] | { readonly type: string; readonly data?: unknown };

export const ORDERS = "orders";
const MOST_INSTRUMENTS = 3000;
/** One refusal may be a firewall's whim. */
const MOST_REFUSALS = 2;

const tokensOf = (topics: readonly Topic<Params>[]): number[] => topics.flatMap(({ params }) => params?.token ?? []);

export function ticker({ kit, sessions, identity, options }: Parts): StreamProtocol<Params, Frame> {
  let refused: { readonly accessToken: string | undefined; readonly times: number } | undefined;

  /** A missing plan gets the same 403 as a dead token, which only a person can replace. So a call decides. */
  async function liveToken(signal: AbortSignal): Promise<string> {
    if (refused) await identity.account(signal);
    const { accessToken = "" } = await sessions.current(signal);
    if (refused?.accessToken !== accessToken || refused.times < MOST_REFUSALS) return accessToken;
    refused = undefined;
    throw new BrokerError("forbidden", "Zerodha refuses the ticker, although the token is good", {
      nextStep: PLAN_HELP,
    });
  }

  return {
    name: "ticker",
    liveness: "heartbeats",
    silenceMs: 10_000,
    messageName: (frame) => (!Array.isArray(frame) && frame.type === "order" ? "order" : undefined),
    async open(connection) {
      const accessToken = await liveToken(connection.signal);
      const query = new URLSearchParams({ api_key: options.apiKey, access_token: accessToken });
      if (options.environment === "demo") query.set("user_id", await identity.userId(connection.signal));
      const subscribed = new Set<number>();
      const send = (a: string, v: unknown): void => connection.send(JSON.stringify({ a, v }));
      return {
        endpoint: { url: `${kit.urlOf("openTicker")}?${query}` },
        handshake() {
          refused = undefined;
        },
        decode: (data, isBinary) => (isBinary ? readFrame(data) : JSON.parse(data.toString())),
        receive(frame) {
          if (Array.isArray(frame))
            for (const tick of frame) connection.merge(String(tick.instrument_token), tick, tick);
          else if (frame.type === "order") connection.emit(ORDERS, frame.data as Schemas["Order"], frame);
          else if (frame.type === "error") kit.logger.warn("The ticker reports an error", { message: frame.data });
        },
        subscribe(topics) {
          const tokens = tokensOf(topics);
          if (tokens.length === 0) return;
          if (new Set([...subscribed, ...tokens]).size > MOST_INSTRUMENTS)
            throw new BrokerError(
              "stream_refused",
              `Zerodha streams at most ${MOST_INSTRUMENTS} instruments on a connection`,
            );
          for (const token of tokens) subscribed.add(token);
          send("subscribe", tokens);
          // The first mode has no bid, ask or time.
          send("mode", ["full", tokens]);
        },
        unsubscribe(topics) {
          const tokens = tokensOf(topics).filter((token) => subscribed.delete(token));
          if (tokens.length > 0) send("unsubscribe", tokens);
        },
        expired() {
          refused = { accessToken, times: refused?.accessToken === accessToken ? refused.times + 1 : 1 };
        },
      };
    },
  };
}
