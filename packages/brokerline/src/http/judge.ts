import type { Operation } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import { BrokerError, type BrokerErrorCode, type BrokerErrorFacts } from "../core/errors.js";
import type { Reply } from "./reply.js";

/**
 * A failed reply, as a broker reads it. Whatever is left out comes from the status and the usual body fields.
 * `details.contended` marks a 429 that carries no penalty and shows only that other programs share a short window: a
 * read then keeps queueing for `maxWaitMs`, in place of using up its retries. `details.holdBackMs` is how long other
 * calls are held back, where that should be less than `retryAfterMs`. `details.isClientIdTaken` marks the refusal of an
 * order whose client id is in use: an order with that id and the same terms is then the result.
 */
export interface Failure
  extends Pick<
    BrokerErrorFacts,
    "brokerCode" | "brokerMessage" | "retryable" | "retryAfterMs" | "nextStep" | "details"
  > {
  /** On a write, give a definite code only when the broker certainly did nothing. */
  readonly code?: BrokerErrorCode | undefined;
  /** Stands in the message for the HTTP status, where the reply did not come over HTTP. */
  readonly label?: string | undefined;
}

/** Finds errors inside HTTP 200 and tells a broker's errors apart. `undefined` leaves the verdict to the status. */
export type Judge = (reply: Reply, operation: Operation) => Failure | "ok" | undefined;

/** A page from a proxy or a firewall says nothing about a token or a password, whatever its status. */
export function proxyPage({ kind, status }: Reply): Failure | undefined {
  return kind === "html" && status !== 429 ? { code: "unavailable" } : undefined;
}

const CODE_BY_STATUS: Readonly<Record<number, BrokerErrorCode>> = {
  401: "session_expired",
  403: "forbidden",
  404: "not_found",
  408: "timeout",
  429: "rate_limited",
};
const MESSAGE_FIELDS = ["error_description", "message", "error", "details"];
const LONGEST_MESSAGE = 500;

function codeFor(status: number): BrokerErrorCode {
  if (status >= 500) return "unavailable";
  if (status >= 300 && status < 400) return "invalid_reply";
  return CODE_BY_STATUS[status] ?? "rejected";
}

function messageIn(reply: Reply): string | undefined {
  if (reply.kind === "html") {
    const title = /<title[^>]{0,200}>([^<]{1,200})/i.exec(reply.text.slice(0, 20_000))?.[1];
    return title ? `an HTML page titled "${title.trim()}"` : "an HTML page";
  }
  const candidates = [reply.data, ...MESSAGE_FIELDS.map((name) => reply.field(name))];
  return candidates.find((value): value is string => typeof value === "string" && value !== "");
}

function retryAfterMs(reply: Reply, now: number): number | undefined {
  const value = reply.header("retry-after")?.trim() ?? "";
  const ms = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** A broker's text, made fit for an error or a log: no secret, no control character, no great length. */
export function presentable(context: Context, text: string): string {
  const line = context.secrets.redact(text.slice(0, 100_000)).replace(/[\s\p{Cc}]+/gu, " ");
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line.trim();
}

export function replyError(context: Context, operation: Operation, reply: Reply, failure: Failure): BrokerError {
  const { status } = reply;
  const isRedirect = status >= 300 && status < 400;
  const said = failure.brokerMessage ?? (isRedirect ? "a redirect, which is not followed" : messageIn(reply));
  const brokerMessage = said === undefined ? undefined : presentable(context, said);
  const brokerCode = failure.brokerCode ?? reply.field("code");
  const hasCode = typeof brokerCode === "string" || typeof brokerCode === "number";
  const label = presentable(context, failure.label ?? `HTTP ${status}`);
  const message = `${context.broker} ${operation.id}: ${label}${brokerMessage ? `: ${brokerMessage}` : ""}`;
  return new BrokerError(failure.code ?? codeFor(status), message, {
    broker: context.broker,
    operation: operation.id,
    status,
    brokerMessage,
    brokerCode: hasCode ? presentable(context, String(brokerCode)) : undefined,
    retryable: failure.retryable ?? (isRedirect && !failure.code ? false : undefined),
    retryAfterMs: failure.retryAfterMs ?? retryAfterMs(reply, context.clock.now()),
    nextStep: failure.nextStep,
    details: failure.details,
  });
}

/** For a request that got no whole reply. `details.sent` is false when nothing can have reached the broker. */
export function wireError(
  context: Context,
  operation: Operation,
  origin: URL,
  error: unknown,
  sent: boolean,
): BrokerError {
  const known = error instanceof BrokerError ? error : undefined;
  const { message, code } = Object(error) as { message?: string; code?: string };
  // The original error stays out of `cause`: a socket's or a fetch's error can hold the request and its headers.
  const reason = presentable(context, message || code || String(error));
  return new BrokerError(known?.code ?? "network", `${context.broker} ${operation.id} at ${origin.host}: ${reason}`, {
    broker: context.broker,
    operation: operation.id,
    nextStep: known?.nextStep,
    retryable: known?.retryable,
    details: { sent },
    cause: known?.code === "aborted" ? known.cause : undefined,
  });
}
