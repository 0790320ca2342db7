import { isLoopback } from "@brokerline/runtime/internal";
import { BrokerError } from "../core/errors.js";

export interface Announcer {
  readonly broker: string;
  /** The broker's own, such as `"example.com"`. */
  readonly domains: readonly string[];
  /** The user's option. */
  readonly baseUrl: string | undefined;
  /** The option that replaces the announced URL. */
  readonly option: string;
}

function isTrusted({ hostname }: URL, { domains, baseUrl }: Announcer): boolean {
  const base = baseUrl === undefined ? undefined : new URL(baseUrl).hostname;
  // A simulator or a mock goes by several names of this machine.
  if (isLoopback(hostname)) return base === undefined || isLoopback(base);
  return hostname === base || domains.some((domain) => `.${hostname}`.endsWith(`.${domain}`));
}

/** A socket's URL from a reply. A token will be sent there, so it must be the broker's or on the host of `baseUrl`. */
export function trustedSocketUrl(text: string, announcer: Announcer): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && isTrusted(url, announcer)) return text;
  const { broker, option } = announcer;
  const named = url?.host.slice(0, 200) || "no valid URL";
  throw new BrokerError("stream_refused", `${broker} names a socket (${named}) that is not on a host of its own`, {
    broker,
    nextStep: `Nothing was sent there. If you trust that server, pass its URL as \`${option}\`.`,
  });
}
