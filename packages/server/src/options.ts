import { type Broker, BrokerError, type Clock, type Logger } from "brokerline";
import type { PortfolioClients } from "brokerline/portfolio";

export interface SidecarLimits {
  /** Default: 1 MiB. */
  readonly bodyBytes: number;
  /** Reads under way at once. Writes have as many places of their own, and so do cancellations. Default: 128. */
  readonly requests: number;
  /** Event streams and polls at once. Default: 512. */
  readonly listeners: number;
  /** Different subscriptions at the broker at once. Default: 100. */
  readonly feeds: number;
  /** Events kept of each feed. Default: 10,000, or 1,000,000 with history. */
  readonly events: number;
  /** Idempotency keys taken in 24 hours, cancellations' aside. Default: 100,000. */
  readonly keys: number;
  /** How long `close()` waits for reads. It always waits for orders. Default: 10 s. */
  readonly drainMs: number;
}

export interface SidecarOptions {
  /** It stays yours: close it after the sidecar. */
  readonly broker: Broker;
  /** What `/v1/portfolio` reads. No other route reaches these clients, and they too stay yours. Default: `broker`. */
  readonly portfolio?: PortfolioClients | undefined;
  /** What callers send as their bearer token: 16 to 1,024 visible ASCII characters. */
  readonly token: string;
  /** A loopback address. Default: `"127.0.0.1"`. */
  readonly host?: string | undefined;
  /** Default: a free one. */
  readonly port?: number | undefined;
  /** Keeps events, and a copy of the idempotency keys, in a SQLite file. `retentionMs` is for events. Default: 7 days. */
  readonly history?: { readonly file: string; readonly retentionMs?: number | undefined } | undefined;
  /** Fronts the browser log-in of the IBKR gateway at the URL `gateway`, on a port of its own. */
  readonly gatewayLogin?: { readonly gateway: string; readonly port?: number | undefined } | undefined;
  readonly limits?: { readonly [Name in keyof SidecarLimits]?: number | undefined } | undefined;
  readonly logger?: Logger | undefined;
  readonly clock?: Pick<Clock, "now" | "timer"> | undefined;
}

/** What every part of the sidecar works with. */
export interface Settings {
  readonly broker: Broker;
  readonly portfolio: PortfolioClients;
  readonly token: string;
  readonly host: string;
  readonly limits: SidecarLimits;
  readonly retentionMs: number;
  readonly logger: Logger | undefined;
  readonly clock: Pick<Clock, "now" | "timer">;
}

const LIMITS = { bodyBytes: 2 ** 20, requests: 128, listeners: 512, feeds: 100, keys: 100_000, drainMs: 10_000 };
const WEEK_MS = 7 * 86_400_000;

const realTime: Settings["clock"] = {
  now: Date.now,
  timer(ms, callback) {
    const timeout = setTimeout(callback, ms).unref();
    return () => clearTimeout(timeout);
  },
};

/** The only names that the sidecar answers to or forwards to. The rest of 127.0.0.0/8 is left out. */
export function isLocalhost(hostname: string): boolean {
  return ["localhost", "127.0.0.1", "::1", "[::1]"].includes(hostname.toLowerCase());
}

export function misconfigured(message: string, nextStep?: string): BrokerError {
  return new BrokerError("invalid_config", message, { nextStep });
}

export function settingsOf(options: SidecarOptions): Settings {
  const { broker, portfolio = [broker], token, host = "127.0.0.1", history, logger, clock = realTime } = options;
  if (typeof token !== "string" || !/^[\x21-\x7e]{16,1024}$/.test(token)) {
    throw misconfigured("The sidecar's token must be 16 to 1,024 visible ASCII characters, without spaces");
  }
  if (!isLocalhost(host)) {
    throw misconfigured(
      `The sidecar listens on loopback only, not on ${JSON.stringify(host)}`,
      "Use 127.0.0.1, ::1 or localhost. From another machine, use an SSH tunnel.",
    );
  }
  const given = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
  const limits = { ...LIMITS, events: history ? 1_000_000 : 10_000, ...Object.fromEntries(given) };
  const retentionMs = history?.retentionMs ?? WEEK_MS;
  for (const [name, value] of Object.entries({ ...limits, retentionMs })) {
    if (!Number.isSafeInteger(value) || value < 1) throw misconfigured(`${name} must be a whole number above 0`);
  }
  return { broker, portfolio, token, host: host.replace(/^\[|\]$/g, ""), limits, retentionMs, logger, clock };
}
