import {
  htmlPage,
  jsonFields,
  type Kit,
  MINUTE,
  Reply,
  type Router,
  redirect,
  SECOND,
  type Tokens,
} from "../../kit/index.js";
import { randomHex } from "../../kit/internal.js";

const ACCESS_LIFE_MS = 15 * MINUTE;

const refusal = (error_code: string, error_description: string): Reply =>
  new Reply(400, { error_code, error_description });

/** One app, and its user's grants. */
export class OAuth {
  readonly clientId = randomHex();
  readonly clientSecret = randomHex(20);
  readonly redirectUri = "http://127.0.0.1:8182/callback";
  readonly accessTokens: Tokens;
  readonly grants: Tokens;
  readonly #codes: Tokens;
  readonly #kit: Kit;

  constructor(kit: Kit) {
    this.#kit = kit;
    this.accessTokens = kit.tokens(ACCESS_LIFE_MS);
    this.grants = kit.tokens(Number.POSITIVE_INFINITY);
    this.#codes = kit.tokens(MINUTE);
  }

  addRoutes(router: Router): void {
    router.session("GET /auth.html", ({ query }) => {
      const address = this.approve(query);
      return address ? redirect(address) : htmlPage(400, "The app or its redirect URI is not registered");
    });
    router.session("POST /oauth/token", ({ body }) => this.#grant(jsonFields(body)));
  }

  /** Where the browser is sent once the person has agreed, unless the request is not the app's. */
  approve(query: URLSearchParams): string | undefined {
    const expected = { client_id: this.clientId, redirect_uri: this.redirectUri, response_type: "code" };
    if (Object.entries(expected).some(([name, value]) => query.get(name) !== value)) return undefined;
    const state = query.get("state");
    return `${this.redirectUri}?${new URLSearchParams({ code: this.#codes.issue(), ...(state !== null && { state }) })}`;
  }

  #grant({ grant_type, client_secret, refresh_token, code, client_id, redirect_uri }: Record<string, unknown>): object {
    const isCode = grant_type === "authorization_code";
    if (!isCode && grant_type !== "refresh_token") throw refusal("unsupported_grant_type", "Unknown grant type");
    const isGranted = isCode
      ? this.#codes.spend(String(code)) && client_id === this.clientId && redirect_uri === this.redirectUri
      : this.grants.isValid(String(refresh_token));
    if (!isGranted) throw refusal("invalid_grant", "The grant is not valid");
    if (client_secret !== this.clientSecret) throw refusal("invalid_grant", "The client secret does not match");
    this.#kit.counters[isCode ? "logins" : "refreshes"]++;
    const access = {
      access_token: this.accessTokens.issue(),
      token_type: "Bearer",
      expires_in: ACCESS_LIFE_MS / SECOND,
    };
    return isCode ? { ...access, refresh_token: this.grants.issue() } : access;
  }
}
