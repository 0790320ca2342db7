import { held } from "../../../core/clock.js";
import { withOtp } from "../../../otp/with-otp.js";
import type { LoginAttempt } from "../../../session/strategy.js";
import type { AxiomOptions } from "../options.js";
import { type Parts, unreadable } from "../parts.js";
import { axiomPasswordHash } from "./password.js";
import { type AxiomTokens, areTokens, cookieIn, isToken, tokensIn } from "./tokens.js";

const LOGIN_COOKIE = "auth-otp-login-token";
const EXPECTED_MAIL = { length: 6, from: "axiom.trade" };

/** The log-in by password and e-mailed code, where the options allow one. Each step is sent once, to one host. */
export function passwordLogin(
  { context, transport }: Parts,
  { email, password, passwordHash, otp }: AxiomOptions,
): ((attempt: LoginAttempt) => Promise<AxiomTokens>) | undefined {
  if (email === undefined || (password ?? passwordHash) === undefined) return undefined;
  const address = email.trim();
  let hash = passwordHash;

  return async ({ signal, codeRequested }) => {
    hash ??= await held(context.clock, axiomPasswordHash(password as string));
    context.secrets.keep(hash);
    const body = { email: address, b64Password: hash };

    async function askForCode(): Promise<string> {
      const reply = await transport.exchange("loginPassword", {
        body,
        anonymous: true,
        expect: "json-or-text",
        signal,
      });
      codeRequested();
      const token = [cookieIn(reply, LOGIN_COOKIE), reply.field("otpJwtToken")].find(isToken);
      if (!token) throw unreadable("loginPassword", "a log-in token");
      context.secrets.add(token);
      return token;
    }

    async function submit(token: string, code: string): Promise<AxiomTokens> {
      const headers = { cookie: `${LOGIN_COOKIE}=${token}` };
      const reply = await transport.exchange("loginOtp", { body: { code, ...body }, headers, anonymous: true, signal });
      // The body also holds wallet material, so nothing else of it leaves this function.
      const { accessToken = reply.field("accessToken"), refreshToken = reply.field("refreshToken") } = tokensIn(reply);
      const tokens = { accessToken, refreshToken };
      if (areTokens(tokens)) return tokens;
      throw unreadable("loginOtp", "a pair of tokens");
    }

    return withOtp(context, otp, EXPECTED_MAIL, async (code) => submit(await askForCode(), await code()), signal);
  };
}
