import { BrokerError } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import { trustedSocketUrl } from "../../../stream/announced-url.js";
import type { SocketConnection, SocketHandler } from "../../../stream/index.js";
import { credentialHeaders } from "../auth/session.js";
import type { Parts } from "../parts.js";
import { type Frame, frameDecoder, type Message } from "./frames.js";

const PING_MS = 20 * SECOND;
/** A notice that comes later than this after a command is not taken for its answer. */
const ANSWER_MS = 10 * SECOND;
const COMPLAINT = /error|invalid|exceed|limit|fail|unknown|unauthori|not (found|allowed)/i;

export interface SocketUrls {
  readonly market_ws_url?: string | undefined;
  readonly user_ws_url?: string | undefined;
  readonly order_service_ws_url?: string | undefined;
}

/** What the two sockets have in common. */
export interface Socket {
  readonly wire: Pick<SocketHandler<unknown, Frame>, "endpoint" | "decode" | "receive" | "expired">;
  /** Sends `<verb> <token> <words>`. An error in answer to it ends the subscribers of `keys`. */
  command(verb: string, words: string, keys?: readonly string[]): void;
  /** Takes up a renewed session, since each command carries the token. */
  renew(): Promise<void>;
}

export interface SocketPlan {
  /** The option that replaces the URL which Nubra announces. */
  readonly option: "streamUrl" | "orderStreamUrl";
  announced(urls: SocketUrls): string | undefined;
  readonly tokenInUrl?: boolean;
  /** Routes a message, and calls `heard` with the key of each topic that it was for. */
  receive(message: Message, heard: (key: string) => void): void;
}

export async function openSocket<Params>(
  parts: Parts,
  link: SocketConnection<Params, Frame>,
  plan: SocketPlan,
): Promise<Socket> {
  const { context, transport, session } = parts;
  const { signal } = link;
  const decode = await frameDecoder(context);
  const { option } = plan;
  const { [option]: given, baseUrl } = parts.settings;
  const urls = given === undefined ? (await transport.call("getUserInfo", { signal }))?.env_info : undefined;
  let current = await session.current(signal);
  const named = plan.announced(urls ?? {});
  const url = given ?? (named && trustedSocketUrl(named, { broker: "nubra", domains: ["nubra.io"], baseUrl, option }));
  if (!url) {
    throw new BrokerError("stream_refused", "Nubra announces no URL for this socket", {
      nextStep: `Pass \`${option}\`.`,
    });
  }
  /** Notices name no command, so they are paired with commands in order. Data for a topic answers for it too. */
  let unanswered: { keys: readonly string[]; at: number }[] = [];
  const recent = (): typeof unanswered => unanswered.filter(({ at }) => context.clock.now() - at < ANSWER_MS);
  const silent = new Set<string>();
  const heard = (key: string): void => void silent.delete(key);

  function notice(text: string): void {
    if (/^invalid token/i.test(text)) {
      link.drop("session_expired", text);
      return;
    }
    unanswered = recent();
    const isComplaint = COMPLAINT.test(text);
    const isWaiting = ({ keys }: (typeof unanswered)[number]): boolean =>
      keys.length === 0 || keys.some((key) => silent.has(key));
    if (isComplaint) unanswered = unanswered.filter(isWaiting);
    const keys = text === "OK" || isComplaint ? (unanswered.shift()?.keys ?? []) : [];
    for (const key of keys) if (silent.delete(key) && isComplaint) link.refuse(key, text);
    if (text !== "OK") context.logger.warn("Nubra's socket sent a notice", { notice: text.slice(0, 500) });
  }

  async function renew(): Promise<void> {
    current = await session.current(signal);
  }

  signal.throwIfAborted();
  signal.addEventListener("abort", session.control.on("refreshed", renew));
  const query = plan.tokenInUrl
    ? `${url.includes("?") ? "&" : "?"}token=${encodeURIComponent(current.sessionToken)}`
    : "";
  link.every(PING_MS, () => link.ping());
  return {
    wire: {
      endpoint: { url: url + query, headers: credentialHeaders(current.sessionToken, current.deviceId) },
      decode,
      receive: (frame) => (frame.type === "notice" ? notice(frame.data) : plan.receive(frame, heard)),
      expired: () => session.invalidate(current),
    },
    command(verb, words, keys = []) {
      unanswered = [...recent(), { keys, at: context.clock.now() }];
      for (const key of keys) silent.add(key);
      link.send(`${verb} ${current.sessionToken} ${words}`);
    },
    renew,
  };
}
