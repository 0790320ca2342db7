import { messageOf } from "@brokerline/runtime/internal";

export { messageOf };

/** For each code: whether the same call may succeed later, and what to do about it. */
const CODES = {
  aborted: [false, "The call was aborted through its signal."],
  closed: [false, "This client is closed. Create a new one."],
  invalid_argument: [false, "Correct the argument. Nothing was sent."],
  invalid_config: [false, "Correct the option."],
  unexpected: [false, "Look at `cause`. Unless your own callback threw it, report it as a bug."],
  missing_dependency: [false, "Install the package that the message names."],
  network: [true, "Check the connection and the base URL, then try again."],
  timeout: [true, "Try again, or raise the time-out."],
  tls: [false, "Check the host name, or pin the server's certificate."],
  reply_too_large: [false, "Ask for less, or raise `maxReplyBytes`."],
  invalid_reply: [true, "Try again. If it lasts, the broker has changed its replies."],
  schema_drift: [false, 'Use `validate: "warn"` to get the data, and `codegen learn` to correct the description.'],
  rate_limited: [true, "Wait, then try again."],
  unavailable: [true, "The broker has a fault. Try again later."],
  rejected: [false, "Read the broker's message and correct the request."],
  forbidden: [false, "Check the permissions of this account and application."],
  not_found: [false, "Check the id or the symbol."],
  ambiguous_symbol: [false, "Name the exchange, or pass the broker's own instrument id."],
  incomplete_list: [true, "Read the list again, over a shorter range if it has one."],
  session_expired: [true, "Try again. If it lasts, log in again."],
  session_competing: [false, "Log out of the other session, or allow this one to take over."],
  login_required: [false, "Log in again."],
  invalid_credentials: [false, "Correct the credentials before trying again: failed attempts lock accounts."],
  login_capped: [false, "Find out why log-ins fail before trying again: failed attempts lock accounts."],
  human_check_required: [false, "Log in with a browser, then import that session's tokens."],
  otp_unavailable: [false, "Check the `otp` source."],
  otp_timeout: [true, "Check that the code reaches the `otp` source, then log in again."],
  store_unavailable: [true, "Check the session store, then try again."],
  store_unreadable: [false, "The stored session was left as it is. Supply the right key, or move it away."],
  trading_disabled: [false, "Pass `trading: true` to allow writes. Nothing was sent."],
  order_invalid: [false, "Correct the order. Nothing was sent."],
  order_blocked: [false, "Change the order or the guards. Nothing was sent."],
  order_rejected: [false, "Read the broker's message and correct the order."],
  order_not_confirmed: [false, "Answer the broker's question by its id to place this order."],
  order_outcome_unknown: [false, "The write may have taken effect. Check the account before you send it again."],
  idempotency_key_reused: [false, "Use a new key for a new write. This call sent nothing."],
  stream_refused: [false, "Check the subscription and the account's market-data permissions."],
  stream_evicted: [false, "Close the other connection that uses this log-in, then subscribe again."],
} as const satisfies Record<string, readonly [retryable: boolean, nextStep: string]>;

/** Stable: a code is never renamed or removed. New ones may be added. */
export type BrokerErrorCode = keyof typeof CODES;

export interface BrokerErrorFacts {
  broker?: string | undefined;
  /** The operation's id in the broker's description. */
  operation?: string | undefined;
  /** The HTTP status of the broker's reply. */
  status?: number | undefined;
  brokerCode?: string | undefined;
  brokerMessage?: string | undefined;
  retryable?: boolean | undefined;
  retryAfterMs?: number | undefined;
  nextStep?: string | undefined;
  /** Facts peculiar to the code, such as the candidates of `ambiguous_symbol`. */
  details?: Readonly<Record<string, unknown>> | undefined;
  cause?: unknown;
}

/** A broker from another package may bring its own copy of this module, and its errors must still be recognised. */
const BRAND = Symbol.for("brokerline.BrokerError");

/** Every error that Brokerline throws. Branch on `code`. */
export class BrokerError extends Error {
  override readonly name: string = "BrokerError";
  readonly code: BrokerErrorCode;
  /** Whether the same call, unchanged, is safe to repeat and may succeed. */
  readonly retryable: boolean;
  readonly nextStep: string;
  declare readonly broker?: string;
  declare readonly operation?: string;
  declare readonly status?: number;
  declare readonly brokerCode?: string;
  declare readonly brokerMessage?: string;
  declare readonly retryAfterMs?: number;
  declare readonly details?: Readonly<Record<string, unknown>>;

  constructor(code: BrokerErrorCode, message: string, facts: BrokerErrorFacts = {}) {
    const { cause, retryable = CODES[code][0], nextStep = CODES[code][1], ...known } = facts;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.retryable = retryable;
    this.nextStep = nextStep;
    Object.assign(this, Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined)));
  }

  toJSON(): Record<string, unknown> {
    return { ...(this as object), message: this.message };
  }
}

Object.defineProperty(BrokerError.prototype, BRAND, { value: true });
Object.defineProperty(BrokerError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    // A subclass inherits this test, and keeps the usual one.
    return this === BrokerError ? BRAND in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  },
});

/** Whether `error` is a `BrokerError`, with one of `codes` where any are given. */
export function isBrokerError<Code extends BrokerErrorCode = BrokerErrorCode>(
  error: unknown,
  ...codes: Code[]
): error is BrokerError & { readonly code: Code } {
  return error instanceof BrokerError && (codes.length === 0 || codes.includes(error.code as Code));
}

/** Keeps the promise that every error is a `BrokerError`, also when a reply has a shape that no code foresaw. */
export function asBrokerError(error: unknown, broker?: string): BrokerError {
  return error instanceof BrokerError
    ? error
    : new BrokerError("unexpected", messageOf(error), { broker, cause: error });
}

/** The same facts under another code. */
export function recode(
  error: BrokerError,
  code: BrokerErrorCode,
  message: string,
  facts?: BrokerErrorFacts,
): BrokerError {
  const { broker, operation, status, brokerCode, brokerMessage, details } = error;
  return new BrokerError(code, message, {
    broker,
    operation,
    status,
    brokerCode,
    brokerMessage,
    details,
    cause: error,
    ...facts,
  });
}
