import { setMaxListeners } from "node:events";
import { callDetached } from "../core/callback.js";
import { systemClock } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError, messageOf } from "../core/errors.js";
import { type LogFields, type Logger, silentLogger } from "../core/logger.js";
import type { NetworkOptions } from "../core/network.js";
import { Secrets } from "../core/secrets.js";
import { TokenWait } from "../core/token-wait.js";
import { checkedNetwork } from "../http/network.js";
import type { BrokerOptions } from "./options.js";

export interface OwnedContext extends Context {
  /** Ends all that the client started. It never rejects, and may be called again. */
  close(): Promise<void>;
}

function redacted(value: unknown, secrets: Secrets, depth = 0): unknown {
  if (typeof value === "string") return secrets.redact(value);
  if (value instanceof Error) return secrets.redact(value.message);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (depth > 4) return "[nested]";
  if (Array.isArray(value)) return value.map((item) => redacted(item, secrets, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redacted(item, secrets, depth + 1)]));
}

function redactingLogger(logger: Logger, broker: string, secrets: Secrets): Logger {
  const at = (level: keyof Logger) => (message: string, fields?: LogFields) => {
    const write = (): void =>
      logger[level](secrets.redact(message), redacted({ broker, ...fields }, secrets) as LogFields);
    // A logger that fails must not fail an order or a refresh, and there is nowhere left to report it.
    callDetached(write, () => {});
  };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

const defaultStore: Context["defaultStore"] = async () => (await import("../stores/file-store.js")).fileStore();

export function createContext(
  broker: string,
  options: Pick<BrokerOptions, "clock" | "logger"> & NetworkOptions,
): OwnedContext {
  const secrets = new Secrets();
  const logger = options.logger ? redactingLogger(options.logger, broker, secrets) : silentLogger;
  const controller = new AbortController();
  // Every waiting call listens to it.
  setMaxListeners(0, controller.signal);
  const cleanUps: (() => void | Promise<void>)[] = [];
  let closed: Promise<void> | undefined;

  async function close(): Promise<void> {
    controller.abort(new BrokerError("closed", `The ${broker} client is closed`, { broker }));
    // Last in, first out: streams and sessions end before the transport under them.
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
      try {
        await cleanUp();
      } catch (error) {
        logger.warn("A clean-up failed while closing", { error: messageOf(error) });
      }
    }
  }

  return {
    broker,
    clock: options.clock ?? systemClock,
    logger,
    secrets,
    network: checkedNetwork(options, secrets),
    cancellations: new Set(),
    tokenWait: new TokenWait(),
    defaultStore,
    closing: controller.signal,
    onClose: (cleanUp) => void cleanUps.push(cleanUp),
    close: () => {
      closed ??= close();
      return closed;
    },
  };
}
