import { isLoopback } from "@brokerline/runtime/internal";
import { throwIfAborted, withAnySignal } from "../core/abort.js";
import type { Clock } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import type { NetworkOptions } from "../core/network.js";
import { Secrets } from "../core/secrets.js";
import { checkedNetwork } from "../http/network.js";
import { busy, demand, reasonOf, unavailable } from "./failure.js";
import { fetchOver } from "./proxied-fetch.js";

export interface WebOptions extends Pick<NetworkOptions, "proxy"> {
  readonly fetch?: typeof fetch | undefined;
}

/** A service other than the broker, through which codes arrive. */
export interface WebService {
  readonly name: string;
  readonly clock: Clock;
  readonly signal: AbortSignal;
  readonly secrets: Secrets;
  fetch(url: string, init: RequestInit & { signal: AbortSignal }): Promise<Response>;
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

/** Google says that it is busy with 403, and now and then with 400, and gives the reason in the body. */
const BUSY_REASON =
  /rate.?limit|concurrentLimit|quotaExceeded|RESOURCE_EXHAUSTED|backendError|temporarily_unavailable|failedPrecondition/i;
const LONGEST_REFUSAL = 16_384;

async function refusal({ name }: WebService, reply: Response): Promise<BrokerError> {
  const { status } = reply;
  let said = "";
  for await (const chunk of reply.body ?? []) {
    said += Buffer.from(chunk).toString();
    if (said.length > LONGEST_REFUSAL) break;
  }
  const message = `${name} answered with status ${status}`;
  const isBusy = status === 408 || status === 429 || status >= 500 || (status !== 401 && BUSY_REASON.test(said));
  if (!isBusy) return new BrokerError("otp_unavailable", message, { status, retryable: false });
  return busy(message, { status, retryAfterMs: Number(reply.headers.get("retry-after")) * 1000 || undefined });
}

/** The `fetch` of a source's options: the user's own, one that goes through the proxy, or the built-in one. */
export function fetchOf(source: string, { fetch: own, proxy }: WebOptions): WebService["fetch"] {
  if (proxy === undefined) return (url, init) => (own ?? fetch)(url, init);
  demand(!own, `${source}: give either \`fetch\` or \`proxy\``);
  const network = checkedNetwork({ proxy }, new Secrets());
  return (url, init) => fetchOver(network, url, init);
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
      const reply = await service.fetch(url, { ...init, signal, redirect: "manual" });
      if (!reply.ok) throw await refusal(service, reply);
      const decoder = new TextDecoder();
      for await (const chunk of reply.body ?? []) {
        cancel();
        cancel = watch();
        onText(decoder.decode(chunk, { stream: true }));
      }
    });
  } catch (error) {
    throwIfAborted(service.signal);
    if (error instanceof BrokerError && error.code !== "network") throw error;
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
