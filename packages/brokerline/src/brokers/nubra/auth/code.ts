import { BrokerError, isBrokerError, recode } from "../../../core/errors.js";
import { totp } from "../../../otp/totp.js";
import { withOtp } from "../../../otp/with-otp.js";
import type { LoginAttempt } from "../../../session/strategy.js";
import type { NubraFoundation } from "../api.js";
import type { Settings } from "../options.js";

/** Whether Nubra answered no, as opposed to not answering. Its statuses for that are not documented. */
export function isRefusal(error: unknown): error is BrokerError {
  return isBrokerError(error, "rejected", "session_expired", "forbidden", "not_found");
}

export function tokenIn({ context }: NubraFoundation, reply: unknown, name: string): string {
  const token: unknown = Object(reply)[name];
  if (typeof token !== "string" || token === "") {
    throw new BrokerError("invalid_reply", `Nubra's reply has no ${name}`, { broker: context.broker });
  }
  context.secrets.add(token);
  return token;
}

function bySms(
  nubra: NubraFoundation,
  { user: phone, otp }: Settings,
  deviceId: string,
  attempt: LoginAttempt,
): Promise<unknown> {
  const { context, transport } = nubra;
  const call = { anonymous: true, signal: attempt.signal };
  const work = async (code: () => Promise<string>): Promise<unknown> => {
    let sent = await transport.call("sendPhoneOtp", { ...call, body: { phone, skip_totp: false } });
    const header = (): Record<string, string> => ({ "x-temp-token": tokenIn(nubra, sent, "temp_token") });
    // Otherwise the SMS has gone already, and asking again would void it.
    if (sent?.next === "VERIFY_TOTP") {
      sent = await transport.call("sendPhoneOtp", { ...call, headers: header(), body: { phone, skip_totp: true } });
    }
    attempt.codeRequested();
    const headers = { ...header(), "x-device-id": deviceId };
    return transport.call("verifyPhoneOtp", { ...call, headers, body: { phone, otp: await code() } });
  };
  return withOtp(context, otp, {}, work, attempt.signal);
}

function byTotp(
  nubra: NubraFoundation,
  settings: Settings,
  deviceId: string,
  { signal }: LoginAttempt,
): Promise<unknown> {
  const { phone, email, totpSecret, otp } = settings;
  const send = (code: number | string): Promise<unknown> =>
    nubra.transport.call("loginWithTotp", {
      anonymous: true,
      signal,
      header: { "x-device-id": deviceId },
      body: email === undefined ? { phone, totp: code, otp: "" } : { email, totp: code },
    });
  const work = async (awaitCode: () => Promise<string>): Promise<unknown> => {
    const code = await awaitCode();
    if (!/^\d{6}$/.test(code)) throw new BrokerError("otp_unavailable", "An authenticator's code has six digits");
    // The code is documented as a number. Which form Nubra wants when that loses a leading zero is not known.
    return send(Number(code)).catch((error: unknown) => {
      if (isRefusal(error) && code.startsWith("0")) return send(code);
      throw error;
    });
  };
  return withOtp(nubra.context, totpSecret === undefined ? otp : totp(totpSecret), { length: 6 }, work, signal);
}

/** The first half of a log-in: trades a one-time code for an auth token. */
export async function passCode(
  nubra: NubraFoundation,
  settings: Settings,
  deviceId: string,
  attempt: LoginAttempt,
): Promise<string> {
  const { login, email } = settings;
  try {
    return tokenIn(nubra, await (login === "totp" ? byTotp : bySms)(nubra, settings, deviceId, attempt), "auth_token");
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const nextStep =
      login === "totp" && email !== undefined
        ? "Check `email` and the source of the code, or give `phone` in place of `email`."
        : "Check `phone` and the source of the code.";
    throw recode(error, "rejected", error.message, { nextStep });
  }
}
