import type { messages } from "@brokerline/nordnet-api";
import { parseJson } from "@brokerline/runtime";
import { BrokerError } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import type { SocketConnection, SocketHandler } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";

/** Four heartbeats. */
export const SILENCE_MS = 20 * SECOND;

export interface Frame {
  readonly type: string;
  readonly data: Record<string, unknown>;
}

export type Refusal = messages["err"]["data"];

function urlOf(feed: Schemas["Feed"] | undefined): string {
  const { hostname = "", port, encrypted } = feed ?? {};
  if (!/^[\w.-]+$/.test(hostname) || !Number.isInteger(port)) {
    throw new BrokerError("invalid_reply", "Nordnet's log-in named no host for this feed", { retryable: false });
  }
  // Beyond this machine, the channel refuses to connect without TLS.
  return `${encrypted === false ? "tcp" : "tls"}://${hostname}:${port}`;
}

function decode(line: Buffer): Frame {
  const frame = parseJson(line.toString()) as Frame | null;
  if (typeof frame?.type !== "string") throw new SyntaxError("A frame has no type");
  return frame;
}

/** What the two feeds have in common. A feed does not say why it hangs up, so the session is tried over REST first. */
export async function openFeed<Params>(
  { access }: Parts,
  link: SocketConnection<Params, Frame>,
  which: "public_feed" | "private_feed",
  receive: (frame: Frame) => void,
): Promise<SocketHandler<Params, Frame>> {
  const session = await access.confirmed(link.signal);
  return {
    endpoint: { url: urlOf(session[which]) },
    decode,
    handshake: () =>
      link.send(JSON.stringify({ cmd: "login", args: { session_key: session.session_key, service: "NEXTAPI" } })),
    receive(frame) {
      const refusal: Refusal | undefined = frame.type === "err" ? frame.data : undefined;
      // This one echoes the session key, so it goes no further.
      if (refusal?.cmd?.cmd === "login") link.drop("session_expired", refusal.msg);
      else receive(frame);
    },
    expired: () => access.invalidate(session),
  };
}
