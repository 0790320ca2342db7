import { brokerNames } from "./brokers.js";
import type { Setting } from "./setting.js";

export const SOURCE_NAMES = ["imap", "gmail", "ntfy", "totp"] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];

export const BROKER: Setting = {
  key: "broker",
  about: "The broker",
  get choices() {
    return brokerNames();
  },
};
export const PROFILE: Setting = { key: "profile", about: "The profile" };
export const SESSION_NAME: Setting = { key: "sessionName", about: "Tells apart log-ins that share a store" };

export const AUDIT_LOG: Setting = {
  key: "auditLog",
  about: "A file that gets a line before and after each write",
  type: "file",
  // A .env could otherwise move the log, or have lines appended to any file.
  safety: "loosens",
};

/** Passed to every broker's factory, under the same names. */
export const CLIENT_SETTINGS: readonly Setting[] = [
  { key: "trading", about: "Allow orders and other writes", type: "boolean", safety: "loosens" },
  { key: "guards.maxQuantity", about: "The largest quantity of an order", type: "decimal", safety: "limits" },
  { key: "guards.maxValue", about: "The largest value of an order", type: "decimal", safety: "limits" },
  { key: "guards.allowedSymbols", about: "The only symbols that may be traded", type: "list", safety: "limits" },
  { key: "guards.allowRawWrites", about: "Allow raw writes while guards are set", type: "boolean", safety: "loosens" },
  SESSION_NAME,
  { key: "validate", about: "What to do when a reply has drifted", choices: ["warn", "strict", "off"] },
  { key: "timeoutMs", about: "Time-out of one request", type: "number" },
  { key: "retries", about: "Further attempts at a read", type: "number" },
  { key: "maxWaitMs", about: "The longest wait for a rate limit", type: "number" },
  { key: "maxReplyBytes", about: "The largest reply", type: "number" },
  { key: "cacheDir", about: "Where lists of instruments are kept", type: "file" },
  { key: "tls.caFile", about: "Certificates to trust", type: "file", contentAs: "tls.ca", route: true },
  { key: "tls.pin", about: "SHA-256 fingerprint of the one certificate to trust", route: true },
  { key: "proxy", about: "A proxy's URL, or env for HTTPS_PROXY and NO_PROXY", route: true },
  { key: "ipFamily", about: "Connect over IPv4 or IPv6 only", choices: ["4", "6"], toOption: Number },
  { key: "localAddress", about: "The address that connections leave from" },
  { key: "allowInsecure", about: "Allow unencrypted URLs beyond loopback", type: "boolean", route: true },
];

export const STORE_SETTINGS: readonly Setting[] = [
  {
    key: "store.type",
    about: "Where sessions are kept",
    choices: ["file", "keychain", "redis", "memory"],
    route: true,
  },
  { key: "store.folder", about: "The file store's folder", type: "file", route: true },
  { key: "store.url", about: "The Redis URL", secret: true, route: true },
  { key: "store.key", about: "The key that encrypts sessions", secret: true },
  { key: "store.keyFile", about: "A file that holds that key", type: "file" },
];

export const SOURCE_SETTINGS: readonly Setting[] = [
  { key: "otp.source", about: "The source of codes, if several are set", choices: SOURCE_NAMES },
  { key: "otp.from", about: "The senders of e-mails with codes", type: "list" },
  { key: "otp.to", about: "Their recipient, where a mailbox serves several log-ins" },
  { key: "otp.proxy", about: "The proxy for the source of codes", route: true },
  { key: "imap.host", about: "IMAP host", route: true, ask: "imap" },
  { key: "imap.port", about: "IMAP port", type: "number", route: true },
  { key: "imap.secure", about: "TLS from the first byte", type: "boolean", route: true },
  { key: "imap.caFile", about: "Certificates to trust", type: "file", contentAs: "imap.ca", route: true },
  { key: "imap.user", about: "IMAP user", ask: "imap" },
  { key: "imap.password", about: "IMAP password", secret: true, ask: "imap" },
  { key: "imap.accessToken", about: "In place of the password", secret: true },
  { key: "imap.folders", about: "Folders to watch", type: "list" },
  { key: "gmail.clientId", about: "Google client id", ask: "gmail" },
  { key: "gmail.clientSecret", about: "Google client secret", secret: true, ask: "gmail" },
  { key: "gmail.refreshToken", about: "Google refresh token", secret: true, ask: "gmail" },
  { key: "gmail.accessToken", about: "In place of those three", secret: true },
  { key: "ntfy.topic", about: "ntfy topic", secret: true, ask: "ntfy" },
  { key: "ntfy.sender", about: "The sender of the SMS" },
  { key: "ntfy.url", about: "ntfy server, if not ntfy.sh", route: true, ask: "ntfy" },
  { key: "ntfy.accessToken", about: "ntfy access token", secret: true, ask: "ntfy" },
  { key: "totp.secret", about: "The authenticator's secret", secret: true, ask: "totp" },
];

/** The settings that are the same at every broker. Their variables name no broker. */
export const COMMON_SETTINGS: readonly Setting[] = [
  BROKER,
  { key: "account", about: "The account, where there are several" },
  ...CLIENT_SETTINGS,
  AUDIT_LOG,
  ...STORE_SETTINGS,
  ...SOURCE_SETTINGS,
];
