import type { ErrorReader, Failure, Reply } from "../../kit/index.js";
import type { Schemas } from "./types.js";

const TAKES_ORDER = /^(place|dryRun|replace|edit)(Complex)?(Order|Replacement)/;
const CHECK_ENVIRONMENT = "The sandbox and the live service each have their own apps and grants: check `environment`.";

export const textOf = ({ message, domain, reason, code }: Schemas["Reason"]): string =>
  message ?? ([domain, reason].filter(Boolean).join(" ") || (code ?? "No reason was given"));

function readGrantError(reply: Reply): Failure | undefined {
  if (reply.ok || reply.status >= 500 || reply.status === 429) return undefined;
  const brokerCode = reply.field("error_code") ?? reply.field("error");
  // The proxy in front refuses with no code, and knows nothing of the grant.
  if (typeof brokerCode !== "string") return { code: "unavailable" };
  if (brokerCode === "invalid_client" || /secret/i.test(String(reply.field("error_description"))))
    return { code: "invalid_credentials", brokerCode, nextStep: `Check \`clientSecret\`. ${CHECK_ENVIRONMENT}` };
  return { code: brokerCode === "invalid_grant" ? "login_required" : "rejected", brokerCode };
}

export const readError: ErrorReader = (reply, operation) => {
  if (operation.id === "requestToken") return readGrantError(reply);
  const { error }: Schemas["Failure"] = Object(reply.data);
  if (reply.ok || typeof error !== "object" || error === null) return undefined;
  // The outer message says only that a check failed.
  const reasons = Array.isArray(error.errors) ? error.errors.map((each): Schemas["Reason"] => Object(each)) : [];
  const code = reasons[0]?.code ?? error.code;
  const facts = { brokerCode: code?.toString(), brokerMessage: reasons.map(textOf).join(" ") || error.message };
  if (code === "quote_streamer.customer_not_found_error")
    return {
      ...facts,
      code: "forbidden",
      nextStep: "tastytrade streams quotes only to a user with an opened account.",
    };
  // A write gets the same answer where the grant lacks the scope `trade`.
  if (
    code === "not_permitted" &&
    operation.effect === "read" &&
    operation.method === "GET" &&
    operation.path.includes("{account")
  )
    return { ...facts, code: "not_found", nextStep: "Use `accounts()` to list the accounts of this grant." };
  const isRefusal = (reply.status === 422 || reply.status === 400) && TAKES_ORDER.test(operation.id);
  return isRefusal ? { ...facts, code: "order_rejected" } : facts;
};
