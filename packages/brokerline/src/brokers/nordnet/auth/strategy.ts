import { type KeyObject, sign } from "node:crypto";
import { digest } from "../../../core/digest.js";
import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import type { LoginAttempt, SessionStrategy } from "../../../session/strategy.js";
import type { NordnetFoundation, Session } from "../api.js";
import type { NordnetOptions } from "../options.js";
import { loadKey } from "./key.js";

const CHALLENGE_LIFE_MS = 30 * SECOND;
/** The key may also open SSH servers, whose challenges are binary, so nothing but short text is signed. */
const CHALLENGE = /^\P{Cc}{1,1000}$/u;

function isSession(value: unknown): value is Session {
  const { session_key: key, expires_in: idleSeconds } = Object(value) as Partial<Session>;
  return typeof key === "string" && key !== "" && typeof idleSeconds === "number";
}

function basic({ session_key: key }: Session): string {
  return Buffer.from(`${key}:${key}`).toString("base64");
}

function lacking(what: string): BrokerError {
  return new BrokerError("invalid_reply", `Nordnet's reply to the log-in holds no usable ${what}`, {
    broker: "nordnet",
  });
}

export function nordnetStrategy(
  { context, transport }: NordnetFoundation,
  options: NordnetOptions,
): SessionStrategy<Session> {
  const { clock } = context;
  const { privateKey, privateKeyFile, passphrase } = options;
  const apiKey = options.apiKey.trim();
  let loaded: KeyObject | undefined;

  async function answerChallenge(key: KeyObject, signal: AbortSignal): Promise<Session> {
    const call = { anonymous: true, signal };
    const challenge = (await transport.call("startLogin", { ...call, body: { api_key: apiKey }, retries: 2 }))
      ?.challenge;
    if (typeof challenge !== "string" || !CHALLENGE.test(challenge)) throw lacking("challenge");
    const signature = sign(null, Buffer.from(challenge), key).toString("base64");
    context.secrets.add(signature);
    const signedAt = clock.now();
    try {
      return await transport.call("verifyLogin", { ...call, body: { api_key: apiKey, service: "NEXTAPI", signature } });
    } catch (error) {
      // A challenge that has run out is refused like a wrong key, but must not stop further log-ins.
      const isLate = isBrokerError(error, "invalid_credentials") && clock.now() - signedAt >= CHALLENGE_LIFE_MS;
      throw isLate ? recode(error, "timeout", "Nordnet's challenge ran out before it was answered") : error;
    }
  }

  async function login({ signal }: LoginAttempt): Promise<Session> {
    const key = loaded ?? (await loadKey(clock, options));
    // A key that fails is read afresh next time, as its file may have been put right.
    loaded = undefined;
    const session = await answerChallenge(key, signal);
    if (!isSession(session)) throw lacking("session key");
    loaded = key;
    return session;
  }

  return {
    environment: options.country,
    user: digest(apiKey, 12),
    sessionName: options.sessionName,
    credentials: [
      apiKey,
      passphrase,
      privateKey ? Buffer.from(privateKey).toString() : digest(`${privateKeyFile}`, 32),
    ],
    apply(request, session) {
      request.headers.authorization = `Basic ${basic(session)}`;
    },
    isSession,
    secrets: (session) => [session.session_key, basic(session)],
    // Only idleness ends a session, and other processes may be using this one.
    expiresAt: () => undefined,
    login,
    logout: async (session) => void (await transport.call("logOut", { session })),
  };
}
