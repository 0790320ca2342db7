import { isLoopback } from "@brokerline/runtime/internal";
import { cookieDate } from "./cookie-date.js";

/** A cookie as RFC 6265 stores it. Public suffixes are not checked, since a client talks to one broker's hosts. */
export interface Cookie {
  readonly name: string;
  readonly value: string;
  readonly domain: string;
  readonly coversSubdomains: boolean;
  readonly path: string;
  readonly isSecure: boolean;
  readonly expiresAt: number;
}

function split(pair: string): [name: string, value: string] {
  const [name = "", ...rest] = pair.split("=");
  return [name.trim(), rest.join("=").trim()];
}

const isWithin = (host: string, domain: string): boolean => host === domain || host.endsWith(`.${domain}`);

function expiryOf(attributes: ReadonlyMap<string, string>, now: number): number {
  const maxAge = attributes.get("max-age") ?? "";
  if (/^-?\d+$/.test(maxAge)) return now + Number(maxAge) * 1000;
  return cookieDate(attributes.get("expires") ?? "") ?? Infinity;
}

/** Reads a `Set-Cookie` line from a reply to `path`. Undefined for one that is malformed or names another domain. */
export function parseCookie(line: string, { hostname }: URL, path: string, now: number): Cookie | undefined {
  const [pair = "", ...rest] = line.split(";");
  const [name, value] = split(pair);
  if (!name || !pair.includes("=") || /[^\x20-\x7e\x80-\xff]/.test(name + value)) return undefined;
  const attributes = new Map(rest.map(split).map(([key, text]) => [key.toLowerCase(), text]));
  const domain = attributes.get("domain")?.replace(/^\./, "").toLowerCase();
  if (domain && !isWithin(hostname, domain)) return undefined;
  const scope = attributes.get("path");
  return {
    name,
    value,
    domain: domain || hostname,
    coversSubdomains: Boolean(domain),
    path: scope?.startsWith("/") ? scope : path.slice(0, path.lastIndexOf("/")) || "/",
    isSecure: attributes.has("secure"),
    expiresAt: expiryOf(attributes, now),
  };
}

export function isSentTo(cookie: Cookie, { hostname, protocol }: URL, path: string, now: number): boolean {
  const coversPath =
    path.startsWith(cookie.path) && (cookie.path.endsWith("/") || (path[cookie.path.length] ?? "/") === "/");
  const coversHost = cookie.coversSubdomains ? isWithin(hostname, cookie.domain) : hostname === cookie.domain;
  const isSafe = !cookie.isSecure || protocol === "https:" || isLoopback(hostname);
  return coversPath && coversHost && isSafe && now < cookie.expiresAt;
}
