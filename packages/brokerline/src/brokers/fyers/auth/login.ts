import { createHash, randomUUID } from "node:crypto";
import { requiredText } from "../../../client/options.js";
import { BrokerError, type BrokerErrorCode } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import { totp } from "../../../otp/totp.js";
import { withOtp } from "../../../otp/with-otp.js";
import type { LoginAttempt } from "../../../session/strategy.js";
import type { FyersFoundation, Session } from "../api.js";
import { meaningOf, reasonIn } from "../judge.js";
import type { FyersOptions } from "../options.js";

const BAD_APP_CODES: readonly unknown[] = [-352, -371];

const base64 = (text = ""): string => Buffer.from(text).toString("base64");

/** The errors of these steps are undocumented, so a refusal is read by the step at which it comes. */
function refusedAs(code: BrokerErrorCode): Judge {
  return (reply) => {
    if (reply.status === 308 && reply.kind === "json") return "ok";
    if (reply.status === 403 && reply.kind === "html") return { code: "human_check_required" };
    if (reply.field("s") !== "error" || reply.status === 429) return undefined;
    const meaning = meaningOf(200, reply.field("code"), reasonIn(reply.data)).code;
    if (meaning === "rate_limited" || meaning === "unavailable") return undefined;
    return { code: BAD_APP_CODES.includes(reply.field("code")) ? "invalid_credentials" : code };
  };
}

/** A token from a log-in's reply, which from now on is kept out of errors and logs. */
function tokenIn({ context }: FyersFoundation, what: string, value: unknown): string {
  if (typeof value !== "string" || value === "") {
    throw new BrokerError("invalid_reply", `Fyers' reply to a log-in has no ${what}`, { broker: context.broker });
  }
  context.secrets.add(value);
  return value;
}

export async function exchangeCode(foundation: FyersFoundation, options: FyersOptions, code: string): Promise<Session> {
  const secret = requiredText("fyers", "clientSecret", options.clientSecret);
  const appIdHash = createHash("sha256").update(`${options.clientId}:${secret}`).digest("hex");
  foundation.context.secrets.keep(appIdHash);
  const reply = await foundation.transport.call("exchangeAuthCode", {
    body: { grant_type: "authorization_code", appIdHash, code },
    anonymous: true,
    judge: refusedAs("rejected"),
  });
  return { accessToken: tokenIn(foundation, "access token", reply?.access_token) };
}

/** The steps of Fyers' own log-in page. The token that they give is good only for asking for an auth code. */
async function identify(foundation: FyersFoundation, options: FyersOptions, attempt: LoginAttempt): Promise<string> {
  const { context, transport } = foundation;
  const call = { anonymous: true, signal: attempt.signal };
  const source = options.totpSecret === undefined ? options.otp : totp(options.totpSecret);
  const verified = await withOtp(
    context,
    source,
    { length: 6 },
    async (code) => {
      const user = { fy_id: base64(options.userId), app_id: "2" } as const;
      const started = await transport.call("startLogin", { ...call, body: user, judge: refusedAs("rejected") });
      const request_key = tokenIn(foundation, "request key", started?.request_key);
      attempt.codeRequested();
      return transport.call("verifyTotp", {
        ...call,
        body: { request_key, otp: await code() },
        judge: refusedAs("rejected"),
      });
    },
    attempt.signal,
  );
  const request_key = tokenIn(foundation, "request key", verified?.request_key);
  const body = { request_key, identity_type: "pin", identifier: base64(options.pin) } as const;
  const admitted = await transport.call("verifyPin", { ...call, body, judge: refusedAs("invalid_credentials") });
  return tokenIn(foundation, "log-in token", admitted?.data?.access_token);
}

export async function logInUnattended(
  foundation: FyersFoundation,
  options: FyersOptions,
  attempt: LoginAttempt,
): Promise<Session> {
  const { clientId, userId = "", redirectUri = "" } = options;
  const [app_id = "", appType = ""] = clientId.split("-");
  const state = randomUUID();
  const reply = await foundation.transport.exchange("issueAuthCode", {
    body: {
      fyers_id: userId,
      app_id,
      appType,
      redirect_uri: redirectUri,
      response_type: "code",
      state,
      code_challenge: "",
      scope: "",
      nonce: "",
      create_cookie: true,
    },
    headers: { authorization: `Bearer ${await identify(foundation, options, attempt)}` },
    anonymous: true,
    signal: attempt.signal,
    judge: refusedAs("rejected"),
  });
  const address = String(reply.field("Url"));
  const query = URL.canParse(address) ? new URL(address).searchParams : undefined;
  if (!query?.get("auth_code")) {
    throw new BrokerError("login_required", "Fyers gave no auth code: the app has probably never been approved", {
      broker: "fyers",
      nextStep: "Log in once in a browser, with `authorize()`.",
    });
  }
  return exchangeCode(foundation, options, tokenIn(foundation, "auth code", query.get("auth_code")));
}
