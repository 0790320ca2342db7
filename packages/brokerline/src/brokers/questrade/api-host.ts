import { BrokerError } from "../../core/errors.js";
import type { Tokens } from "./api.js";
import type { QuestradeOptions } from "./options.js";

function isTrusted(server: URL, baseUrl: string | undefined): boolean {
  if (server.username || server.password) return false;
  if (server.protocol === "https:" && server.hostname.endsWith(".questrade.com")) return true;
  const login = baseUrl === undefined ? undefined : new URL(baseUrl);
  return server.hostname === login?.hostname && [login.protocol, "https:"].includes(server.protocol);
}

/** `api_server` comes bare, with a slash or with `/v1`. */
function originOf(apiServer: string, baseUrl: string | undefined): string {
  const server = URL.parse(apiServer.includes("://") ? apiServer : `https://${apiServer}`);
  if (server && isTrusted(server, baseUrl)) return server.origin;
  const named = server ? `${server.protocol}//${server.host}`.slice(0, 200) : "no valid URL";
  throw new BrokerError(
    "invalid_reply",
    `The token reply's API server (${named}) is not Questrade's or that of baseUrl`,
    {
      broker: "questrade",
      retryable: false,
      nextStep: "The session is stored, and nothing was sent there. If you trust that server, pass it as `apiUrl`.",
      details: { sent: false },
    },
  );
}

/** The server is judged when it is used and not when it is named, so that a doubtful one costs no refresh token. */
export function apiOrigins({ apiUrl, baseUrl }: QuestradeOptions): (tokens: Tokens) => string {
  const fixed = apiUrl?.replace(/(\/v1)?\/*$/, "");
  let latest: { readonly apiServer: string; readonly origin: string } | undefined;
  return ({ apiServer = "" }) => {
    if (fixed !== undefined) return fixed;
    if (latest?.apiServer !== apiServer) latest = { apiServer, origin: originOf(apiServer, baseUrl) };
    return latest.origin;
  };
}
