import { isBrokerError, recode } from "../../../core/errors.js";
import { SessionManager } from "../../../session/manager.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import type { IbkrFoundation } from "../api.js";
import type { IbkrOptions } from "../options.js";
import type { Credentials, Door } from "./door.js";

/** What sets the two kinds of OAuth apart. */
export interface TokenScheme
  extends Pick<SessionStrategy<Credentials>, "environment" | "user" | "credentials" | "apply">,
    Pick<Door, "socketQuery"> {
  /** Gets a new token from the configured keys alone. */
  handshake(): Promise<Credentials>;
  readonly refusedHelp: string;
}

export function tokenDoor({ context, transport }: IbkrFoundation, options: IbkrOptions, scheme: TokenScheme): Door {
  const handshake = (): Promise<Credentials> =>
    scheme.handshake().catch((error: unknown) => {
      // Not `invalid_credentials`, which is never tried again: a new key starts to work by itself, overnight.
      if (!isBrokerError(error, "session_expired")) throw error;
      throw recode(error, "rejected", error.message, { nextStep: scheme.refusedHelp });
    });
  const strategy: SessionStrategy<Credentials> = {
    ...scheme,
    sessionName: options.sessionName,
    isSession: (value): value is Credentials => typeof (value as Credentials | null)?.token === "string",
    secrets: ({ token }) => [token],
    expiresAt: ({ expiresAt }) => expiresAt,
    login: handshake,
    refresh: handshake,
    isRefreshRepeatable: true,
    logout: async (credentials) => void (await transport.call("logout", { session: { credentials } })),
  };
  const manager = new SessionManager(context, strategy, options.store);
  return {
    control: manager.control,
    apply: scheme.apply,
    socketQuery: scheme.socketQuery,
    current: (signal) => manager.current(signal),
    recover: (credentials, error, signal) => manager.recover(credentials, error, signal),
    logout: (signal) => manager.logout(signal),
  };
}
