import { configuredToken } from "../../../session/configured-token.js";
import { jwtExpiry } from "../../../session/jwt.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import type { FyersFoundation, Session } from "../api.js";
import type { FyersOptions } from "../options.js";
import { logInUnattended } from "./login.js";

export function authorizationOf(clientId: string, { accessToken }: Session): string {
  return `${clientId}:${accessToken}`;
}

export function fyersStrategy(foundation: FyersFoundation, options: FyersOptions): SessionStrategy<Session> {
  const { clientId, clientSecret, userId, pin, totpSecret } = options;
  // The official socket clients want the app's id in front, so users often bring it along.
  const accessToken = configuredToken("fyers", "accessToken", options)?.replace(`${clientId}:`, "");
  foundation.context.secrets.keep(clientSecret, pin, totpSecret, accessToken);
  return {
    environment: "live",
    user: userId === undefined ? clientId : `${clientId}:${userId}`,
    sessionName: options.sessionName,
    seed: accessToken === undefined ? undefined : { accessToken },
    credentials: [clientSecret, pin, totpSecret],
    loginHelp: "Tokens end daily. Log in with `authorize()`, or give `userId`, `pin` and `totpSecret`.",
    apply(request, session) {
      const isBare = request.operation.id === "getSymbolTokens";
      request.headers.authorization = isBare ? session.accessToken : authorizationOf(clientId, session);
    },
    isSession: (value): value is Session => typeof Object(value).accessToken === "string",
    secrets: (session) => [session.accessToken],
    expiresAt: (session) => jwtExpiry(session.accessToken),
    login: pin === undefined ? undefined : (attempt) => logInUnattended(foundation, options, attempt),
    logout: async (session) => void (await foundation.transport.call("logOut", { session })),
  };
}
