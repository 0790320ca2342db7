import type { Failure, Judge } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import type { Schemas } from "./api.js";

/** Schwab names no wait. Three retries this far apart outlast its one-minute window. */
const COOL_DOWN_MS = 20_000;
const CHECK_PRODUCTS = "If it lasts, check in Schwab's developer portal that the app has both API products.";
const CHECK_APP = "Check `clientId` and `clientSecret`. If they are right, log in again with `authorize()`.";

/** The trader API, the market-data API and their gateway each have a shape of their own. */
function messageOf({ message, errors, fault }: Schemas["Failure"]): string | undefined {
  const listed = Array.isArray(errors) ? errors : [];
  const texts = listed.map((error) => (typeof error === "string" ? error : (error?.detail ?? error?.title)));
  return [message, ...texts, fault?.faultstring].filter(Boolean).join("; ") || undefined;
}

/** Only Schwab's word that a grant is dead may cost the stored token. */
function judgeGrant(reply: Reply): Failure | undefined {
  if (reply.status >= 500) return undefined;
  if (reply.kind !== "json") return { code: "unavailable" };
  const error = reply.field("error");
  if (typeof error !== "string") return reply.status === 401 ? { code: "unavailable" } : undefined;
  const blamesToken = /refresh.token/i.test(String(reply.field("error_description")));
  if (error === "invalid_client" && !blamesToken)
    return { code: "invalid_credentials", brokerCode: error, nextStep: CHECK_APP };
  const isDead = /^(unsupported_token_type|invalid_grant|invalid_client|refresh_token_authentication_error)$/.test(
    error,
  );
  return { code: isDead ? "login_required" : "rejected", brokerCode: error };
}

export const judge: Judge = (reply, operation) => {
  if (reply.status === 429) return reply.header("retry-after") ? undefined : { retryAfterMs: COOL_DOWN_MS };
  if (operation.id === "requestToken") return judgeGrant(reply);
  const body: Schemas["Failure"] = Object(reply.data);
  if (reply.ok && !body.fault && !(Array.isArray(body.errors) && body.errors.length > 0)) return undefined;
  const correlationId = reply.header("schwab-client-correlid");
  const facts = { brokerMessage: messageOf(body), details: correlationId ? { correlationId } : undefined };
  if (body.fault?.detail?.errorcode === "protocol.http.TooBigBody") {
    return { ...facts, code: "reply_too_large", nextStep: "Ask for less: Schwab does not send a reply of this size." };
  }
  if (reply.ok) return { ...facts, code: body.fault ? "unavailable" : "rejected" };
  return reply.status === 401 ? { ...facts, nextStep: CHECK_PRODUCTS } : facts;
};
