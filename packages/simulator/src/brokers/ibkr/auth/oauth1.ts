import { constants, createHmac, publicEncrypt, randomBytes, verify } from "node:crypto";
import { DAY, type Kit, type Reply, type Request, type Router } from "../../../kit/index.js";
import { randomHex } from "../../../kit/internal.js";
import type { Door } from "../context.js";
import { failure } from "../errors.js";
import type { Session } from "../session.js";
import { DH_PRIME, exchangeKeys } from "./key-exchange.js";
import { rsaKey } from "./keys.js";
import { type OAuthFields, oauthFields, signatureBases } from "./signature-base.js";

export interface OAuth1Credentials {
  readonly consumerKey: string;
  readonly accessToken: string;
  /** Base64 of the secret, encrypted to `encryptionKey`. */
  readonly accessTokenSecret: string;
  /** PEM. */
  readonly signingKey: string;
  /** PEM. */
  readonly encryptionKey: string;
  /** Hex. */
  readonly dhPrime: string;
}

/** Live session tokens made so far, and how many of them had a key that needed a leading zero byte. */
export interface Handshakes {
  total: number;
  withSignByte: number;
}

const CONSUMER_KEY = "SIMULATED";
const REALM = "limited_poa";
/** Several processes may each hold a live session token. */
const MOST_LIVE_TOKENS = 16;

const refusal = (reason: string): Reply => failure(401, `id: 1, error: ${reason}`);

export async function oauth1Door(kit: Kit, session: Session, open: Router, handshakes: Handshakes): Promise<Door> {
  const [signing, encryption] = await Promise.all([rsaKey("signing"), rsaKey("encryption")]);
  const secret = randomBytes(32);
  const ciphertext = publicEncrypt({ key: encryption.publicKey, padding: constants.RSA_PKCS1_PADDING }, secret);
  const oauth1: OAuth1Credentials = {
    consumerKey: CONSUMER_KEY,
    accessToken: randomHex(10),
    accessTokenSecret: ciphertext.toString("base64"),
    signingKey: signing.pem,
    encryptionKey: encryption.pem,
    dhPrime: DH_PRIME,
  };
  const nonces = kit.tokens(DAY);
  let liveTokens: { readonly key: Buffer; readonly endsAt: number }[] = [];

  const checkedFields = (request: Request, signatureMethod: string): OAuthFields => {
    const fields = oauthFields(request);
    if (fields.oauth_consumer_key !== CONSUMER_KEY || fields.realm !== REALM) throw refusal("invalid consumer");
    if (fields.oauth_token !== oauth1.accessToken) throw refusal("invalid token");
    if (fields.oauth_signature_method !== signatureMethod) throw refusal("invalid signature method");
    if (!/^\d{1,10}$/.test(fields.oauth_timestamp ?? "")) throw refusal("invalid timestamp");
    if (!fields.oauth_nonce || nonces.state(fields.oauth_nonce) !== "unknown") throw refusal("invalid nonce");
    nonces.issue({ token: fields.oauth_nonce });
    return fields;
  };

  open.session("POST /v1/api/oauth/live_session_token", (request) => {
    const fields = checkedFields(request, "RSA-SHA256");
    const signature = Buffer.from(fields.oauth_signature ?? "", "base64");
    const isSigned = (base: string): boolean =>
      verify("sha256", Buffer.from(secret.toString("hex") + base), signing.publicKey, signature);
    if (!signatureBases(request, fields).some(isSigned)) throw refusal("invalid signature");
    const challenge = fields.diffie_hellman_challenge ?? "";
    if (!/^[0-9a-f]{1,512}$/.test(challenge)) throw refusal("invalid challenge");

    const { response, liveSessionToken: key, hasSignByte } = exchangeKeys(challenge, secret);
    const endsAt = request.time + DAY;
    liveTokens = [{ key, endsAt }, ...(session.login ? liveTokens : [])].slice(0, MOST_LIVE_TOKENS);
    handshakes.total++;
    handshakes.withSignByte += Number(hasSignByte);
    kit.counters.logins++;
    session.logIn();
    return {
      diffie_hellman_response: response,
      live_session_token_signature: createHmac("sha1", key).update(CONSUMER_KEY).digest("hex"),
      live_session_token_expiration: endsAt,
    };
  });

  return {
    options: { oauth1, baseUrl: kit.url },
    admit: (request) => {
      const fields = checkedFields(request, "HMAC-SHA256");
      const bases = signatureBases(request, fields);
      const isSignedWith = (key: Buffer): boolean =>
        bases.some((base) => createHmac("sha256", key).update(base).digest("base64") === fields.oauth_signature);
      const isValid = liveTokens.some(({ key, endsAt }) => request.time < endsAt && isSignedWith(key));
      if (!isValid || !session.login) throw refusal("invalid signature");
    },
    admitsSocket: ({ query }) => query.get("oauth_token") === oauth1.accessToken,
    expireTokens: () => {
      liveTokens = [];
    },
  };
}
