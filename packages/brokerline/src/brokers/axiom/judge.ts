import { type Failure, type Judge, proxyPage } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import { isAxioms, judgeService } from "./services.js";

export const BROWSER_HELP =
  "Log in at axiom.trade in a browser, and pass its cookie auth-refresh-token as `refreshToken` or to `importTokens()`.";

const CHECK_PASSWORD = "Check the password before trying again: Axiom answers a wrong one with HTTP 500.";
const HUMAN_CHECK: Failure = { code: "human_check_required", nextStep: BROWSER_HELP };

function errorIn(reply: Reply): string | undefined {
  const error = reply.field("error");
  return typeof error === "string" && error !== "" ? error : undefined;
}

/** The statuses of these refusals are unconfirmed, and a gateway's JSON must not be taken for one. */
function refuses(reply: Reply, ...statuses: number[]): boolean {
  return reply.status === 401 || (errorIn(reply) !== undefined && statuses.includes(reply.status));
}

export const judge: Judge = (reply, operation) => {
  if (!isAxioms(operation)) return judgeService(reply, operation);
  const { id, effect } = operation;
  const error = errorIn(reply) ?? "";
  if (/turnstile/i.test(error) || reply.header("cf-mitigated") === "challenge") return HUMAN_CHECK;
  if (reply.status === 401 && effect === "session" && reply.kind === "html") return proxyPage(reply);
  // This comes as HTTP 500, which would otherwise pass for an outage.
  if (/invalid email or password/i.test(error)) return { code: "invalid_credentials" };
  if (id === "loginPassword" && refuses(reply)) return { code: "invalid_credentials" };
  // It may be the same refusal in new words.
  if (id === "loginPassword" && reply.status === 500) return { retryable: false, nextStep: CHECK_PASSWORD };
  if (id === "loginOtp" && refuses(reply, 400, 403, 500)) return { code: "rejected" };
  if (id === "refreshAccessToken" && refuses(reply, 400, 403)) return { code: "login_required" };
  if (reply.status === 403 && reply.kind === "html") {
    return { nextStep: "Cloudflare may refuse clients that are not browsers. Brokerline does not pose as one." };
  }
  if (reply.status === 404 && reply.kind === "html") {
    const nextStep = "Axiom has moved or retired this route. For balances, set `balanceUrl` and `balancePaths`.";
    if (effect === "write") return { code: "rejected", nextStep: "Axiom has moved or retired this route." };
    return { code: "invalid_reply", retryable: false, nextStep };
  }
  if (reply.status === 425) return { code: "unavailable" };
  // The relay's reply is unconfirmed, so an error in it does not prove that nothing was passed on.
  return reply.ok && error ? { code: effect === "write" ? "invalid_reply" : "rejected" } : undefined;
};
