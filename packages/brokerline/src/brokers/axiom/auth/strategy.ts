import { BrokerError } from "../../../core/errors.js";
import { jwtExpiry } from "../../../session/jwt.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import { BROWSER_HELP } from "../judge.js";
import type { AxiomOptions } from "../options.js";
import { type Parts, unreadable } from "../parts.js";
import { isAxioms } from "../services.js";
import { passwordLogin } from "./login.js";
import { type AxiomTokens, areTokens, configuredTokens, cookieHeader, tokensIn } from "./tokens.js";

async function refresh({ transport }: Parts, session: AxiomTokens): Promise<AxiomTokens> {
  if (!session.refreshToken) {
    throw new BrokerError("login_required", "The axiom session has no refresh token", { broker: "axiom" });
  }
  const reply = await transport.exchange("refreshAccessToken", { session, expect: "any" });
  const renewed = tokensIn(reply);
  if (!areTokens(renewed)) throw unreadable("refreshAccessToken", "a new token in a cookie");
  return { accessToken: renewed.accessToken, refreshToken: renewed.refreshToken ?? session.refreshToken };
}

/** Axiom has no known way to log out, so a session can only be forgotten. */
export function axiomStrategy(parts: Parts, options: AxiomOptions): SessionStrategy<AxiomTokens> {
  return {
    environment: "live",
    user: options.email?.trim().toLowerCase(),
    sessionName: options.sessionName,
    seed: configuredTokens(options),
    credentials: [options.password, options.passwordHash],
    loginHelp: BROWSER_HELP,
    apply({ operation, headers }, session) {
      if (isAxioms(operation)) headers.cookie = cookieHeader(session);
    },
    isSession: areTokens,
    secrets: ({ accessToken, refreshToken }) => [accessToken, refreshToken],
    expiresAt: ({ accessToken }) => (accessToken ? jwtExpiry(accessToken) : 0),
    endsAt: ({ accessToken = "", refreshToken = accessToken }) => jwtExpiry(refreshToken),
    refresh: (session) => refresh(parts, session),
    login: passwordLogin(parts, options),
  };
}
