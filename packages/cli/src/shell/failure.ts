import { messageOf } from "@brokerline/runtime/internal";
import type { BrokerError, BrokerErrorCode } from "brokerline";
import { CommanderError } from "commander";
import type { Io } from "./io.js";
import { clearStatus } from "./status-line.js";
import { jsonText, plainText } from "./text.js";

export const EXIT = {
  failed: 1,
  usage: 2,
  config: 3,
  login: 4,
  temporary: 5,
  refused: 6,
  notSent: 7,
  outcomeUnknown: 8,
  partial: 9,
  interrupted: 130,
} as const;

export const KINDS: Readonly<Record<BrokerErrorCode, keyof typeof EXIT>> = {
  closed: "failed",
  unexpected: "failed",
  reply_too_large: "failed",
  schema_drift: "failed",
  invalid_argument: "usage",
  ambiguous_symbol: "usage",
  order_invalid: "usage",
  idempotency_key_reused: "usage",
  invalid_config: "config",
  missing_dependency: "config",
  store_unreadable: "config",
  tls: "config",
  session_expired: "login",
  session_competing: "login",
  login_required: "login",
  invalid_credentials: "login",
  login_capped: "login",
  human_check_required: "login",
  otp_unavailable: "login",
  otp_timeout: "login",
  network: "temporary",
  timeout: "temporary",
  invalid_reply: "temporary",
  rate_limited: "temporary",
  unavailable: "temporary",
  incomplete_list: "temporary",
  store_unavailable: "temporary",
  rejected: "refused",
  forbidden: "refused",
  not_found: "refused",
  order_rejected: "refused",
  stream_refused: "refused",
  stream_evicted: "refused",
  trading_disabled: "notSent",
  order_blocked: "notSent",
  order_not_confirmed: "notSent",
  order_outcome_unknown: "outcomeUnknown",
  aborted: "interrupted",
};

type Failure = Pick<BrokerError, "code" | "message" | "nextStep" | "retryable" | "details">;

/** The library's advice names its options and methods. This says the same in a shell's terms. */
export function nextStepOf({ code, nextStep, details }: Omit<Failure, "message" | "retryable">): string {
  const ids = (details?.question as { messageIds?: string[] } | undefined)?.messageIds;
  if (ids?.length === 0) return "The question has no id, so answer it on a terminal. The order was discarded.";
  if (ids) return `To confirm, add ${ids.map((id) => `--answer ${id}`).join(" ")}. The order was discarded.`;
  if (code === "trading_disabled") return "Add --trading, or set trading in the profile. Nothing was sent.";
  if (code === "aborted") return "The command was interrupted.";
  if (nextStep.includes("importTokens()"))
    return "Log in with a browser, and give its cookies to `brokerline login --tokens -`.";
  if (/authorize\(|^Log in again\.$/.test(nextStep)) return "Run `brokerline login`.";
  return nextStep
    .replace(/`(accounts|orders|positions|fills|search|transactions)\(\)`/g, "`brokerline $1`")
    .replace("`quotes()`", "`brokerline quote`")
    .replace("`modifyOrder`", "`brokerline order modify`")
    .replace("the option `cancelOrders: true`", "--cancel-orders")
    .replace("`extendedHours`", "--extended-hours")
    .replace("one of `capabilities.timesInForce`", "--tif")
    .replace(/call `session\.login\(.*\)`/, "run `brokerline login --force`")
    .replace(/`writes\.(settle|unknown)\(\)`/, "`brokerline order $1`")
    .replace("`session.export()`", "`brokerline session export`")
    .replace(/pass `(\w+): true`/, "add `--set $1=true`");
}

function failureOf(error: unknown): Failure {
  // By name, since the library is not loaded for a command that does not need it.
  if (error instanceof Error && error.name === "BrokerError") {
    const { name: _, code, ...facts } = error as BrokerError;
    return { code, ...facts, message: error.message, nextStep: nextStepOf(error as BrokerError) };
  }
  if (error instanceof CommanderError) {
    // What follows an unknown flag's `=` may be a secret.
    const said = error.message.replace(/^error: /, "").replace(/(unknown option '[^=']*)=.*'/s, "$1'");
    const message = error.code === "commander.help" ? "A command is missing" : said.replaceAll("\n", " ");
    return { code: "invalid_argument", message, retryable: false, nextStep: "Add --help to see the usage." };
  }
  const message = messageOf(error);
  return { code: "unexpected", message, retryable: false, nextStep: "If the cause is not on your side, report it." };
}

export const exitCodeOf = (code: BrokerErrorCode): number => EXIT[KINDS[code]];

/** Writes the error to standard error, and returns the exit code. */
export function report(error: unknown, { stderr }: Io): number {
  const failure = failureOf(error);
  const { code, message, nextStep } = failure;
  const readable = `Error (${code}): ${plainText(message)}\n${plainText(nextStep)}`;
  stderr.write(`${stderr.isTTY ? readable : jsonText({ error: failure })}\n`);
  return exitCodeOf(code);
}

/** Something that the user must know, and that does not stop the command. `facts` are for a program that reads it. */
export function warn({ stderr }: Io, message: string, facts?: object): void {
  clearStatus(stderr);
  stderr.write(`${stderr.isTTY ? `Warning: ${plainText(message)}` : jsonText({ warning: message, ...facts })}\n`);
}
