import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import { keepAlive } from "../../../session/keepalive.js";
import { SessionManager } from "../../../session/manager.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import type { Login, XtbFoundation } from "../api.js";
import type { XtbOptions } from "../options.js";
import { SOCKET_HEADER, type SocketWire } from "./wire.js";

/** The server asks for one in 10 minutes. Routers forget a quiet connection sooner. */
export const PING_MS = 60 * SECOND;
export const PING_TIMEOUT_MS = 10 * SECOND;

export function loginManager(
  { context, transport }: XtbFoundation,
  wire: SocketWire,
  url: URL,
  { userId, password, appName, sessionName, store }: XtbOptions,
): SessionManager<Login> {
  let current: Login | undefined;

  async function ping(session: Login, signal: AbortSignal): Promise<void> {
    await transport.call("ping", { session, signal, timeoutMs: PING_TIMEOUT_MS }).catch((error: unknown) => {
      if (isBrokerError(error, "session_expired")) wire.socket(session.socket)?.retire();
      throw error;
    });
  }

  function watch(login: Login): void {
    const ended = wire.socket(login.socket)?.ended;
    if (!ended) throw new BrokerError("network", "The socket closed just after the log-in", { broker: "xtb" });
    const stopPinging = keepAlive(context, PING_MS, (signal) => ping(login, signal));
    ended.addEventListener("abort", () => {
      stopPinging();
      manager.invalidate(login);
    });
  }

  async function logIn(signal: AbortSignal): Promise<Login> {
    const socket = crypto.randomUUID();
    try {
      const body = { userId, password, appName };
      const reply = await transport.call("login", { body, signal, session: { socket, streamSessionId: "" } });
      const login = { socket, streamSessionId: String(reply.streamSessionId ?? "") };
      context.secrets.add(login.streamSessionId);
      watch(login);
      current = login;
      return login;
    } finally {
      wire.keepOnly(current?.socket ?? "");
    }
  }

  const strategy: SessionStrategy<Login> = {
    environment: url.host + url.pathname,
    user: userId,
    sessionName,
    credentials: [password],
    shared: false,
    apply(request, { socket }) {
      request.headers[SOCKET_HEADER] = socket;
    },
    isSession: (value): value is Login => typeof Object(value).socket === "string",
    secrets: ({ streamSessionId }) => [streamSessionId],
    expiresAt: () => undefined,
    login: ({ signal }) => logIn(signal),
    async logout(session) {
      await transport.call("logout", { session }).finally(() => wire.socket(session.socket)?.retire());
    },
  };
  const manager = new SessionManager(context, strategy, store);
  return manager;
}
