import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { raceAbort, throwIfAborted } from "../../core/abort.js";
import type { Context } from "../../core/context.js";
import { asBrokerError, BrokerError } from "../../core/errors.js";
import type { AuthorizationDefinition } from "./types.js";

const LONGEST_ADDRESS = 16_384;
const START_AGAIN = "Start the log-in again, and use the address at which that attempt ends.";

const sha256 = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Terminals wrap long lines, and people paste quotes or leave out the scheme: only the query matters. */
function queryOf(address: unknown): URLSearchParams {
  const text = typeof address === "string" || address instanceof URL ? String(address) : "";
  if (text.length > LONGEST_ADDRESS) return new URLSearchParams();
  const bare = text.replace(/\s/g, "").replace(/^["'<]|["'>]$/g, "");
  return new URLSearchParams(/\?([^#]*)/.exec(bare)?.[1]);
}

/** One visit to the broker's log-in page, with its own `state` and PKCE verifier. */
export class Attempt {
  readonly url: string;
  readonly redirectUri: string;
  readonly #context: Context;
  readonly #definition: AuthorizationDefinition;
  readonly #state = randomBytes(24).toString("hex");
  readonly #verifier: string | undefined;
  #exchange: Promise<void> | undefined;

  constructor(context: Context, definition: AuthorizationDefinition) {
    const { endpoint, clientId, redirectUri, pkce, parameters } = definition;
    if (!clientId || !redirectUri || !URL.canParse(redirectUri)) {
      const missing = clientId ? "redirectUri, the URL that is registered for the app" : "clientId";
      const { broker } = context;
      throw new BrokerError("invalid_config", `${broker}: a log-in by browser needs the option ${missing}`, { broker });
    }
    this.#context = context;
    this.#definition = definition;
    this.#verifier = pkce ? randomBytes(48).toString("base64url") : undefined;
    context.secrets.add(this.#verifier);
    const query = definition.query?.(this.#state) ?? {
      ...parameters,
      client_id: clientId,
      redirect_uri: redirectUri,
      response_type: "code",
      state: this.#state,
      code_challenge: this.#verifier && sha256(this.#verifier).toString("base64url"),
      code_challenge_method: this.#verifier && "S256",
    };
    const url = new URL(endpoint);
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
    this.url = url.href;
    this.redirectUri = redirectUri;
  }

  /** Whether `address` is the broker's answer to this attempt. */
  answers(address: unknown): boolean {
    return timingSafeEqual(sha256(queryOf(address).get("state") ?? ""), sha256(this.#state));
  }

  /** A code works once, so a second call (a reloaded page, a paste after the callback) shares the first one's result. */
  async complete(address: unknown, signal?: AbortSignal): Promise<void> {
    throwIfAborted(signal);
    const code = this.#codeIn(address);
    this.#exchange ??= this.#redeem(code);
    await raceAbort(this.#context.tokenWait.unlessOverdue(this.#exchange), signal);
  }

  #redeem(code: string): Promise<void> {
    const { broker, tokenWait, onClose } = this.#context;
    const endWait = tokenWait.begin();
    const exchange = this.#definition
      .exchange({ code, redirectUri: this.redirectUri, codeVerifier: this.#verifier })
      .finally(endWait)
      .catch((error: unknown) => {
        this.#exchange = undefined;
        throw asBrokerError(error, broker);
      });
    onClose(() => exchange.catch(() => {}));
    return exchange;
  }

  #codeIn(address: unknown): string {
    const { broker, secrets } = this.#context;
    const name = this.#definition.codeParameter ?? "code";
    const query = queryOf(address);
    const [code, refusal] = [query.get(name), query.get("error")];
    if (!code && !refusal) {
      throw new BrokerError("invalid_argument", `The address has no \`${name}\` in its query`, {
        broker,
        nextStep: "Copy the whole address at which the browser ends, even if that page fails to load.",
      });
    }
    if (!this.answers(address)) {
      const message = "The address does not carry the `state` of this log-in, so it was not used";
      throw new BrokerError("invalid_argument", message, { broker, nextStep: START_AGAIN });
    }
    if (!code) {
      const reason = (query.get("error_description") ?? refusal ?? "").replace(/\p{C}/gu, " ").slice(0, 200);
      const brokerMessage = secrets.redact(reason);
      const facts = { broker, brokerMessage, nextStep: START_AGAIN };
      throw new BrokerError("login_required", `${broker} did not grant access: ${brokerMessage}`, facts);
    }
    secrets.add(code);
    return code;
  }
}
