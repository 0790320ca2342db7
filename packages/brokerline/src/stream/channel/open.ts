import { isLoopback } from "@brokerline/runtime/internal";
import { withAnySignal } from "../../core/abort.js";
import type { Context } from "../../core/context.js";
import { BrokerError } from "../../core/errors.js";
import { isEncrypted } from "../../http/connect.js";
import type { Channel, Endpoint } from "./channel.js";
import { openLines } from "./lines.js";
import { openWebSocket } from "./websocket.js";

const CONNECT_TIMEOUT_MS = 15_000;

const OPENERS: Readonly<Record<string, typeof openLines>> = {
  "wss:": openWebSocket,
  "ws:": openWebSocket,
  "https:": openWebSocket,
  "http:": openWebSocket,
  "tls:": openLines,
  "tcp:": openLines,
};

/** Refuses a URL that cannot be used. It does no I/O, so a factory can call it. */
export function checkEndpoint(broker: string, endpoint: Endpoint): { url: URL; open: typeof openLines } {
  const url = URL.canParse(`${endpoint.url}`) ? new URL(endpoint.url) : undefined;
  const open = url && OPENERS[url.protocol];
  if (!url || !open) {
    throw new BrokerError("invalid_config", "A socket's URL must start with wss://, ws://, tls:// or tcp://", {
      broker,
    });
  }
  if (!isEncrypted(url) && !endpoint.allowInsecure && !isLoopback(url.hostname)) {
    throw new BrokerError("invalid_config", `The socket at ${url.host} is neither encrypted nor on this machine`, {
      broker,
      nextStep: "Use wss:// or tls://, or pass `allowInsecure: true` on a network that you trust.",
    });
  }
  return { url, open };
}

/** Connects, within 15 s. `signal` ends only the connecting: the caller must `listen` to the channel, and close it. */
export async function openChannel(context: Context, endpoint: Endpoint, signal?: AbortSignal): Promise<Channel> {
  const { broker } = context;
  const { url, open } = checkEndpoint(broker, endpoint);
  const deadline = new AbortController();
  const cancel = context.clock.timer(CONNECT_TIMEOUT_MS, () => {
    deadline.abort(new BrokerError("timeout", `${url.host} did not answer in ${CONNECT_TIMEOUT_MS} ms`, { broker }));
  });
  try {
    return await withAnySignal([signal, context.closing, deadline.signal], (any) => open(context, url, endpoint, any));
  } finally {
    cancel();
  }
}
