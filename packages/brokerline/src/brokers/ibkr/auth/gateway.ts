import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { SessionEmitter } from "../../../session/events.js";
import type { IbkrFoundation } from "../api.js";
import type { Credentials, Door } from "./door.js";

const NONE: Credentials = {};

/** The gateway holds the log-in, which a person makes in a browser. There is nothing to store or to renew. */
export function gatewayDoor(
  { context, transport }: IbkrFoundation,
  origin: string,
  reconnect: (signal?: AbortSignal) => Promise<void>,
): Door {
  const events = new SessionEmitter(context.logger);
  let isLoggedIn: boolean | undefined;

  const nothingToMove = async (): Promise<never> => {
    throw new BrokerError("invalid_argument", "The gateway holds this session, so it cannot be exported or imported");
  };

  return {
    current: () => NONE,
    apply: () => {},
    socketQuery: () => ({}),
    accepted() {
      if (isLoggedIn === false) events.emit("logged_in", { expiresAt: undefined });
      isLoggedIn = true;
    },
    async recover(_credentials, refusal) {
      const nextStep = `Log in at ${origin} with a browser on the gateway's machine. IBKR asks for this once a day.`;
      const error = recode(refusal, "login_required", "The gateway is running, but nobody is logged in", { nextStep });
      if (isLoggedIn !== false) events.emit("login_needed", { automatic: false, error });
      isLoggedIn = false;
      throw error;
    },
    async logout(signal) {
      await transport.call("logout", { anonymous: true, signal }).catch((error: unknown) => {
        if (!isBrokerError(error, "session_expired")) throw error;
      });
      isLoggedIn = false;
    },
    control: {
      status: async () => {
        // Until the gateway has been asked, the next call may well succeed.
        const state = isLoggedIn === undefined ? "renewable" : isLoggedIn ? "active" : "logged_out";
        return { state, key: "ibkr/gateway", saved: true };
      },
      refresh: (options) => reconnect(options?.signal),
      login: (options) => reconnect(options?.signal),
      export: nothingToMove,
      import: nothingToMove,
      on: (event, listener) => events.on(event, listener),
    },
  };
}
