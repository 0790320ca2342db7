import { type BrokerError, type BrokerErrorCode, isBrokerError } from "brokerline";

/** The sidecar's own codes, each with its status and next step. */
const REFUSALS = {
  invalid_request: [400, "Correct the request. Nothing was sent."],
  unauthorized: [401, "Send the sidecar's token as `Authorization: Bearer <token>`."],
  host_refused: [403, "Address the sidecar as localhost, 127.0.0.1 or [::1]."],
  origin_refused: [403, "Call the sidecar from a program, not from another site's page."],
  no_such_route: [404, "See /v1/openapi.json for the routes."],
  method_not_allowed: [405, "Use a method from the Allow header."],
  cursor_expired: [412, "Poll from `cursor=latest`, then read again whatever you need to be complete."],
  body_too_large: [413, "Send a smaller body. Nothing was sent."],

  internal: [500, "Look for the request's id in the sidecar's log, and report it as a bug."],
  not_supported: [501, "See `verbs` in /v1/health for what this broker can do."],
  busy: [503, "Wait, then try again. Nothing was sent."],
  draining: [503, "Try again when the sidecar has restarted. Nothing was sent."],
  history_unavailable: [503, "Check the history file and its disk, then try again."],
} as const satisfies Record<string, readonly [status: number, nextStep: string]>;

/** 401 is left to the caller's token: when the broker refuses the sidecar's session, the fault lies upstream. */
const STATUSES: Readonly<Record<BrokerErrorCode, number>> = {
  invalid_argument: 400,
  ambiguous_symbol: 400,
  order_invalid: 400,
  forbidden: 403,
  trading_disabled: 403,
  order_blocked: 403,
  not_found: 404,
  // Not a 5xx, which HTTP libraries and proxies repeat by themselves.
  order_outcome_unknown: 409,
  rejected: 422,
  order_rejected: 422,
  order_not_confirmed: 422,
  idempotency_key_reused: 422,
  stream_refused: 422,
  rate_limited: 429,
  invalid_config: 500,
  unexpected: 500,
  missing_dependency: 500,
  network: 502,
  tls: 502,
  reply_too_large: 502,
  invalid_reply: 502,
  schema_drift: 502,
  unavailable: 502,
  incomplete_list: 502,
  aborted: 503,
  closed: 503,
  session_expired: 503,
  session_competing: 503,
  login_required: 503,
  invalid_credentials: 503,
  login_capped: 503,
  human_check_required: 503,
  otp_unavailable: 503,
  otp_timeout: 503,
  store_unavailable: 503,
  store_unreadable: 503,
  stream_evicted: 503,
  timeout: 504,
};

/** A request that the sidecar itself turns down. */
export class Refusal extends Error {
  readonly code: keyof typeof REFUSALS;
  readonly headers: Readonly<Record<string, string>>;

  constructor(code: keyof typeof REFUSALS, message: string, headers: Readonly<Record<string, string>> = {}) {
    super(message);
    this.code = code;
    this.headers = headers;
  }
}

export interface Failure {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly error: { readonly code: string; readonly [fact: string]: unknown };
}

/** The library's advice names its own options and methods, which a caller has no use for. */
function nextStepOf({ code, nextStep, details }: BrokerError): string {
  const ids = (details?.question as { messageIds?: string[] } | undefined)?.messageIds;
  if (ids?.length) {
    const answers = JSON.stringify(Object.fromEntries(ids.map((id) => [id, true])));
    return `To confirm, add \`"extra":{"answers":${answers}}\`, or list the ids in the profile's answers. The order was discarded.`;
  }
  if (code === "trading_disabled") return "Start the sidecar with --trading. Nothing was sent.";
  if (code === "login_required" && /authorize\(|^Log in again\.$/.test(nextStep)) return "Run `brokerline login`.";
  return nextStep
    .replace("`writes.settle()`", "`brokerline order settle`")
    .replace("`search()`", "/v1/instruments")
    .replace("`accounts()`", "/v1/accounts")
    .replace("`orders()`", "the account's orders");
}

function brokerFailure(thrown: BrokerError): Failure {
  const { code, message, retryable, broker, operation, brokerCode, brokerMessage, retryAfterMs } = thrown;
  const facts = { broker, operation, brokerStatus: thrown.status, brokerCode, brokerMessage, retryAfterMs };
  return {
    status: STATUSES[code],
    headers: retryAfterMs === undefined ? {} : { "retry-after": String(Math.ceil(retryAfterMs / 1000)) },
    error: { code, message, retryable, nextStep: nextStepOf(thrown), ...facts, details: thrown.details },
  };
}

/** What the caller is told. The text of an unforeseen error stays in the log. */
export function failureOf(thrown: unknown): Failure {
  if (isBrokerError(thrown)) return brokerFailure(thrown);
  const { code, message, headers } = thrown instanceof Refusal ? thrown : new Refusal("internal", "The sidecar failed");
  const [status, nextStep] = REFUSALS[code];
  const retryable = status === 503;
  return {
    status,
    headers: { ...(retryable && { "retry-after": "1" }), ...headers },
    error: { code, message, retryable, nextStep },
  };
}
