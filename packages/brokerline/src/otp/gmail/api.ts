import { BrokerError, isBrokerError } from "../../core/errors.js";
import { type Token, tokenFrom, unavailable } from "../failure.js";
import { jsonObject, readReply, type WebService } from "../web-service.js";

/** An OAuth client of your own, and a refresh token with the `gmail.readonly` scope. */
export interface GmailOAuth {
  readonly clientId: string;
  readonly clientSecret: string;
  readonly refreshToken: string;
}

export interface GmailAccess {
  readonly baseUrl: string;
  readonly tokenUrl: string;
  readonly credentials: Token | GmailOAuth;
}

const LONGEST_REPLY = 8 * 2 ** 20;

/** Reads from one Gmail mailbox, renewing the access token when it is refused. */
export class GmailApi {
  readonly #service: WebService;
  readonly #access: GmailAccess;
  #token: string | undefined;

  constructor(service: WebService, access: GmailAccess) {
    this.#service = service;
    this.#access = access;
  }

  async get<T>(path: string, query: Record<string, string> = {}): Promise<T> {
    const url = `${this.#access.baseUrl}/gmail/v1/users/me/${path}?${new URLSearchParams(query)}`;
    const isFresh = this.#token === undefined;
    this.#token ??= await this.#newToken();
    try {
      return (await this.#json(this.#service, url, { headers: { authorization: `Bearer ${this.#token}` } })) as T;
    } catch (error) {
      if (isFresh || !isBrokerError(error) || error.status !== 401) throw error;
      this.#token = undefined;
      return this.get(path, query);
    }
  }

  async #newToken(): Promise<string> {
    const { credentials, tokenUrl } = this.#access;
    const { secrets } = this.#service;
    if (typeof credentials !== "object") return tokenFrom(credentials, secrets);
    secrets.keep(credentials.clientSecret, credentials.refreshToken);
    const body = new URLSearchParams({
      grant_type: "refresh_token",
      client_id: credentials.clientId,
      client_secret: credentials.clientSecret,
      refresh_token: credentials.refreshToken,
    });
    const service = { ...this.#service, name: "Google's token endpoint" };
    const { access_token: token } = await this.#json(service, tokenUrl, { method: "POST", body });
    if (typeof token !== "string") throw unavailable(`${service.name} gave no access token`, true);
    return tokenFrom(token, secrets);
  }

  async #json(service: WebService, url: string, init: RequestInit): Promise<Record<string, unknown>> {
    let text = "";
    await readReply(service, url, init, (more) => {
      text += more;
      if (text.length > LONGEST_REPLY) throw new BrokerError("reply_too_large", `${service.name} sent over 8 MiB`);
    });
    const reply = jsonObject(text);
    if (!reply) throw unavailable(`${service.name} did not answer in JSON`, true);
    return reply;
  }
}
