import { randomInt } from "node:crypto";
import {
  authorization,
  formFields,
  type Guard,
  HOUR,
  jsonFields,
  type Kit,
  Reply,
  type Request,
  SECOND,
  type Tokens,
} from "../../kit/index.js";
import { hasMediaType, percentDecode } from "../../kit/internal.js";
import type { BtTradeSettings } from "./types.js";

/** The password survives decoding only if it was encoded. */
export const USER = { username: "SIMUSER", password: "parolă 100%25 &simulată" };
const ACCESS_SECONDS = 599;
const CODE_SECONDS = 180;

const invalidGrant = (reason: string, status = 400): Reply =>
  new Reply(status, { error: "invalid_grant", error_description: reason });

/** The token endpoint of one environment. */
export class Login {
  /** Stands for the client's IP address. */
  address = 0;
  wantsRecaptcha = false;
  readonly #kit: Kit;
  readonly #isDemo: boolean;
  readonly #codes: BtTradeSettings["codes"];
  readonly #access: Tokens;
  /** Each holds the address that obtained it. */
  readonly #refresh: Tokens<number>;
  /** Each holds the code that was sent with it. */
  readonly #pending: Tokens<string>;

  constructor(kit: Kit, isDemo: boolean, codes: BtTradeSettings["codes"]) {
    this.#kit = kit;
    this.#isDemo = isDemo;
    this.#codes = codes;
    this.#access = kit.tokens(ACCESS_SECONDS * SECOND);
    this.#refresh = kit.tokens(HOUR);
    this.#pending = kit.tokens(CODE_SECONDS * SECOND);
  }

  readonly admit: Guard = (request) => {
    if (!this.#access.isValid(authorization(request))) throw new Reply(401, { message: "Acces neautorizat" });
  };

  expire(): void {
    this.#access.expireAll();
  }

  revoke(): void {
    this.#access.revokeAll();
    this.#refresh.revokeAll();
  }

  refreshToken(): string {
    const Expires = new Date(this.#kit.clock.now() + HOUR).toISOString();
    return JSON.stringify({ Token: this.#refresh.issue({ data: this.address }), Expires });
  }

  answer(request: Request): object {
    const isJson = hasMediaType(request, "application/json");
    const fields = isJson ? jsonFields(request.body) : formFields(request);
    if (fields.client_id !== "bttrade") return new Reply(400, { error: "invalid_client" });
    if (fields.grant_type === "password" && isJson) return this.#logIn(fields, request);
    if (fields.grant_type === "refresh_token" && isJson === this.#isDemo)
      return this.#renew(String(fields.refresh_token));
    return new Reply(400, { error: "unsupported_grant_type" });
  }

  #logIn({ username, password, recaptcha }: Record<string, unknown>, request: Request): object {
    if (this.wantsRecaptcha && !recaptcha) return invalidGrant("Validarea recaptcha este necesara");
    if (username !== USER.username || percentDecode(String(password)) !== USER.password) {
      return invalidGrant("Utilizator sau parola gresita");
    }
    if (this.#codes !== "none") {
      const [code, pending = ""] = [request.query.get("code"), authorization(request)];
      if (code === null) return this.#sendCode();
      if (this.#pending.data(pending) !== code || !this.#pending.spend(pending)) return invalidGrant("Cod gresit", 401);
    }
    this.#kit.counters.logins++;
    return this.#grant();
  }

  /** A new code cancels those before it. */
  #sendCode(): object {
    const drawn = String(randomInt(10, 100));
    const prefixOf = (code: string): string => (this.#codes === "like-prefix" ? code.slice(0, 2) : drawn);
    const code = this.#kit.inbox.send(5, (digits) => `Cod de autentificare simulat: ${prefixOf(digits)}-${digits}`);
    this.#pending.revokeAll();
    return {
      access_token: this.#pending.issue({ data: code }),
      prefix: prefixOf(code),
      details: "Am trimis un cod prin SMS",
      expires_in: CODE_SECONDS,
    };
  }

  #renew(token: string): object {
    if (this.#refresh.isValid(token) && this.#refresh.data(token) !== this.address) return invalidGrant("IP diferit");
    if (!this.#refresh.spend(token)) return new Reply(400, { error: "invalid_grant" });
    this.#kit.counters.refreshes++;
    return this.#grant();
  }

  #grant(): object {
    return {
      access_token: this.#access.issue(),
      refresh_token: this.refreshToken(),
      expires_in: ACCESS_SECONDS,
      expiration: new Date(this.#kit.clock.now() + ACCESS_SECONDS * SECOND).toISOString(),
    };
  }
}
