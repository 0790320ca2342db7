import { type KeyObject, randomUUID, verify } from "node:crypto";
import {
  authorization,
  jsonFields,
  type Kit,
  MINUTE,
  Reply,
  type Request,
  type Router,
  SECOND,
  type Tokens,
} from "../../kit/index.js";
import { commaList, Listeners } from "../../kit/internal.js";
import { badParameter, FORBIDDEN, INVALID_SESSION } from "./replies.js";

export const MAIN_ACCOUNT = 40_718_253;
export const SECOND_ACCOUNT = 40_718_261;
const IDLE_MS = 30 * MINUTE;
const CHALLENGE_MS = 30 * SECOND;
const OPEN_CHALLENGES = 16;

export interface AccountIds {
  readonly accno: number;
  readonly accid: number;
}

/** Log-ins, and the account ids that hold within each. */
export class Sessions {
  readonly apiKey = randomUUID();
  readonly publicKeys: KeyObject[] = [];
  /** Fires when sessions have been ended before their time. */
  readonly ended = new Listeners<void>();
  readonly #kit: Kit;
  /** Each session key carries the account numbers in the order of their `accid`. */
  readonly #keys: Tokens<readonly number[]>;
  readonly #challenges: Tokens;
  #recentChallenges: string[] = [];

  constructor(kit: Kit) {
    this.#kit = kit;
    this.#keys = kit.tokens(IDLE_MS);
    this.#challenges = kit.tokens(CHALLENGE_MS);
  }

  addRoutes(open: Router, feeds: object): void {
    open.session("POST /login/start", ({ body }) => {
      if (typeof jsonFields(body).api_key !== "string") throw badParameter("api_key");
      const challenge = this.#challenges.issue({ token: randomUUID() });
      this.#recentChallenges = [challenge, ...this.#recentChallenges].slice(0, OPEN_CHALLENGES);
      return { challenge };
    });
    open.session("POST /login/verify", ({ body }) => {
      this.#verify(jsonFields(body));
      const data = this.#kit.counters.logins++ % 2 ? [SECOND_ACCOUNT, MAIN_ACCOUNT] : [MAIN_ACCOUNT, SECOND_ACCOUNT];
      return { session_key: this.#keys.issue({ token: randomUUID(), data }), expires_in: IDLE_MS / SECOND, ...feeds };
    });
    open.session("PUT /login", (request) => ({ logged_in: this.isLive(this.admit(request)) }));
    open.session("DELETE /login", (request) => {
      this.#keys.spend(this.admit(request));
      this.ended.emit();
      return { logged_in: false };
    });
  }

  /** Returns the request's session key, and restarts its idle time. */
  admit(request: Request): string {
    const [key = "", again] = Buffer.from(authorization(request, "Basic") ?? "", "base64")
      .toString()
      .split(":");
    if (key !== again || !this.#keys.touch(key)) throw INVALID_SESSION;
    return key;
  }

  isLive(key: string): boolean {
    return this.#keys.isValid(key);
  }

  idsOf(key: string, accno: number): AccountIds {
    return { accno, accid: (this.#keys.data(key)?.indexOf(accno) ?? 0) + 1 };
  }

  /** The accounts that the request's path names. */
  named(request: Request): AccountIds[] {
    const numbers = this.#keys.data(this.admit(request)) ?? [];
    return commaList(request.params.accid).map((accid) => {
      const accno = numbers[Number(accid) - 1];
      if (accno === undefined) throw FORBIDDEN;
      return { accno, accid: Number(accid) };
    });
  }

  /** The account of a route that takes only one. */
  only(request: Request): AccountIds {
    const [account, ...others] = this.named(request);
    if (!account || others.length > 0) throw badParameter("accid");
    return account;
  }

  endAll(): void {
    this.#keys.revokeAll();
    this.ended.emit();
  }

  #verify({ api_key: apiKey, service, signature }: Record<string, unknown>): void {
    if (service !== "NEXTAPI") throw badParameter("service");
    if (typeof signature !== "string" || !/^[A-Za-z\d+/]+={0,2}$/.test(signature)) throw badParameter("signature");
    const isSigned = (challenge: string): boolean =>
      this.#challenges.isValid(challenge) &&
      this.publicKeys.some((key) => verify(null, Buffer.from(challenge), key, Buffer.from(signature, "base64")));
    if (apiKey === this.apiKey && this.#challenges.spend(this.#recentChallenges.find(isSigned))) return;
    throw new Reply(401, { code: "NEXT_LOGIN_INVALID_LOGIN_PARAMETER", message: "The log-in was refused" });
  }
}
