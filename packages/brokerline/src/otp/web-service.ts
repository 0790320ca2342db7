import { throwIfAborted, withAnySignal } from "../core/abort.js";
import type { Clock } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import type { Secrets } from "../core/secrets.js";
import { isLoopback } from "../http/tls.js";
import { demand, reasonOf, unavailable } from "./failure.js";

/** A service other than the broker, through which codes arrive. */
export interface WebService {
  readonly name: string;
  readonly clock: Clock;
  readonly signal: AbortSignal;
  readonly secrets: Secrets;
  readonly fetch: typeof fetch | undefined;
  /** How long it may say nothing. */
  readonly silenceMs: number;
}

export function secureUrl(option: string, url: string): string {
  demand(URL.canParse(url), `${option} is not a URL`);
  const { protocol, hostname, username, password } = new URL(url);
  demand(
    protocol === "https:" || (protocol === "http:" && isLoopback(hostname)),
    `${option} must be https, or loopback`,
  );
  demand(!username && !password, `${option} must not hold credentials`);
  return url.replace(/\/$/, "");
}

function refusal({ name }: WebService, status: number): BrokerError {
  const retryable = status === 408 || status === 429 || status >= 500;
  return new BrokerError("otp_unavailable", `${name} answered with status ${status}`, { status, retryable });
}

/** Sends a request and hands over the reply's text as it comes. Follows no redirect, and names no URL in an error. */
export async function readReply(
  service: WebService,
  url: string,
  init: RequestInit,
  onText: (text: string) => void,
): Promise<void> {
  const { name, clock, silenceMs } = service;
  const watchdog = new AbortController();
  const watch = (): (() => void) =>
    clock.timer(silenceMs, () => watchdog.abort(unavailable(`${name} said nothing for ${silenceMs} ms`, true)));
  let cancel = watch();
  try {
    await withAnySignal([service.signal, watchdog.signal], async (signal) => {
      const reply = await (service.fetch ?? fetch)(url, { ...init, signal, redirect: "manual" });
      if (!reply.ok) {
        await reply.body?.cancel();
        throw refusal(service, reply.status);
      }
      const decoder = new TextDecoder();
      for await (const chunk of reply.body ?? []) {
        cancel();
        cancel = watch();
        onText(decoder.decode(chunk, { stream: true }));
      }
    });
  } catch (error) {
    throwIfAborted(service.signal);
    if (error instanceof BrokerError) throw error;
    throw unavailable(`Cannot reach ${name}: ${reasonOf(error, service.secrets)}`, true);
  } finally {
    cancel();
  }
}

/** The fields of a JSON object, or nothing where `text` is not one. */
export function jsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
