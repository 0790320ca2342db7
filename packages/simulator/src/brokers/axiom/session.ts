import {
  cookie,
  DAY,
  type Guard,
  jsonFields,
  type Kit,
  MINUTE,
  Reply,
  type Request,
  SECOND,
  type Tokens,
} from "../../kit/index.js";
import { makeJwt, randomHex } from "../../kit/internal.js";
import type { Mail } from "../../mail/mailbox.js";
import { failure } from "./listings.js";
import type { AxiomSettings, TokenPair } from "./types.js";

export const EMAIL = "trader@mail.example";
const USER_ID = "simulated-user";
const LIFE_MS = { access: 15 * MINUTE, refresh: 30 * DAY, login: 10 * MINUTE };

function withCookies(body: unknown, cookies: Readonly<Record<string, string | undefined>>): Reply {
  const lines = Object.entries(cookies).flatMap(([name, value]) => (value ? `${name}=${value}; Path=/; HttpOnly` : []));
  return new Reply(200, body, { "set-cookie": lines });
}

const subjectFor = (code: string): string => `Your Axiom security code is ${code}`;

function mailWith(code: string): Mail {
  return {
    from: "Axiom <codes@axiom.trade>",
    subject: subjectFor(code),
    text: `Your security code is: ${code}`,
    html: `<p style="color:#202124">Enter this to log in:</p><strong>${code}</strong>`,
  };
}

/** The two steps of the log-in, and the cookies that they lead to. */
export class Session {
  readonly clientSecret = randomHex(24);
  demandsHumanCheck: boolean;
  readonly #kit: Kit;
  readonly #settings: AxiomSettings;
  readonly #passwordHash: string;
  readonly #tokens: Record<keyof typeof LIFE_MS, Tokens<string>>;

  constructor(kit: Kit, settings: AxiomSettings, passwordHash: string) {
    this.#kit = kit;
    this.#settings = settings;
    this.#passwordHash = passwordHash;
    this.demandsHumanCheck = settings.humanCheck === true;
    const { access, refresh, login } = LIFE_MS;
    this.#tokens = { access: kit.tokens(access), refresh: kit.tokens(refresh), login: kit.tokens(login) };
    kit.routes.session("POST /login-password-v2", (request) => this.#sendCode(request));
    kit.routes.session("POST /login-otp", (request) => this.#takeCode(request));
    kit.routes.session("POST /refresh-access-token", (request) => this.#refresh(request));
  }

  /** Only the cookie counts: a bearer header does not work. */
  readonly admit: Guard = (request) => {
    if (!this.#tokens.access.isValid(cookie(request, "auth-access-token"))) throw failure(401, "Not logged in");
  };

  open(): TokenPair {
    this.#kit.counters.logins++;
    return { accessToken: this.#issue("access"), refreshToken: this.#issue("refresh") };
  }

  expire(): void {
    this.#tokens.access.expireAll();
  }

  revoke(): void {
    for (const tokens of Object.values(this.#tokens)) tokens.revokeAll();
  }

  #issue(kind: keyof typeof LIFE_MS, data = ""): string {
    const exp = Math.floor((this.#kit.clock.now() + LIFE_MS[kind]) / SECOND);
    return this.#tokens[kind].issue({ token: makeJwt({ authenticatedUserId: USER_ID, exp }), data });
  }

  #checkPassword({ body }: Request): void {
    const { email, b64Password } = jsonFields(body);
    if (email !== EMAIL || b64Password !== this.#passwordHash) throw failure(500, "Invalid email or password");
  }

  async #sendCode(request: Request): Promise<unknown> {
    if (this.demandsHumanCheck) throw failure(400, "Turnstile token is required");
    this.#checkPassword(request);
    const code = this.#kit.inbox.send(6, subjectFor);
    await this.#settings.deliver?.(mailWith(code));
    const otpJwtToken = this.#issue("login", code);
    if (this.#settings.loginTokenIn !== "cookie") return { otpJwtToken };
    return withCookies({}, { "auth-otp-login-token": otpJwtToken });
  }

  #takeCode(request: Request): Reply {
    this.#checkPassword(request);
    const { login } = this.#tokens;
    const token = cookie(request, "auth-otp-login-token") ?? "";
    if (!login.isValid(token)) throw failure(401, "No log-in is under way");
    if (login.data(token) !== jsonFields(request.body).code) throw failure(400, "Wrong code");
    login.spend(token);
    const { accessToken, refreshToken } = this.open();
    return withCookies(
      { orgId: "simulated-org", userId: USER_ID, clientSecret: this.clientSecret },
      { "auth-access-token": accessToken, "auth-refresh-token": refreshToken },
    );
  }

  #refresh(request: Request): Reply {
    const { refresh } = this.#tokens;
    const { rotate } = this.#settings;
    const token = cookie(request, "auth-refresh-token");
    if (!(rotate ? refresh.spend(token) : refresh.isValid(token))) throw failure(401, "The session has ended");
    this.#kit.counters.refreshes++;
    const rotated = rotate ? this.#issue("refresh") : undefined;
    return withCookies(undefined, { "auth-access-token": this.#issue("access"), "auth-refresh-token": rotated });
  }
}
