import { isBrokerError, recode } from "../../../core/errors.js";
import { DAY } from "../../../model/time.js";
import { jwtExpiry } from "../../../session/jwt.js";
import type { SessionStrategy } from "../../../session/strategy.js";
import type { NubraFoundation, Session } from "../api.js";
import type { Settings } from "../options.js";
import { isRefusal, passCode, tokenIn } from "./code.js";

type Grant = Omit<Session, "sessionToken">;

export function credentialHeaders(token: string, deviceId: string): Record<string, string> {
  return { authorization: `Bearer ${token}`, "x-device-id": deviceId };
}

export function sessionStrategy(nubra: NubraFoundation, settings: Settings): SessionStrategy<Session> {
  const { context, transport } = nubra;
  const { user, mpin, totpSecret } = settings;
  const withGrant = ({ authToken, deviceId }: Grant): { anonymous: true; headers: Record<string, string> } => ({
    anonymous: true,
    headers: credentialHeaders(authToken, deviceId),
  });

  /** `refusal` is what a no means when Nubra does not blame the PIN. */
  async function passPin(
    grant: Grant,
    refusal: "invalid_credentials" | "login_required",
    signal?: AbortSignal,
  ): Promise<Session> {
    try {
      const reply = await transport.call("verifyPin", { ...withGrant(grant), body: { pin: mpin }, signal });
      return { ...grant, sessionToken: tokenIn(nubra, reply, "session_token") };
    } catch (error) {
      if (isBrokerError(error) && /(wrong|incorrect|invalid) m?pin\b/i.test(error.brokerMessage ?? "")) {
        throw recode(error, "invalid_credentials", error.message);
      }
      throw isRefusal(error) ? recode(error, refusal, error.message) : error;
    }
  }

  return {
    environment: settings.environment,
    user,
    sessionName: settings.sessionName,
    credentials: [mpin, totpSecret],
    loginHelp: "Pass `totpSecret`, or an `otp` source for the code that Nubra sends by SMS.",
    apply: (request, { sessionToken, deviceId }) =>
      void Object.assign(request.headers, credentialHeaders(sessionToken, deviceId)),
    isSession(value): value is Session {
      const { sessionToken, authToken, deviceId, loggedInAt } = Object(value) as Partial<Session>;
      return (
        [sessionToken, authToken, deviceId].every((part) => typeof part === "string") && Number.isFinite(loggedInAt)
      );
    },
    secrets: ({ sessionToken, authToken }) => [sessionToken, authToken],
    expiresAt: ({ sessionToken }) => jwtExpiry(sessionToken),
    endsAt: ({ loggedInAt }) => loggedInAt + DAY,
    refresh: (session) => passPin(session, "login_required"),
    isRefreshRepeatable: true,
    async login(attempt) {
      const deviceId = settings.deviceId ?? (await attempt.remember("deviceId", () => crypto.randomUUID()));
      const authToken = await passCode(nubra, settings, deviceId, attempt);
      return passPin({ authToken, deviceId, loggedInAt: context.clock.now() }, "invalid_credentials", attempt.signal);
    },
    logout: async (session) => void (await transport.call("logOut", withGrant(session))),
  };
}
