import { type Auth, type Authorizing, BrokerError, configuredToken, digest, type Sessions } from "../../kit/index.js";
import type { Schemas, Session, ZerodhaKit, ZerodhaOptions } from "./types.js";
import { DAY, dayStart, HOUR } from "./values.js";

function checksumOf(kit: ZerodhaKit, { apiKey, apiSecret }: ZerodhaOptions, token: string): string {
  const checksum = digest(apiKey + token + required(apiSecret), 64);
  kit.redact(checksum);
  return checksum;
}

function required(apiSecret: string | undefined): string {
  if (apiSecret !== undefined) return apiSecret;
  throw new BrokerError("invalid_config", "zerodha: a log-in needs the option apiSecret", { broker: "zerodha" });
}

function toSession(kit: ZerodhaKit, data: Schemas["Session"] | undefined, earlier?: Session): Session {
  kit.redact(data?.access_token, data?.refresh_token ?? undefined, data?.enctoken, data?.public_token);
  if (!data?.access_token) throw new BrokerError("invalid_reply", "Zerodha's reply to a log-in has no access token");
  return {
    accessToken: data.access_token,
    refreshToken: data.refresh_token || earlier?.refreshToken,
    userId: data.user_id,
    // One from the small hours may end that same morning, which Zerodha then tells.
    expiresAt: dayStart(kit.clock.now()) + DAY + 6 * HOUR,
  };
}

function configured(options: ZerodhaOptions): Session | undefined {
  const refreshToken = configuredToken("zerodha", "refreshToken", options);
  // The header has the key in front, so users often bring it along.
  const accessToken = configuredToken("zerodha", "accessToken", options)?.replace(`${options.apiKey}:`, "");
  if (accessToken) return { accessToken, refreshToken };
  return refreshToken ? { refreshToken, expiresAt: 0 } : undefined;
}

const LOGIN_HELP = "Zerodha's tokens end at 06:00 in India. Log in with `authorize()`, or `brokerline login`.";

export const auth = (kit: ZerodhaKit, options: ZerodhaOptions): Auth<Session> => ({
  user: digest(options.apiKey, 12),
  configured: configured(options),
  loginHelp: LOGIN_HELP,
  apply(request, { accessToken }) {
    request.headers.authorization = `token ${options.apiKey}:${accessToken}`;
  },
  isSession: (value): value is Session => typeof (Object(value).accessToken ?? Object(value).refreshToken) === "string",
  secrets: ({ accessToken, refreshToken }) => [accessToken, refreshToken],
  expiresAt: ({ expiresAt }) => expiresAt,
  async refresh(session) {
    const { refreshToken: refresh_token } = session;
    if (!refresh_token) throw new BrokerError("login_required", "The day's log-in has ended", { nextStep: LOGIN_HELP });
    const body = { api_key: options.apiKey, refresh_token, checksum: checksumOf(kit, options, refresh_token) };
    return toSession(kit, (await kit.call("refreshSession", { body, anonymous: true })).data, session);
  },
  async logout({ accessToken: access_token }) {
    if (access_token)
      await kit.call("deleteSession", { query: { api_key: options.apiKey, access_token }, anonymous: true });
  },
});

/** The password and the one-time code are typed on Zerodha's own pages, by a person. */
export function browserLogin(kit: ZerodhaKit, sessions: Sessions<Session>, options: ZerodhaOptions): Authorizing {
  const { apiKey: api_key, apiSecret, redirectUri } = options;
  return sessions.browserLogin({
    endpoint: kit.urlOf("openLoginPage"),
    clientId: api_key,
    redirectUri,
    query(state) {
      // Before the person has gone through the pages.
      required(apiSecret);
      return { v: "3", api_key, redirect_params: `state=${state}` };
    },
    codeParameter: "request_token",
    async exchange({ code: request_token }) {
      const body = { api_key, request_token, checksum: checksumOf(kit, options, request_token) };
      return toSession(kit, (await kit.call("createSession", { body, anonymous: true })).data);
    },
  });
}
