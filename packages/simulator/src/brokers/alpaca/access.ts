import {
  authorization,
  formFields,
  htmlPage,
  type Kit,
  MINUTE,
  Reply,
  type Request,
  type Router,
  redirect,
  type Tokens,
} from "../../kit/index.js";
import { randomHex } from "../../kit/internal.js";
import { refusal } from "./wire.js";

const EVERY_SCOPE = ["trading", "data", "account:write"];

const newKeys = (): { keyId: string; secretKey: string } => ({
  keyId: `SIM${randomHex(8).toUpperCase()}`,
  secretKey: randomHex(20),
});

/** The account's keys, and one OAuth app. */
export class Access {
  keys = newKeys();
  readonly app = { clientId: randomHex(), clientSecret: randomHex(20), redirectUri: "http://127.0.0.1:8182/callback" };
  /** The data of a token and of a code is its scopes. */
  readonly tokens: Tokens<string[]>;
  readonly #codes: Tokens<string[]>;
  readonly #kit: Kit;
  readonly #env: string;

  constructor(kit: Kit, isPaper: boolean) {
    this.#kit = kit;
    this.#env = isPaper ? "paper" : "live";
    this.tokens = kit.tokens(Number.POSITIVE_INFINITY);
    this.#codes = kit.tokens(10 * MINUTE);
  }

  regenerateKeys(): { keyId: string; secretKey: string } {
    this.keys = newKeys();
    return this.keys;
  }

  /** What these credentials may do, if they are good. The key `oauth` marks a token. */
  scopesOf(key: unknown, secret: unknown): string[] | undefined {
    if (key === "oauth") return this.tokens.isValid(String(secret)) ? this.tokens.data(String(secret)) : undefined;
    return key === this.keys.keyId && secret === this.keys.secretKey ? EVERY_SCOPE : undefined;
  }

  scopesIn(request: Request): string[] | undefined {
    const [token, { headers }] = [authorization(request), request];
    return token
      ? this.scopesOf("oauth", token)
      : this.scopesOf(headers["apca-api-key-id"], headers["apca-api-secret-key"]);
  }

  require(request: Request, scope: string | undefined): void {
    const scopes = this.scopesIn(request);
    if (!scopes) throw new Reply(401, { message: "unauthorized." });
    if (scope && !scopes.includes(scope)) throw new Reply(403, { message: "forbidden." });
  }

  /** Where the browser is sent once the person has agreed, unless the request is not the app's. */
  approve(query: URLSearchParams): string | undefined {
    const { clientId, redirectUri } = this.app;
    const isApp = query.get("client_id") === clientId && query.get("redirect_uri") === redirectUri;
    if (!isApp || query.get("response_type") !== "code" || (query.get("env") ?? this.#env) !== this.#env)
      return undefined;
    const [code, state] = [this.#codes.issue({ data: query.get("scope")?.split(" ") ?? [] }), query.get("state")];
    return `${redirectUri}?${new URLSearchParams({ code, ...(state !== null && { state }) })}`;
  }

  addRoutes(router: Router): void {
    router.session("GET /oauth/authorize", ({ query }) => {
      const address = this.approve(query);
      return address ? redirect(address) : htmlPage(400, "The app, its callback or the account is not known");
    });
    router.session("POST /oauth/token", (request) => {
      const { grant_type, code = "", client_id, client_secret, redirect_uri } = formFields(request);
      const { clientId, clientSecret, redirectUri } = this.app;
      if (client_id !== clientId || client_secret !== clientSecret) throw refusal(401, "invalid client");
      const data = this.#codes.data(code) ?? [];
      if (grant_type !== "authorization_code" || redirect_uri !== redirectUri || !this.#codes.spend(code))
        throw refusal(400, "invalid grant");
      this.#kit.counters.logins++;
      return { access_token: this.tokens.issue({ data }), token_type: "bearer", scope: data.join(" ") };
    });
  }
}
