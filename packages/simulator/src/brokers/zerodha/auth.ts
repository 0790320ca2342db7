import { createHash } from "node:crypto";
import {
  authorization,
  DAY,
  formFields,
  HOUR,
  type Kit,
  MINUTE,
  type Request,
  type Router,
  redirect,
  type Tokens,
} from "../../kit/index.js";
import type { ZerodhaSettings } from "./types.js";
import { demand, type Fields, isSandbox, midnightBefore, ok, stamp, USER_ID } from "./wire.js";

export const [API_KEY, API_SECRET] = ["simkitekey0001", "simulatedkitesecret0001"];

export const PROFILE = {
  user_id: USER_ID,
  user_type: "individual",
  user_name: "Simulated User",
  broker: "ZERODHA",
  exchanges: ["NSE", "BSE", "NFO", "BFO", "CDS", "MCX"],
  products: ["CNC", "NRML", "MIS", "CO"],
  order_types: ["MARKET", "LIMIT", "SL", "SL-M"],
  avatar_url: null,
};

/** The app, its log-in page and its tokens. */
export class Auth {
  readonly redirectUri: string;
  readonly #kit: Kit;
  readonly #isPlatform: boolean;
  readonly #requests: Tokens;
  readonly #access: Tokens<boolean>;
  readonly #refresh: Tokens;

  constructor(kit: Kit, { approvedPlatform = true, redirectUri = "http://127.0.0.1:8183/" }: ZerodhaSettings) {
    this.redirectUri = redirectUri;
    this.#kit = kit;
    this.#isPlatform = approvedPlatform;
    this.#requests = kit.tokens(3 * MINUTE);
    this.#access = kit.tokens(DAY);
    this.#refresh = kit.tokens(Infinity);
  }

  /** It ends at the next 06:00 in India. */
  issue(isForSandbox = false): string {
    const now = this.#kit.clock.now();
    return this.#access.issue({
      data: isForSandbox,
      lifeMs: this.#kit.loginLife(midnightBefore(now - 6 * HOUR) + 30 * HOUR - now),
    });
  }

  /** What a client starts from. */
  seed(): { refreshToken: string } | { accessToken: string } {
    return this.#isPlatform ? { refreshToken: this.#refresh.issue() } : { accessToken: this.issue() };
  }

  demandToken(apiKey: unknown, token: string | null | undefined, inSandbox?: boolean): void {
    const isFromHere = inSandbox === undefined || this.#access.data(token ?? "") === inSandbox;
    demand(
      apiKey === API_KEY && this.#access.isValid(token) && isFromHere,
      "The key or the access token is wrong",
      "TokenException",
      403,
    );
  }

  /** `isShared`: the sandbox has this route outside its prefix. */
  admit(request: Request, isShared = false): void {
    const [apiKey, token] = authorization(request, "token")?.split(":") ?? [];
    this.demandToken(apiKey, token, isShared ? undefined : isSandbox(request));
    demand(request.headers["x-kite-version"] === "3", "The version of the API is not given");
  }

  /** The redirect has no `state`. It echoes `redirect_params`. */
  approve(query: URLSearchParams): string | undefined {
    if (query.get("api_key") !== API_KEY) return undefined;
    const address = new URL(this.redirectUri);
    const own = { action: "login", type: "login", status: "success", request_token: this.#requests.issue() };
    for (const [name, value] of [...new URLSearchParams(query.get("redirect_params") ?? ""), ...Object.entries(own)])
      address.searchParams.set(name, value);
    return address.href;
  }

  expire(): void {
    this.#access.expireAll();
  }

  revoke(): void {
    this.#access.revokeAll();
    this.#refresh.revokeAll();
  }

  addRoutes(open: Router): void {
    const { routes, counters } = this.#kit;
    // Stands for the pages on which the person logs in.
    routes.session("GET /connect/login", ({ query }) => {
      const address = this.approve(query);
      demand(address, "The key is unknown");
      return redirect(address);
    });
    open.session("POST /session/token", (request) => {
      demand(
        this.#requests.spend(signed(request, "request_token")),
        "The request token is used or too old",
        "TokenException",
        403,
      );
      counters.logins++;
      return this.#session(request, this.#isPlatform ? this.#refresh.issue() : "");
    });
    open.session("POST /session/refresh_token", (request) => {
      const token = signed(request, "refresh_token");
      demand(this.#refresh.isValid(token), "The refresh token is not valid", "TokenException", 403);
      counters.refreshes++;
      return this.#session(request, token);
    });
    open.session("DELETE /session/token", ({ query }) => {
      this.demandToken(query.get("api_key"), query.get("access_token"));
      return ok(this.#access.spend(query.get("access_token")));
    });
  }

  #session(request: Request, refresh_token: string): object {
    const tokens: Fields = {
      access_token: this.issue(isSandbox(request)),
      refresh_token,
      public_token: "simpublic",
      enctoken: "simenctoken",
    };
    return ok({ ...PROFILE, api_key: API_KEY, ...tokens, login_time: stamp(this.#kit.clock.now()) });
  }
}

/** The token in a form whose checksum is right. */
function signed(request: Request, field: string): string {
  const { api_key, checksum, [field]: token = "" } = formFields(request);
  const expected = createHash("sha256").update(`${API_KEY}${token}${API_SECRET}`).digest("hex");
  demand(api_key === API_KEY && checksum === expected, "The checksum is wrong", "TokenException", 403);
  return token;
}
