import { BrokerError, type BrokerErrorCode } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import { SECOND } from "../../../model/time.js";
import type { Otp } from "../../../otp/source.js";
import { withOtp } from "../../../otp/with-otp.js";
import type { LoginAttempt } from "../../../session/strategy.js";
import type { BtTradeFoundation, Tokens } from "../api.js";
import { HUMAN_CHECK, isRefusal, mentionsCaptcha } from "../judge.js";
import { tokensOf } from "./tokens.js";

const CODE_DIGITS = 5;
/** Other processes wait for the log-in, so the wait for a code is bounded whatever life the broker gives it. */
const LONGEST_WAIT_SECONDS = 300;

export interface Credentials {
  readonly username: string;
  /** Percent-encoded. */
  readonly password: string;
  readonly otp: Otp | undefined;
}

function refusedAs(code: BrokerErrorCode, nextStep?: string): Judge {
  return (reply) => {
    // The form of the demand is unconfirmed, so any answer that has no token and speaks of a captcha counts.
    if (reply.status < 500 && !reply.field("access_token") && mentionsCaptcha(reply)) return HUMAN_CHECK;
    return isRefusal(reply) ? { code, nextStep } : undefined;
  };
}

/** Some log-ins need no code, so a missing source is an error only once one is asked for. */
function noSource(): never {
  throw new BrokerError("otp_unavailable", "BT Trade sent a code by SMS, and no source is configured", {
    broker: "bt-trade",
    nextStep: "Pass `otp`: a function, or a source from brokerline/otp.",
  });
}

/** Only seven digits hold a prefix: five that begin with the prefix's digits are the whole code. */
function withoutPrefix(given: string, prefix: string | undefined): string {
  const [, named, code] = /(?<!\d)(?:(\d\d)\s*\p{Pd}?\s*)?(\d{5})(?!\d)/u.exec(given) ?? [];
  if (code !== undefined && (named === undefined || named === (prefix ?? named))) return code;
  const problem = code ? `belongs to another log-in: this one's prefix is ${prefix}` : "does not have five digits";
  throw new BrokerError("otp_unavailable", `The code that was given ${problem}`, { broker: "bt-trade" });
}

export function logIn(
  { context, transport }: BtTradeFoundation,
  { username, password, otp = noSource }: Credentials,
  { signal, codeRequested }: LoginAttempt,
): Promise<Tokens> {
  const grant = { grant_type: "password", username, password, client_id: "bttrade" } as const;
  // Both steps are anonymous, so that a 401 starts no refresh.
  const call = { body: { ...grant, recaptcha: "", platform: "", version: null }, anonymous: true, signal };

  return withOtp(
    context,
    otp,
    { length: CODE_DIGITS },
    async (awaitCode) => {
      const first = await transport.call("requestTokens", { ...call, judge: refusedAs("invalid_credentials") });
      if (first?.refresh_token || !first?.access_token) return tokensOf(first, context.clock.now());

      codeRequested();
      context.secrets.add(first.access_token);
      const prefix = /\d+/.exec(String(first.prefix))?.[0].padStart(2, "0");
      const seconds = Math.min(
        Number(first.expires_in) > 0 ? Number(first.expires_in) : Infinity,
        LONGEST_WAIT_SECONDS,
      );
      const code = withoutPrefix(await awaitCode({ prefix, timeoutMs: seconds * SECOND }), prefix);
      context.secrets.add(code);
      const second = await transport.call("requestTokens", {
        ...call,
        query: { code },
        headers: { authorization: `Bearer ${first.access_token}` },
        judge: refusedAs("rejected", "The code was wrong or too old, or another log-in cancelled it. Log in again."),
      });
      return tokensOf(second, context.clock.now());
    },
    signal,
  );
}
