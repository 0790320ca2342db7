import { type Auth, type Authorizing, BrokerError, configuredToken, digest, type Sessions } from "../../kit/index.js";
import { CONSENT_PAGES } from "./hosts.js";
import type { Schemas, Session, TastytradeKit, TastytradeOptions } from "./types.js";

const USUAL_LIFE_SECONDS = 900;
const LOGIN_HELP =
  "Make a personal grant under OAuth Applications on tastytrade's website, and give its token as `refreshToken`. The sandbox has its own.";

function isSession(value: unknown): value is Session {
  const { refreshToken, accessToken = "", expiresAt } = Object(value);
  return typeof refreshToken === "string" && typeof accessToken === "string" && Number.isFinite(expiresAt);
}

async function requestTokens(kit: TastytradeKit, body: Schemas["TokenRequest"], retries: number): Promise<Session> {
  const askedAt = kit.clock.now();
  const reply = await kit.call("requestToken", { body, retries, anonymous: true });
  kit.redact(reply?.access_token, reply?.refresh_token, reply?.id_token);
  const session = {
    accessToken: reply?.access_token,
    refreshToken: reply?.refresh_token || body.refresh_token,
    expiresAt: askedAt + (reply?.expires_in ?? USUAL_LIFE_SECONDS) * 1000,
  };
  if (session.accessToken && isSession(session)) return session;
  throw new BrokerError("invalid_reply", "tastytrade's token reply lacks a token", { broker: "tastytrade" });
}

export function auth(kit: TastytradeKit, options: TastytradeOptions): Auth<Session> {
  const [client_secret, { retries = 2 }] = [options.clientSecret.trim(), options];
  const refreshToken = configuredToken("tastytrade", "refreshToken", options);
  return {
    // A new secret ends every grant, so it may as well start a new record.
    user: digest(client_secret, 12),
    configured: refreshToken === undefined ? undefined : { refreshToken, expiresAt: 0 },
    loginHelp: LOGIN_HELP,
    refresh: ({ refreshToken: refresh_token }) =>
      requestTokens(kit, { grant_type: "refresh_token", refresh_token, client_secret }, retries),
    isRefreshRepeatable: true,
    apply(request, { accessToken }) {
      request.headers.authorization = `Bearer ${accessToken}`;
    },
    isSession,
    secrets: (session) => [session.accessToken, session.refreshToken],
    expiresAt: ({ expiresAt }) => expiresAt,
  };
}

export function browserLogin(kit: TastytradeKit, sessions: Sessions<Session>, options: TastytradeOptions): Authorizing {
  const { clientId, redirectUri, baseUrl, environment = "live" } = options;
  const app = { client_id: clientId, client_secret: options.clientSecret.trim() };
  return sessions.browserLogin({
    endpoint: baseUrl === undefined ? CONSENT_PAGES[environment] : `${baseUrl.replace(/\/+$/, "")}/auth.html`,
    clientId,
    redirectUri,
    parameters: { scope: "read trade" },
    // A code works once.
    exchange: ({ code, redirectUri: redirect_uri }) =>
      requestTokens(kit, { grant_type: "authorization_code", code, redirect_uri, ...app }, 0),
  });
}
