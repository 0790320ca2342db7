import { createHmac, randomBytes, sign } from "node:crypto";
import { requiredText } from "../../../client/options.js";
import { BrokerError } from "../../../core/errors.js";
import type { IbkrFoundation } from "../api.js";
import type { OAuth1Credentials } from "./credentials.js";
import type { Credentials } from "./door.js";
import { decryptSecret, dhPrime, fingerprintOf, rsaKey } from "./keys.js";
import { authorization, power, signedBytes } from "./oauth1-signature.js";
import type { TokenScheme } from "./token-door.js";

const GENERATOR = 2n;

export function oauth1Scheme(
  { context, transport }: IbkrFoundation,
  origin: string,
  given: OAuth1Credentials,
): TokenScheme {
  const consumerKey = requiredText("ibkr", "oauth1.consumerKey", given.consumerKey).trim();
  const accessToken = requiredText("ibkr", "oauth1.accessToken", given.accessToken).trim();
  const ciphertext = requiredText("ibkr", "oauth1.accessTokenSecret", given.accessTokenSecret);
  const signingKey = rsaKey("oauth1.signingKey", given.signingKey);
  const secret = decryptSecret(rsaKey("oauth1.encryptionKey", given.encryptionKey), ciphertext);
  const prime = dhPrime("oauth1.dhPrime", given.dhPrime);
  const realm = given.realm ?? (consumerKey === "TESTCONS" ? "test_realm" : "limited_poa");
  context.secrets.keep(secret.toString("hex"));
  let timestamp = 0;

  function parameters(method: string): Record<string, string> {
    // IBKR refuses a timestamp that is earlier than the one before.
    timestamp = Math.max(timestamp, Math.floor(context.clock.now() / 1000));
    return {
      oauth_consumer_key: consumerKey,
      oauth_signature_method: method,
      oauth_timestamp: String(timestamp),
      oauth_token: accessToken,
    };
  }

  async function handshake(): Promise<Credentials> {
    const exponent = BigInt(`0x${randomBytes(32).toString("hex")}`);
    const header = authorization({
      method: "POST",
      url: `${origin}/v1/api/oauth/live_session_token`,
      query: "",
      realm,
      parameters: {
        ...parameters("RSA-SHA256"),
        diffie_hellman_challenge: power(GENERATOR, exponent, prime).toString(16),
      },
      sign: (base) => sign("sha256", Buffer.from(secret.toString("hex") + base), signingKey),
    });
    const reply = await transport.call("reqLiveSessionToken", { anonymous: true, headers: { authorization: header } });
    const theirs = reply.diffie_hellman_response ?? "";
    if (!/^[\da-f]{1,4096}$/i.test(theirs))
      throw new BrokerError("invalid_reply", "IBKR's reply has no Diffie-Hellman value");
    const token = createHmac("sha1", signedBytes(power(BigInt(`0x${theirs}`), exponent, prime)))
      .update(secret)
      .digest();
    if (createHmac("sha1", token).update(consumerKey).digest("hex") !== reply.live_session_token_signature) {
      throw new BrokerError("invalid_credentials", "The live session token does not match IBKR's signature of it", {
        broker: "ibkr",
        nextStep: "Check that oauth1.dhPrime and oauth1.encryptionKey are the ones registered with IBKR.",
      });
    }
    return { token: token.toString("base64"), expiresAt: Number(reply.live_session_token_expiration) || undefined };
  }

  return {
    environment: "oauth1",
    user: consumerKey,
    credentials: [accessToken, ciphertext, prime.toString(16), fingerprintOf(signingKey, realm)],
    refusedHelp:
      "Check the consumer key, the access token and the signing key. A new key works only from the next day.",
    handshake,
    socketQuery: () => ({ oauth_token: accessToken }),
    apply(request, { token = "" }) {
      request.headers.authorization = authorization({
        method: request.operation.method,
        url: request.baseUrl + request.path,
        query: request.query,
        realm,
        parameters: parameters("HMAC-SHA256"),
        sign: (base) => createHmac("sha256", Buffer.from(token, "base64")).update(base).digest(),
      });
    },
  };
}
