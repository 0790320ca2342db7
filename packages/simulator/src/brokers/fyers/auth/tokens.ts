import { type Kit, MINUTE, type Request, type Tokens } from "../../../kit/index.js";
import { makeJwt, randomHex } from "../../../kit/internal.js";
import { nextExpiry, seconds } from "../time.js";
import { Refusal, USER_ID } from "../wire.js";

/** The app and its access tokens. */
export class Auth {
  readonly clientId: string;
  readonly #kit: Kit;
  readonly #tokens: Tokens;
  readonly #socketKeys: Tokens<string>;

  constructor(kit: Kit, isTradingApp: boolean) {
    this.clientId = `SIM4BRKLN7-${isTradingApp ? 200 : 100}`;
    this.#kit = kit;
    this.#tokens = kit.tokens(MINUTE);
    this.#socketKeys = kit.tokens(Infinity);
  }

  issue(): string {
    const now = this.#kit.clock.now();
    const [socketKey, end] = [randomHex(28), nextExpiry(now)];
    const times = { iat: seconds(now), nbf: seconds(now), exp: seconds(end) };
    const appType = Number(this.clientId.slice(-3));
    const token = makeJwt({ ...times, sub: "access_token", fy_id: USER_ID, appType, hsm_key: socketKey });
    this.#socketKeys.issue({ token: socketKey, data: token });
    return this.#tokens.issue({ token, lifeMs: end - now });
  }

  /** Throws unless the request has a live token. Only the symbol look-up takes one without the app's id. */
  admit({ headers, path }: Request, status = 401): string {
    const prefix = path.endsWith("/symbol-token") ? "" : `${this.clientId}:`;
    const token = headers.authorization?.startsWith(prefix) ? headers.authorization.slice(prefix.length) : "";
    const state = this.#tokens.state(token);
    if (state === "expired") throw new Refusal(-8, "The token has expired", status);
    if (state === "unknown") throw new Refusal(token ? -15 : -16, "The token is not valid", status);
    return token;
  }

  isSocketKey(key: string): boolean {
    return this.#tokens.isValid(this.#socketKeys.data(key));
  }

  logOut(request: Request): void {
    this.#tokens.spend(this.admit(request));
  }

  expire(): void {
    this.#tokens.expireAll();
  }

  revoke(): void {
    this.#tokens.revokeAll();
  }
}
