import { BrokerError } from "../../core/errors.js";
import { type Failure, type Judge, proxyPage } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import { SECOND } from "../../model/time.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";

const COOL_DOWN_MS = 10 * SECOND;
const NO_ACCESS = "Nordnet gives no reason. If the account is blocked, `raw.blocked_reason` of `accounts()` says why.";

/** Activation answers with a list. It has failed only if every order in it has. */
function judgeOrderReply(reply: Reply): Failure | undefined {
  const rows = [reply.data].flat() as (Partial<Schemas["OrderReply"]> | null | undefined)[];
  const [first] = rows;
  if (!first || rows.some((row) => typeof row?.result_code !== "string")) {
    return { code: "invalid_reply", brokerMessage: "a reply without a result code" };
  }
  if (rows.some((row) => row?.result_code === "OK" && !row.action_state?.endsWith("_FAIL"))) return undefined;
  const brokerCode = first.result_code === "OK" ? first.action_state : first.result_code;
  const details = first.order_id ? { orderId: String(first.order_id) } : undefined;
  return { code: "rejected", brokerCode, brokerMessage: first.message || brokerCode, details };
}

export const judge: Judge = (reply, { id, effect }) => {
  const isLogin = id === "startLogin" || id === "verifyLogin";
  const isRefused = reply.status === 401 || reply.field("code") === "NEXT_LOGIN_INVALID_LOGIN_PARAMETER";
  if (isLogin && isRefused) {
    const nextStep = "Check `apiKey`, `country`, and that Nordnet has the public half of this key.";
    return proxyPage(reply) ?? { code: "invalid_credentials", nextStep };
  }
  if (reply.status === 429 && !reply.header("retry-after")) return { retryAfterMs: COOL_DOWN_MS };
  if (reply.status === 403 && !reply.text) return { nextStep: NO_ACCESS };
  if (!reply.ok) return undefined;
  if (id === "touchSession" && reply.field("logged_in") === false) return { code: "session_expired" };
  return effect === "write" && id !== "undescribed" ? judgeOrderReply(reply) : undefined;
};

/** The rows of a list, of which Nordnet says that there are none with HTTP 204. */
export function rowsIn<Data>(reply: Reply<Data>, what: string): Extract<Data, readonly unknown[]> {
  return rowsOf(reply.status === 204 ? ([] as Data) : reply.data, what);
}

/** An `accid` can come to mean another account, so each row's own number is checked. */
export function ownRows<Row extends { accno: unknown }>(
  reply: Reply<readonly Row[] | undefined>,
  accountId: string,
  what: string,
): Row[] {
  const rows = rowsIn(reply, what);
  const own = rows.filter(({ accno }) => String(accno ?? accountId) === accountId);
  if (own.length > 0 || rows.length === 0) return own;
  throw new BrokerError("invalid_reply", `Asked for the ${what} of account ${accountId}, Nordnet gave another's`);
}
