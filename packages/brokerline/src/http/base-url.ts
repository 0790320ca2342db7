import { isLoopback } from "@brokerline/runtime/internal";
import { BrokerError } from "../core/errors.js";

export interface BaseUrl {
  readonly origin: URL;
  /** The path before each operation's own, without a trailing slash. */
  readonly prefix: string;
}

/** Parses a base URL, and refuses one over which credentials would travel in the clear. */
export function parseBaseUrl(text: string, allowInsecure: boolean): BaseUrl {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^(http|ws)s?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw new BrokerError(
      "invalid_config",
      "A base URL must look like https://host/path, with no credentials or query",
    );
  }
  const isEncrypted = url.protocol === "https:" || url.protocol === "wss:";
  if (!isEncrypted && !allowInsecure && !isLoopback(url.hostname)) {
    throw new BrokerError("invalid_config", `${url.origin} is neither encrypted nor on this machine`, {
      nextStep: "Use an encrypted URL, or pass `allowInsecure: true` on a network that you trust.",
    });
  }
  return { origin: new URL(url.origin), prefix: url.pathname.replace(/\/+$/, "") };
}

/** Moves one of the description's servers to the user's host, keeping its path: for proxies and simulators. */
export function rebase(server: string, baseUrl: string | undefined): string {
  return baseUrl === undefined ? server : baseUrl.replace(/\/+$/, "") + server.replace(/^\w+:\/\/[^/]*/, "");
}
