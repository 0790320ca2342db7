import type { ErrorReader, Failure } from "../../kit/index.js";

const CONSENT = 428;
const ADDRESS_HELP =
  "Register this machine's static IP address for the app. A machine that also has IPv6 may be leaving by that.";
export const PLAN_HELP = "Quotes, candles and the ticker need Kite Connect's paid plan. A new log-in does not help.";

function tokenFailure(operationId: string, message: string): Failure {
  if (operationId !== "createSession" && operationId !== "refreshSession") return { code: "session_expired" };
  if (/checksum/i.test(message)) return { code: "invalid_credentials", nextStep: "Check `apiKey` and `apiSecret`." };
  return { code: "login_required" };
}

function failureOf(type: unknown, status: number, message: string, operationId: string): Failure {
  // A 429 is labelled NetworkException too.
  if (status === 429) return {};
  if (status === CONSENT) {
    const nextStep = "The depository needs your consent. Open the address that `authorizeHoldings()` gives.";
    return { code: "order_rejected", nextStep };
  }
  if (type === "TokenException") return tokenFailure(operationId, message);
  if (/\bIPs?\b.*\b(not allowed|configured)/.test(message)) return { code: "forbidden", nextStep: ADDRESS_HELP };
  if (type === "PermissionException") return { code: "forbidden", nextStep: PLAN_HELP };
  // The order system gave no answer, or one that could not be read, so a write may have gone through.
  if (type === "NetworkException" || type === "DataException" || status < 400) return { code: "unavailable" };
  return status < 500 && /couldn.t find/i.test(message) ? { code: "not_found" } : {};
}

/** A 403 is a dead token, a missing plan, an unregistered address or a firewall's page, so the type decides. */
export const readError: ErrorReader = (reply, { id }) => {
  const type = reply.field("error_type");
  if (typeof type !== "string") return undefined;
  return { brokerCode: type, ...failureOf(type, reply.status, String(reply.field("message")), id) };
};
