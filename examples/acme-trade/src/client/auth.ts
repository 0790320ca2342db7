import { type Auth, digest, type ErrorReader } from "brokerline/kit";
import type { AcmeTradeKit, Session } from "./types.js";

/** Other statuses mean what they usually do: a 401 renews the session, and a 429 slows the client down. */
export const readError: ErrorReader = ({ status }, { effect }) => {
  if (effect === "session" && status === 401) return { code: "invalid_credentials" };
  return status === 422 ? { code: "order_rejected" } : undefined;
};

export const auth = (kit: AcmeTradeKit, apiKey: string): Auth<Session> => ({
  user: digest(apiKey, 12),
  async login({ signal }) {
    const { token, expiresIn } = await kit.call("createToken", {
      body: { apiKey },
      anonymous: true,
      retries: 3,
      signal,
    });
    return { token, expiresAt: kit.clock.now() + expiresIn * 1000 };
  },
  apply(request, { token }) {
    request.headers.authorization = `Bearer ${token}`;
  },
  isSession: (value): value is Session => typeof (value as Partial<Session> | null)?.token === "string",
  secrets: ({ token }) => [token],
  expiresAt: ({ expiresAt }) => expiresAt,
});
