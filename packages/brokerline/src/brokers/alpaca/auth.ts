import { type Authorizing, BrokerError, digest, isBrokerError, type Sessions } from "../../kit/index.js";
import type { Accounts } from "./account.js";
import type { AlpacaOptions } from "./options.js";
import type { AlpacaKit, Session } from "./types.js";

const LOGIN_PAGE = "https://app.alpaca.markets/oauth/authorize";

export type Credentials = { readonly keyId: string; readonly secretKey: string } | { readonly token: string };

export interface Login extends Sessions<Session> {
  credentialsOf(session: Session): Credentials;
}

function isSession(value: unknown): value is Session {
  const { startedAt, accessToken = "" } = Object(value);
  return Number.isFinite(startedAt) && typeof accessToken === "string";
}

function refusal(cause: BrokerError, { keyId, environment }: AlpacaOptions): BrokerError {
  const [here, other, name] = environment === "demo" ? ["paper", "live", "live"] : ["live", "paper", "demo"];
  const { broker, status, brokerMessage } = cause;
  return new BrokerError("invalid_credentials", `Alpaca's ${here} trading refused the ${keyId ? "keys" : "token"}`, {
    ...{ broker, status, brokerMessage, cause },
    nextStep: `Paper and live trading each have their own. If these are for ${other} trading, set environment to "${name}".`,
  });
}

export function loginOf(kit: AlpacaKit, options: AlpacaOptions, accounts: Accounts): Login {
  const [keyId, secretKey = "", token] = [options.keyId, options.secretKey, options.accessToken].map((text) =>
    text?.trim(),
  );
  const credentialsOf = ({ accessToken = "" }: Session): Credentials =>
    keyId ? { keyId, secretKey } : { token: token ?? accessToken };
  kit.redact(keyId, secretKey, token);

  /** Alpaca has no log-in, so the credentials are tried on the account. */
  async function login({ signal }: { signal: AbortSignal }): Promise<Session> {
    const session = { startedAt: kit.clock.now() };
    await accounts.read(signal, session).catch((error: unknown) => {
      throw isBrokerError(error, "session_expired", "forbidden") ? refusal(error, options) : error;
    });
    return session;
  }

  const sessions = kit.auth({
    user: digest(keyId ?? token ?? options.clientId ?? "", 12),
    ...((keyId ?? token)
      ? { login }
      : { loginHelp: "Log in with a browser, by `authorize()` or `brokerline login alpaca`." }),
    apply({ headers }, session) {
      const given = credentialsOf(session);
      if ("token" in given) headers.authorization = `Bearer ${given.token}`;
      else Object.assign(headers, { "apca-api-key-id": given.keyId, "apca-api-secret-key": given.secretKey });
    },
    isSession,
    secrets: ({ accessToken }) => [accessToken],
    expiresAt: () => undefined,
  });
  return { ...sessions, credentialsOf };
}

export function browserLoginOf(kit: AlpacaKit, options: AlpacaOptions, login: Login): Authorizing {
  const { clientId, clientSecret = "", redirectUri, scope = ["trading", "data"], environment, baseUrl } = options;
  return login.browserLogin({
    endpoint: baseUrl ? `${baseUrl.replace(/\/+$/, "")}/oauth/authorize` : LOGIN_PAGE,
    clientId,
    redirectUri,
    // Without `env`, the user would be asked for both accounts.
    parameters: { scope: scope.join(" ") || undefined, env: environment === "demo" ? "paper" : "live" },
    async exchange({ code, redirectUri: redirect_uri }) {
      const app = { client_id: clientId ?? "", client_secret: clientSecret, redirect_uri };
      const body = { grant_type: "authorization_code", code, ...app } as const;
      const accessToken = (await kit.call("requestToken", { body, anonymous: true }))?.access_token;
      if (!accessToken) throw new BrokerError("invalid_reply", "Alpaca's token reply lacks a token");
      return { startedAt: kit.clock.now(), accessToken };
    },
  });
}
