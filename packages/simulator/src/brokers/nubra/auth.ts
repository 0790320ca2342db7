import {
  authorization,
  DAY,
  HOUR,
  jsonFields,
  type Kit,
  MINUTE,
  Reply,
  type Request,
  type Router,
  type Tokens,
} from "../../kit/index.js";
import { Listeners, makeJwt, makeTotpSecret, totpAt } from "../../kit/internal.js";
import type { NubraSettings } from "./types.js";
import { failure } from "./wire.js";

export const PHONE = "9000012345";
export const MPIN = "7391";
const SESSION_MS = 7 * HOUR;
export const EMAIL = "trader@example.com";
const PERSON = { phone: PHONE, email: EMAIL };

function deviceOf({ headers }: Request): string {
  const device = headers["x-device-id"];
  if (!device) throw failure(400, "The device id is missing");
  return device;
}

function bodyWithPhone(request: Request): Record<string, unknown> {
  const body = jsonFields(request.body);
  if (body.phone !== PHONE) throw failure(400, "No user has this phone number");
  return body;
}

function demandPin(pin: unknown): void {
  if (pin !== MPIN) throw failure(400, "Incorrect PIN");
}

/** Log-ins, and the three kinds of token that they go through. */
export class Auth {
  totpSecret: string | undefined;
  /** Tells the sockets that their sessions are over. */
  readonly ended = new Listeners<void>();
  readonly #kit: Kit;
  readonly #settings: NubraSettings;
  readonly #temporary: Tokens<{ code?: string }>;
  readonly #grants: Tokens<{ device: string; uses: number }>;
  readonly #sessions: Tokens<string>;
  #offeredSecret: string | undefined;

  constructor(kit: Kit, settings: NubraSettings) {
    this.#kit = kit;
    this.#settings = settings;
    this.#temporary = kit.tokens(5 * MINUTE);
    this.#grants = kit.tokens(DAY);
    this.#sessions = kit.tokens(SESSION_MS);
    if (settings.login === "totp") this.totpSecret = makeTotpSecret();
  }

  isLive(token: string | null | undefined): boolean {
    return this.#sessions.isValid(token);
  }

  hasSession(request: Request): boolean {
    const token = authorization(request) ?? "";
    return this.isLive(token) && this.#sessions.data(token) === request.headers["x-device-id"];
  }

  expire(): void {
    this.#sessions.revokeAll();
    this.ended.emit();
  }

  revoke(): void {
    this.#grants.revokeAll();
    this.expire();
  }

  addRoutes(open: Router, api: Router): void {
    open.session("POST /sendphoneotp", (request) => this.#sendCode(request));
    open.session("POST /verifyphoneotp", (request) => this.#verifyCode(request));
    open.session("POST /totp/login", (request) => this.#verifyTotp(request));
    open.session("POST /verifypin", (request) => this.#verifyPin(request));
    open.session("POST /logout", (request) => {
      if (!this.#grants.isValid(authorization(request))) throw failure(440, "Session expired");
      this.revoke();
      return { message: "Logged out" };
    });
    api.write("GET /totp/generate-secret", () => {
      this.#offeredSecret = makeTotpSecret();
      return { data: { secret_key: this.#offeredSecret, qr_image: "data:image/png;base64," }, message: "Confirm it" };
    });
    api.write("POST /totp/enable", ({ body, time }) => {
      const { mpin, totp } = jsonFields(body);
      demandPin(mpin);
      if (!this.#offeredSecret || totp !== totpAt(this.#offeredSecret, time)) throw failure(400, "Incorrect TOTP");
      this.totpSecret = this.#offeredSecret;
      return { message: "TOTP is on" };
    });
    api.write("POST /totp/disable", ({ body }) => {
      demandPin(jsonFields(body).mpin);
      this.totpSecret = undefined;
      return { message: "TOTP is off" };
    });
  }

  #sendCode(request: Request): object {
    const skipsTotp = bodyWithPhone(request).skip_totp === true;
    const earlier = request.headers["x-temp-token"] ?? "";
    if (skipsTotp && !this.#temporary.isValid(earlier)) throw failure(401, "Unauthorized");
    const asksForTotp = this.totpSecret !== undefined && !skipsTotp;
    // Asking again when the SMS has gone gives a token that no code fits.
    const sends = !asksForTotp && !(skipsTotp && this.#temporary.data(earlier)?.code);
    this.#temporary.revokeAll();
    const write = (code: string): string => `${code} is your Nubra log-in code. Do not share it.`;
    const temp_token = this.#temporary.issue({ data: sends ? { code: this.#kit.inbox.send(6, write) } : {} });
    const next = asksForTotp ? "VERIFY_TOTP" : "VERIFY_MOBILE";
    return { temp_token, next, flow: "LOGIN", message: "Go on", expiry: 30, attempts_left: 4, ...PERSON };
  }

  #verifyCode(request: Request): object {
    const token = request.headers["x-temp-token"] ?? "";
    const code = this.#temporary.isValid(token) && this.#temporary.data(token)?.code;
    if (!code) throw failure(401, "Unauthorized");
    if (bodyWithPhone(request).otp !== code) throw failure(400, "Incorrect OTP");
    this.#temporary.spend(token);
    return this.#grant(request);
  }

  #verifyTotp(request: Request): object {
    const { email } = jsonFields(request.body);
    if (email !== undefined && email !== EMAIL) throw failure(400, "No user has this e-mail address");
    const { totp } = email === undefined ? bodyWithPhone(request) : jsonFields(request.body);
    if (!this.totpSecret) throw failure(400, "TOTP is not enabled");
    const code = totpAt(this.totpSecret, request.time);
    const wantsText = code.startsWith("0") && this.#settings.leadingZero === "string";
    if (totp !== (wantsText ? code : Number(code))) throw failure(400, "Incorrect TOTP");
    return this.#grant(request);
  }

  #grant(request: Request): object {
    const data = { device: deviceOf(request), uses: 0 };
    this.revoke();
    const auth_token = this.#grants.issue({ token: crypto.randomUUID(), data });
    return new Reply(201, { auth_token, flow: "LOGIN", message: "Code accepted", next: "ENTER_MPIN" });
  }

  #verifyPin(request: Request): object {
    const token = authorization(request) ?? "";
    const grant = this.#grants.isValid(token) && !request.headers["x-temp-token"] && this.#grants.data(token);
    if (!grant || grant.device !== deviceOf(request)) throw failure(440, "Session expired");
    demandPin(jsonFields(request.body).pin);
    this.#kit.counters[grant.uses++ === 0 ? "logins" : "refreshes"]++;
    const exp = Math.floor((request.time + SESSION_MS) / 1000);
    const jwt = makeJwt({ exp, deviceId: grant.device, sessionId: crypto.randomUUID(), userId: 42, sub: "42" });
    const session_token = this.#sessions.issue({ token: jwt, data: grant.device });
    return { session_token, next: "DASHBOARD", userId: 42, message: "Welcome", ...PERSON };
  }
}
