import { createHash } from "node:crypto";
import { authorization, MINUTE, Reply, redirect } from "../../../kit/index.js";
import { makeJwt, totpAt } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import type { FyersCredentials } from "../types.js";
import { bodyOf, demand, ok, Refusal } from "../wire.js";

const decoded = (value: unknown): string => Buffer.from(String(value), "base64").toString();

export function addLoginRoutes({ kit, auth }: Fyers, known: FyersCredentials): void {
  const [api, login] = [kit.routes.under("/api/v3"), kit.routes.under("/vagator/v2")];
  const steps = kit.tokens<"totp" | "pin" | "token" | "exchange">(5 * MINUTE);
  const next = (data: "totp" | "pin" | "token" | "exchange"): string => steps.issue({ token: makeJwt({}), data });
  const take = (step: string, key: unknown, code = -16): void =>
    demand(steps.data(String(key)) === step && steps.spend(String(key)), "This step of the log-in is not due", code);

  function redirection(clientId: unknown, redirectUri: unknown, state: unknown): string {
    demand(clientId === known.clientId, "The app id is not valid", -352);
    demand(redirectUri === known.redirectUri, "The redirect URI is not the registered one");
    const query = new URLSearchParams({ s: "ok", code: "200", auth_code: next("exchange"), state: String(state) });
    return `${redirectUri}?${query}`;
  }

  // Stands for the pages on which the user logs in and agrees.
  api.session("GET /generate-authcode", ({ query }) =>
    redirect(redirection(query.get("client_id"), query.get("redirect_uri"), query.get("state"))),
  );

  login.session("POST /send_login_otp_v2", (request) => {
    demand(decoded(bodyOf(request).fy_id) === known.userId, "There is no such user", -157);
    return ok({ request_key: next("totp") });
  });

  login.session("POST /verify_otp", (request) => {
    const { request_key, otp } = bodyOf(request);
    take("totp", request_key);
    demand(otp === totpAt(known.totpSecret, kit.clock.now()), "The code is wrong");
    return ok({ request_key: next("pin") });
  });

  login.session("POST /verify_pin_v2", (request) => {
    const { request_key, identifier } = bodyOf(request);
    take("pin", request_key);
    demand(decoded(identifier) === known.pin, "The PIN is wrong");
    return ok({ data: { access_token: next("token") } });
  });

  api.session("POST /token", (request) => {
    const { app_id, appType, redirect_uri, state } = bodyOf(request);
    take("token", authorization(request));
    const Url = redirection(`${app_id}-${appType}`, redirect_uri, state);
    return new Reply(308, ok({ Url }, 308), { location: Url });
  });

  api.session("POST /validate-authcode", (request) => {
    const { appIdHash, code } = bodyOf(request);
    const expected = createHash("sha256").update(`${known.clientId}:${known.clientSecret}`).digest("hex");
    demand(appIdHash === expected, "The hash of the app id and secret is wrong", -371);
    take("exchange", code, -374);
    kit.counters.logins++;
    return ok({ access_token: auth.issue(), refresh_token: makeJwt({ sub: "refresh_token" }) });
  });

  api.session("POST /validate-refresh-token", () => new Refusal(-16, "Refresh tokens are discontinued"));

  api.session("POST /logout", (request) => {
    auth.logOut(request);
    return ok();
  });
}
