import type { Judge } from "../../../http/judge.js";
import { configuredToken } from "../../../session/configured-token.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import type { BtTradeFoundation, Tokens } from "../api.js";
import { demandsCaptcha, isAuthFailure, isFromElsewhere } from "../judge.js";
import type { BtTradeOptions } from "../options.js";
import { logIn } from "./login.js";
import { isTokens, tokensOf, unwrap } from "./tokens.js";

const FROM_ELSEWHERE = "IP diferit (the session is bound to the IP address that logged in, and this is another)";

const judgeRefresh: Judge = (reply) => {
  if (reply.ok && reply.field("access_token")) return "ok";
  if (isFromElsewhere(reply.text)) return { code: "login_required", brokerMessage: FROM_ELSEWHERE };
  // A page from a proxy or a firewall says nothing about the token, whatever its status.
  if (reply.kind === "html") return demandsCaptcha(reply) ?? { code: "unavailable" };
  return isAuthFailure(reply) ? { code: "login_required" } : undefined;
};

export function btTradeStrategy(foundation: BtTradeFoundation, options: BtTradeOptions): SessionStrategy<Tokens> {
  const { context, transport } = foundation;
  const { environment = "live", otp, sessionName } = options;
  const refreshToken = configuredToken("bt-trade", "refreshToken", options);
  const username = options.username.replace(/\s/g, "");
  const password = options.password && encodeURIComponent(options.password);
  const seedToken = refreshToken && unwrap(refreshToken).token;

  return {
    environment,
    user: username,
    sessionName,
    seed: seedToken ? { accessToken: "", expiresAt: 0, refreshToken: seedToken } : undefined,
    credentials: [options.password, password],
    loginHelp: "Log in again from this IP address: with `password` and `otp`, or with a browser's `refreshToken`.",
    isSession: isTokens,
    secrets: (tokens) => [tokens.accessToken, tokens.refreshToken],
    expiresAt: (tokens) => tokens.expiresAt,
    endsAt: (tokens) => tokens.endsAt,
    apply(request, { accessToken }) {
      request.headers.authorization = `Bearer ${accessToken}`;
    },
    login: password ? (attempt) => logIn(foundation, { username, password, otp }, attempt) : undefined,
    async refresh(tokens) {
      const reply = await transport.call("requestTokens", {
        body: { grant_type: "refresh_token", client_id: "bttrade", refresh_token: tokens.refreshToken },
        contentType: environment === "demo" ? "application/json" : "application/x-www-form-urlencoded",
        anonymous: true,
        judge: judgeRefresh,
      });
      return tokensOf(reply, context.clock.now(), tokens);
    },
    async logout(session) {
      const token = session.accessToken;
      if (token) await transport.call("logOut", { query: { token }, session, expect: "any" });
    },
  };
}
