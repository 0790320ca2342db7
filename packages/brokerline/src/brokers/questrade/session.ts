import { isLoopback } from "@brokerline/runtime/internal";
import { BrokerError, isBrokerError, recode } from "../../core/errors.js";
import type { Judge } from "../../http/judge.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../model/time.js";
import { configuredToken } from "../../session/configured-token.js";
import type { SessionStrategy } from "../../session/strategy.js";
import type { QuestradeFoundation, Schemas, Tokens } from "./api.js";
import type { QuestradeOptions } from "./options.js";

/** The shorter of the two lives that are claimed for an unused refresh token. */
const REFRESH_LIFE_MS = 3 * DAY;
/** The shorter of the two documented lives of an access token, for a reply that names none. */
const ACCESS_SECONDS = 300;
/** After each refusal in a row, how long until the token is offered again. Together they are within its life. */
const RETRY_WAITS_MS = [MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 8 * HOUR, DAY];
const LOGIN_HELP =
  "Log in again: generate a new manual token in Questrade's API Centre and pass it as `refreshToken`, " +
  "or call `authorize()` in a partner app.";

/** Only a 400 can say that a token is dead. An HTML page is a proxy's, and proves nothing. */
const judgeGrant: Judge = (reply) => {
  const { ok, status, kind } = reply;
  if (ok || status === 429) return undefined;
  if (kind === "html") return { code: "unavailable" };
  if (status === 400) return { code: "login_required", brokerCode: textOf(reply.field("error")), nextStep: LOGIN_HELP };
  return status === 401 ? { code: "forbidden" } : undefined;
};

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value !== "" ? value : undefined);

/** A reply that has a refresh token is kept whatever else it lacks, since the one before is spent. */
export async function requestTokens(
  { context, transport }: QuestradeFoundation,
  body: Schemas["TokenRequest"],
  before?: Tokens,
): Promise<Tokens> {
  const reply = await transport.exchange("requestTokens", { body, anonymous: true, judge: judgeGrant });
  const [refreshToken, accessToken] = [textOf(reply.field("refresh_token")), textOf(reply.field("access_token"))];
  context.secrets.add(refreshToken, accessToken);
  if (!refreshToken)
    throw new BrokerError("invalid_reply", "The token reply has no refresh token", { broker: "questrade" });
  const [now, seconds] = [context.clock.now(), Number(reply.field("expires_in"))];
  return {
    refreshToken,
    accessToken,
    apiServer: textOf(reply.field("api_server")) ?? before?.apiServer,
    expiresAt: now + Math.min((seconds > 0 ? seconds : ACCESS_SECONDS) * SECOND, DAY),
    endsAt: now + REFRESH_LIFE_MS,
  };
}

/** A spent token gets a bare 400, and so can a good one from a filter in front of the log-in host. */
function refresher(foundation: QuestradeFoundation): (tokens: Tokens) => Promise<Tokens> {
  let refused = { token: "", times: 0 };
  return (tokens) => {
    const token = tokens.refreshToken;
    return requestTokens(foundation, { grant_type: "refresh_token", refresh_token: token }, tokens).catch(
      (error: unknown) => {
        if (!isBrokerError(error, "login_required") || error.brokerCode === "invalid_grant") throw error;
        refused = { token, times: refused.token === token ? refused.times + 1 : 1 };
        throw recode(error, error.code, error.message, { retryAfterMs: RETRY_WAITS_MS[refused.times - 1] });
      },
    );
  };
}

function isTokens(value: unknown): value is Tokens {
  const { refreshToken, expiresAt, accessToken = "", apiServer = "" } = Object(value);
  return (
    typeof expiresAt === "number" && [refreshToken, accessToken, apiServer].every((text) => typeof text === "string")
  );
}

export function sessionStrategy(
  foundation: QuestradeFoundation,
  options: QuestradeOptions,
  apiOrigin: (tokens: Tokens) => string,
): SessionStrategy<Tokens> {
  const { environment = "live", sessionName, baseUrl } = options;
  const refreshToken = configuredToken("questrade", "refreshToken", options);
  return {
    environment,
    sessionName,
    // A simulator would refuse the real session's token, and so end its chain.
    user: baseUrl !== undefined && isLoopback(new URL(baseUrl).hostname) ? "loopback" : undefined,
    seed: refreshToken === undefined ? undefined : { refreshToken, expiresAt: 0 },
    loginHelp: LOGIN_HELP,
    apply(request, tokens) {
      if (request.operation.effect === "session") return;
      request.baseUrl = `${apiOrigin(tokens)}/v1`;
      request.headers.authorization = `Bearer ${tokens.accessToken ?? "none"}`;
    },
    isSession: isTokens,
    secrets: (tokens) => [tokens.refreshToken, tokens.accessToken],
    expiresAt: (tokens) => tokens.expiresAt,
    endsAt: (tokens) => tokens.endsAt,
    refresh: refresher(foundation),
    async logout({ refreshToken: token }) {
      await foundation.transport.call("revokeTokens", {
        body: { token },
        anonymous: true,
        expect: "any",
        judge: judgeGrant,
      });
    },
  };
}
