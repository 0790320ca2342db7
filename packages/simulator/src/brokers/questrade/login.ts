import {
  authorization,
  DAY,
  formFields,
  type Guard,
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
import { failure, INVALID_TOKEN } from "./context.js";
import type { QuestradeSettings } from "./types.js";

export const APP = { clientId: "simulated-partner-app", redirectUri: "https://partner.example/callback" };
const BAD_REQUEST = new Reply(400, "Bad Request");

/** The log-in host: tokens that work once, and access tokens that are tied to one API host. */
export class Login {
  /** When an access token was last used for a call. */
  lastCallAt = 0;
  readonly #kit: Kit;
  readonly #settings: QuestradeSettings;
  readonly #hosts: readonly string[];
  /** Each holds the port at which it works. */
  readonly #access: Tokens<string>;
  /** Each holds the access token that was issued with it. */
  readonly #refresh: Tokens<string>;
  /** Each holds the redirect URI that it was sent to. */
  readonly #codes: Tokens<string>;
  #issued = 0;

  constructor(kit: Kit, settings: QuestradeSettings, hosts: readonly string[]) {
    this.#kit = kit;
    this.#settings = settings;
    this.#hosts = hosts;
    this.#access = kit.tokens(this.#accessSeconds * SECOND);
    this.#refresh = kit.tokens(kit.loginLife(3 * DAY));
    this.#codes = kit.tokens(10 * MINUTE);
  }

  get #accessSeconds(): number {
    return this.#settings.accessSeconds ?? 1800;
  }

  /** What a user generates in the API Centre. */
  manualToken(): string {
    return this.#refresh.issue({ lifeMs: 7 * DAY });
  }

  isUnspent(refreshToken: string): boolean {
    return this.#refresh.isValid(refreshToken);
  }

  accepts(accessToken: string): boolean {
    return this.#access.isValid(accessToken);
  }

  readonly admit: Guard = (request) => {
    if (request.headers.authorization === undefined) throw failure(401, 1014, "Missing authorization header");
    const token = authorization(request);
    if (token === undefined) throw failure(400, 1015, "Malformed authorization header");
    const isItsHost = this.#hosts.length === 1 || this.#access.data(token) === request.url.port;
    if (!this.accepts(token) || !isItsHost) throw new Reply(401, INVALID_TOKEN);
    this.lastCallAt = request.time;
  };

  expire(): void {
    this.#access.expireAll();
  }

  revoke(): void {
    this.#access.revokeAll();
    this.#refresh.revokeAll();
  }

  addRoutes(routes: Router, onRevoked: () => void): void {
    const fieldsOf = (request: Request): Record<string, string> => ({
      ...Object.fromEntries(request.query),
      ...formFields(request),
    });
    routes.session("GET /oauth2/authorize", (request) => this.#authorize(fieldsOf(request)));
    routes.session("GET /oauth2/token", (request) => {
      // Clients in wide use paste the token into the URL as it is, so there its `+` stands for itself.
      const { refresh_token = "", ...fields } = fieldsOf(request);
      return this.#exchange({ ...fields, refresh_token: refresh_token.replaceAll(" ", "+") });
    });
    routes.session("POST /oauth2/token", (request) => this.#exchange(fieldsOf(request)));
    routes.session("POST /oauth2/revoke", (request) => {
      const { token = "" } = fieldsOf(request);
      if (!this.accepts(token) && !this.isUnspent(token)) return BAD_REQUEST;
      onRevoked();
      return new Reply(200);
    });
  }

  /** The user consents at once. */
  #authorize({ client_id, response_type, redirect_uri = "", state }: Record<string, string>): Reply {
    const target = URL.parse(redirect_uri);
    if (client_id !== APP.clientId || response_type !== "code" || !target) return htmlPage(400, "Bad Request");
    target.searchParams.set("code", this.#codes.issue({ data: redirect_uri }));
    if (state !== undefined) target.searchParams.set("state", state);
    return redirect(target.href);
  }

  #exchange({ grant_type, refresh_token = "", code = "", client_id, redirect_uri }: Record<string, string>): object {
    if (grant_type === "authorization_code") {
      const isItsApp = client_id === APP.clientId && this.#codes.data(code) === redirect_uri;
      if (!isItsApp || !this.#codes.spend(code)) return BAD_REQUEST;
      this.#kit.counters.logins++;
      return this.#grant();
    }
    const previous = this.#refresh.data(refresh_token);
    if (grant_type !== "refresh_token" || !this.#refresh.spend(refresh_token)) return BAD_REQUEST;
    this.#access.spend(previous);
    this.#kit.counters.refreshes++;
    return this.#grant();
  }

  #grant(): object {
    const origin = this.#hosts[this.#issued++ % this.#hosts.length] as string;
    const access_token = this.#access.issue({ data: new URL(origin).port });
    return {
      access_token,
      token_type: "Bearer",
      expires_in: this.#accessSeconds,
      refresh_token: this.#refresh.issue({ token: `${randomHex(8)}+${randomHex(8)}`, data: access_token }),
      api_server: this.#settings.apiServer?.(origin) ?? `${origin}/`,
    };
  }
}
