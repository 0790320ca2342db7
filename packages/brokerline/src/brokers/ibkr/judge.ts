import type { Failure, Judge } from "../../http/judge.js";

/** IBKR names no wait, and bans an address that keeps breaking its limits. */
const COOL_DOWN_MS = 5000;

const BY_MESSAGE: readonly (readonly [RegExp, Failure])[] = [
  [/no bridge|^no session|^not authenticated/i, { code: "session_expired" }],
  [/query \/accounts first/i, { code: "session_expired", details: { needsInit: true } }],
  [/^(no symbol found|no contracts? |chart data unavailable)/i, { code: "not_found" }],
  [/exceed number of conids/i, { code: "invalid_argument" }],
];

/** Answers to orders are lists, and a rejection can be wrapped in one too. */
function soleError(data: unknown): unknown {
  return Array.isArray(data) && data.length === 1 && data[0]?.order_id === undefined ? data[0]?.error : undefined;
}

export const judge: Judge = (reply, operation) => {
  const { status } = reply;
  const error = reply.field("error") ?? (operation.effect === "write" ? soleError(reply.data) : undefined);
  const known = typeof error === "string" && BY_MESSAGE.find(([pattern]) => pattern.test(error));
  if (known) return known[1];
  if (status === 410 || (status === 302 && reply.header("location")?.includes("/sso/")))
    return { code: "session_expired" };
  if (status === 403 && reply.header("server")?.includes("AirTunes")) {
    const nextStep = "Turn off AirPlay Receiver, or move the gateway to another port.";
    return { code: "invalid_config", brokerMessage: "macOS AirPlay answers on this port, not the gateway", nextStep };
  }
  if (status === 423) return { code: "unavailable" };
  if (status === 429 && !reply.header("retry-after")) return { retryAfterMs: COOL_DOWN_MS };
  if (!reply.ok || (!error && reply.field("success") !== false)) return undefined;
  return {
    code: operation.path === "/tickle" ? "unavailable" : "rejected",
    brokerMessage: typeof error === "string" && error ? error : undefined,
  };
};
