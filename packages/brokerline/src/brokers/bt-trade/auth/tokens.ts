import { BrokerError } from "../../../core/errors.js";
import { MINUTE, SECOND, toDate } from "../../../model/time.js";
import type { Schemas, Tokens } from "../api.js";
import { replyTime } from "../dates.js";

const ACCESS_SECONDS = 599;
/** The shortest life that has been reported for a refresh token. */
const ASSUMED_CHAIN_MS = 30 * MINUTE;

export function isTokens(value: unknown): value is Tokens {
  const { accessToken, expiresAt, refreshToken } = Object(value);
  return typeof accessToken === "string" && typeof refreshToken === "string" && typeof expiresAt === "number";
}

/** `refresh_token` is a string that holds JSON, or else the plain token. */
export function unwrap(text: string): { token: string; expires?: unknown } {
  try {
    const { Token, Expires } = JSON.parse(text);
    if (typeof Token === "string") return { token: Token, expires: Expires };
  } catch {}
  return { token: text };
}

/** A time without a zone may be UTC or local. The earlier reading that is still ahead is the safe one. */
function deadline(text: unknown, now: number): number | undefined {
  const readings = [replyTime(text), toDate(`${text}Z`)];
  return readings.map(Number).find((time) => time > now);
}

/** A reply to a refresh may leave the refresh token out, and the `previous` one then stays good. */
export function tokensOf(reply: Schemas["Tokens"], now: number, previous?: Tokens): Tokens {
  const { access_token: accessToken, refresh_token, expires_in, expiration } = Object(reply) as Schemas["Tokens"];
  const issued = typeof refresh_token === "string" && refresh_token !== "" ? unwrap(refresh_token) : undefined;
  const refreshToken = issued?.token ?? previous?.refreshToken;
  if (typeof accessToken !== "string" || !accessToken || !refreshToken) {
    throw new BrokerError("invalid_reply", "BT Trade's reply holds no pair of tokens", { broker: "bt-trade" });
  }
  // A span is preferred to a time, since it holds however wrong the local clock is.
  const bySpan = Number(expires_in) > 0 ? now + Number(expires_in) * SECOND : undefined;
  return {
    accessToken,
    expiresAt: bySpan ?? deadline(expiration, now) ?? now + ACCESS_SECONDS * SECOND,
    refreshToken,
    endsAt: issued ? (deadline(issued.expires, now) ?? now + ASSUMED_CHAIN_MS) : previous?.endsAt,
  };
}
