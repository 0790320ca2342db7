import { createHmac, type KeyObject, randomBytes, verify } from "node:crypto";
import { isRecord } from "../wire/request.js";

const SECRET = randomBytes(32);

const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");

function decode(part: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(Buffer.from(part, "base64url").toString());
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** A unique token in JWT form, for clients that read its claims. Give it to `Tokens.issue` to make it valid. */
export function makeJwt(claims: object): string {
  const signed = `${encode({ alg: "HS256", typ: "JWT" })}.${encode({ jti: randomBytes(8).toString("hex"), ...claims })}`;
  return `${signed}.${createHmac("sha256", SECRET).update(signed).digest("base64url")}`;
}

export interface VerifiedJwt {
  readonly header: Record<string, unknown>;
  readonly claims: Record<string, unknown>;
}

/** The contents of an RS256 JWT that `key` signed, or undefined. */
export function verifyRs256(token: string, key: KeyObject): VerifiedJwt | undefined {
  const [head = "", body = "", signature = "", ...rest] = token.split(".");
  const header = decode(head);
  const claims = decode(body);
  if (rest.length > 0 || header?.alg !== "RS256" || !claims) return undefined;
  const isSigned = verify("sha256", Buffer.from(`${head}.${body}`), key, Buffer.from(signature, "base64url"));
  return isSigned ? { header, claims } : undefined;
}
