import { digest } from "../../core/digest.js";
import { BrokerError, isBrokerError, recode } from "../../core/errors.js";
import { DAY, SECOND } from "../../model/time.js";
import type { Grant } from "../../session/authorization/index.js";
import { configuredToken } from "../../session/configured-token.js";
import type { SessionStrategy } from "../../session/strategy.js";
import type { Schemas, SchwabFoundation, Tokens } from "./api.js";
import type { SchwabOptions } from "./options.js";

/** No reply says so, and no refresh extends it. */
const REFRESH_LIFE_MS = 7 * DAY;
const USUAL_LIFE_SECONDS = 1800;
const LOGIN_HELP = "Log in with a browser, by `authorize()` or `brokerline login schwab`. A log-in lasts seven days.";

export interface TokenService {
  readonly strategy: SessionStrategy<Tokens>;
  redeem(grant: Grant): Promise<Tokens>;
}

function isTokens(value: unknown): value is Tokens {
  const { accessToken = "", expiresAt, refreshToken, endsAt = 0 } = Object(value);
  return (
    [accessToken, refreshToken].every((token) => typeof token === "string") &&
    [expiresAt, endsAt].every(Number.isFinite)
  );
}

function seedOf(options: SchwabOptions): Tokens | undefined {
  const { refreshTokenIssuedAt } = options;
  const refreshToken = configuredToken("schwab", "refreshToken", options);
  const endsAt = refreshTokenIssuedAt && refreshTokenIssuedAt.getTime() + REFRESH_LIFE_MS;
  return refreshToken === undefined ? undefined : { refreshToken, expiresAt: 0, endsAt };
}

export function tokenService({ context, transport }: SchwabFoundation, options: SchwabOptions): TokenService {
  const [clientId, clientSecret] = [options.clientId.trim(), options.clientSecret.trim()];
  const basic = Buffer.from(`${clientId}:${clientSecret}`).toString("base64");
  context.secrets.keep(clientId, clientSecret, basic);

  async function request(body: Schemas["TokenRequest"], former?: Tokens): Promise<Tokens> {
    const askedAt = context.clock.now();
    const headers = { authorization: `Basic ${basic}` };
    // A refresh spends nothing, so it is safe to repeat. A code works once.
    const retries = former ? (options.retries ?? 2) : 0;
    const reply = await transport.call("requestToken", { body, headers, retries, anonymous: true });
    context.secrets.add(reply?.access_token, reply?.refresh_token, reply?.id_token);
    const tokens = {
      accessToken: reply?.access_token,
      expiresAt: askedAt + (reply?.expires_in ?? USUAL_LIFE_SECONDS) * SECOND,
      refreshToken: reply?.refresh_token || former?.refreshToken,
      endsAt: former?.endsAt ?? askedAt + REFRESH_LIFE_MS,
    };
    if (tokens.accessToken && isTokens(tokens)) return tokens;
    throw new BrokerError("invalid_reply", "Schwab's token reply lacks a token", { broker: context.broker });
  }

  const refresh = (tokens: Tokens): Promise<Tokens> =>
    request({ grant_type: "refresh_token", refresh_token: tokens.refreshToken }, tokens).catch((error: unknown) => {
      // `invalid_client` is also reported for a token whose days are over.
      const isOver = context.clock.now() >= (tokens.endsAt ?? Infinity);
      throw isOver && isBrokerError(error, "invalid_credentials")
        ? recode(error, "login_required", error.message)
        : error;
    });

  return {
    redeem: ({ code, redirectUri, codeVerifier }) =>
      request({ grant_type: "authorization_code", code, redirect_uri: redirectUri, code_verifier: codeVerifier }),
    strategy: {
      environment: "live",
      user: digest(clientId, 12),
      sessionName: options.sessionName,
      seed: seedOf(options),
      credentials: [clientId, clientSecret],
      loginHelp: LOGIN_HELP,
      apply(outgoing, { accessToken }) {
        outgoing.headers.authorization = `Bearer ${accessToken}`;
      },
      isSession: isTokens,
      secrets: ({ accessToken, refreshToken }) => [accessToken, refreshToken],
      expiresAt: ({ expiresAt }) => expiresAt,
      endsAt: ({ endsAt }) => endsAt,
      refresh,
      isRefreshRepeatable: true,
    },
  };
}
