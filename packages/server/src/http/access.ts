import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { Refusal } from "../errors.js";
import { isLocalhost } from "../options.js";

/** Keeps web pages out: those of another site by their Origin, and those of a name rebound to loopback by their Host. */
export function checkCaller({ headers: { host = "", origin } }: IncomingMessage): void {
  // Any port passes, since a tunnel's differs from ours.
  if (!isLocalhost(host.replace(/:\d{1,5}$/, "")))
    throw new Refusal("host_refused", "The Host header does not name loopback");
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal("origin_refused", "Requests from another origin are refused");
}

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Compares digests, so that the time taken tells nothing of the token, not even its length. */
export function isToken(offered: string, token: string): boolean {
  return timingSafeEqual(digest(offered), digest(token));
}

export function checkBearer({ headers }: IncomingMessage, token: string): void {
  const [, offered = ""] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? "") ?? [];
  if (isToken(offered, token)) return;
  throw new Refusal("unauthorized", "The bearer token is missing or wrong", {
    "www-authenticate": 'Bearer realm="brokerline"',
  });
}
