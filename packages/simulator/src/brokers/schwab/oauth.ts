import { createHash } from "node:crypto";
import {
  authorization,
  DAY,
  formFields,
  htmlPage,
  type Kit,
  MINUTE,
  Reply,
  type Request,
  type Router,
  redirect,
  SECOND,
  type Tokens,
} from "../../kit/index.js";
import { randomHex } from "../../kit/internal.js";

const ACCESS_LIFE_MS = 30 * MINUTE;

/** Schwab's gateway wraps the real cause, as text, in an error that names something else. */
function deadGrant(cause: string): Reply {
  const inner = JSON.stringify({ error_description: cause, error: "invalid_grant" });
  return new Reply(400, { error: "unsupported_token_type", error_description: `400 Bad Request: "${inner}"` });
}

/** One app, and the one user who has authorized it. */
export class OAuth {
  readonly clientId = randomHex();
  readonly clientSecret = randomHex(8);
  readonly redirectUri: string;
  readonly accessTokens: Tokens;
  readonly #refreshTokens: Tokens;
  /** A code's data is its PKCE challenge. */
  readonly #codes: Tokens<string | null>;
  readonly #kit: Kit;

  constructor(kit: Kit, redirectUri: string) {
    this.#kit = kit;
    this.redirectUri = redirectUri;
    this.accessTokens = kit.tokens(ACCESS_LIFE_MS);
    this.#refreshTokens = kit.tokens(kit.loginLife(7 * DAY));
    this.#codes = kit.tokens(30 * SECOND);
  }

  addRoutes(router: Router): void {
    router.session("GET /authorize", ({ query }) => {
      const address = this.approve(query);
      return address ? redirect(address) : htmlPage(400, "The app or its callback is not registered");
    });
    router.session("POST /token", (request) => this.#grant(request));
  }

  /** Where the browser is sent once the person has agreed, unless the request is not the app's. */
  approve(query: URLSearchParams): string | undefined {
    if (query.get("client_id") !== this.clientId || query.get("redirect_uri") !== this.redirectUri) return undefined;
    const address = new URL(this.redirectUri);
    const code = this.#codes.issue({ token: `C0.${randomHex()}@`, data: query.get("code_challenge") });
    const state = query.get("state");
    address.search = String(new URLSearchParams({ code, session: randomHex(), ...(state !== null && { state }) }));
    return address.href;
  }

  /** A new log-in ends the previous one's refresh token. */
  newRefreshToken(): string {
    this.#refreshTokens.revokeAll();
    return this.#refreshTokens.issue({ token: `${randomHex(24)}@` });
  }

  revoke(): void {
    this.#refreshTokens.revokeAll();
    this.accessTokens.revokeAll();
  }

  #grant(request: Request): object {
    if (authorization(request, "Basic") !== btoa(`${this.clientId}:${this.clientSecret}`)) {
      throw new Reply(401, { error: "invalid_client", error_description: "Unauthorized" });
    }
    const form = formFields(request);
    const refresh_token = form.grant_type === "authorization_code" ? this.#redeem(form) : this.#refresh(form);
    const access_token = this.accessTokens.issue({ token: `I0.${randomHex(24)}@` });
    const constants = { expires_in: ACCESS_LIFE_MS / SECOND, token_type: "Bearer", scope: "api" };
    return { ...constants, refresh_token, access_token, id_token: randomHex() };
  }

  #redeem({ code = "", redirect_uri, code_verifier = "" }: Record<string, string>): string {
    const challenge = this.#codes.data(code);
    const isProven = !challenge || createHash("sha256").update(code_verifier).digest("base64url") === challenge;
    if (!this.#codes.spend(code) || redirect_uri !== this.redirectUri || !isProven) {
      throw deadGrant("The authorization code is not valid");
    }
    this.#kit.counters.logins++;
    return this.newRefreshToken();
  }

  /** It neither rotates the token nor extends it. */
  #refresh({ grant_type, refresh_token = "" }: Record<string, string>): string {
    if (grant_type !== "refresh_token") throw new Reply(400, { error: "unsupported_grant_type" });
    if (!this.#refreshTokens.isValid(refresh_token)) throw deadGrant("The refresh token is no longer valid");
    this.#kit.counters.refreshes++;
    return refresh_token;
  }
}
