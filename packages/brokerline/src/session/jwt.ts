import { parseObject } from "../core/json.js";

/** The claims of a JWT, unverified: the broker checks its own tokens. `undefined` for anything else. */
export function jwtClaims(token: string): Record<string, unknown> | undefined {
  const [, payload, signature] = token.split(".");
  if (payload === undefined || signature === undefined) return undefined;
  return parseObject(Buffer.from(payload, "base64url").toString());
}

/** A JWT's `exp`, in epoch milliseconds. */
export function jwtExpiry(token: string): number | undefined {
  const seconds = jwtClaims(token)?.exp;
  return typeof seconds === "number" && Number.isFinite(seconds) ? seconds * 1000 : undefined;
}
