import crypto from "node:crypto";
import { describe, expect, it } from "vitest";
import { call, openSocket } from "../kit/support.js";
import { startIbkr } from "./client.js";

const hmac = (hash, key, message) => crypto.createHmac(hash, key).update(message).digest();

/** An OAuth 1.0a client on OpenSSL's Diffie-Hellman, which shares no arithmetic with the simulator. */
function oauth1Client({ sim, send }) {
  const keys = sim.options.oauth1;
  const ciphertext = Buffer.from(keys.accessTokenSecret, "base64");
  const padded = crypto.privateDecrypt(
    { key: keys.encryptionKey, padding: crypto.constants.RSA_NO_PADDING },
    ciphertext,
  );
  const secret = padded.subarray(padded.indexOf(0, 2) + 1);
  const signingKey = crypto.createPrivateKey(keys.signingKey);
  const signed = (method, path, extra, sign, signedQuery = {}) => {
    const fields = {
      oauth_consumer_key: keys.consumerKey,
      oauth_nonce: crypto.randomUUID(),
      oauth_timestamp: Math.floor(sim.clock.now() / 1000),
      oauth_token: keys.accessToken,
      ...extra,
    };
    const pairs = Object.entries({ ...fields, ...signedQuery }).map((pair) => pair.join("="));
    const base = [method, `${sim.url}/v1/api${path.split("?")[0]}`, pairs.sort().join("&")]
      .map(encodeURIComponent)
      .join("&");
    const all = { realm: "limited_poa", ...fields, oauth_signature: encodeURIComponent(sign(base).toString("base64")) };
    const header = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
    return send(method, path, undefined, { authorization: `OAuth ${header.join(", ")}` });
  };
  const handshake = async ({ withSignByte = true, prefix = secret.toString("hex") } = {}) => {
    const group = crypto.getDiffieHellman("modp14");
    const extra = { oauth_signature_method: "RSA-SHA256", diffie_hellman_challenge: group.generateKeys("hex") };
    const sign = (base) => crypto.sign("sha256", Buffer.from(prefix + base), signingKey);
    const { status, body } = await signed("POST", "/oauth/live_session_token", extra, sign);
    if (status !== 200) return { status };
    const shared = group.computeSecret(body.diffie_hellman_response.padStart(512, "0"), "hex");
    const minimal = shared.subarray(shared.findIndex((byte) => byte > 0));
    const token = hmac(
      "sha1",
      withSignByte && minimal[0] > 127 ? Buffer.concat([Buffer.of(0), minimal]) : minimal,
      secret,
    );
    return {
      token,
      isConfirmed: hmac("sha1", token, keys.consumerKey).toString("hex") === body.live_session_token_signature,
    };
  };
  const status = async (token, path, { query = {}, ...extra } = {}) => {
    const sign = (base) => hmac("sha256", token, base);
    return (await signed("GET", path, { oauth_signature_method: "HMAC-SHA256", ...extra }, sign, query)).status;
  };
  return { handshake, status };
}

describe("IBKR's OAuth 1.0a", () => {
  it("agrees on the live session token exactly when the sign byte is right", async () => {
    const client = await startIbkr({ auth: "oauth1" });
    const { handshake } = oauth1Client(client);
    for (let count = 0; count < 20; count++) expect((await handshake()).isConfirmed).toBe(true);
    const before = client.sim.handshakes.withSignByte;
    let failures = 0;
    while (failures < 3 && client.sim.handshakes.total < 200) {
      if (!(await handshake({ withSignByte: false })).isConfirmed) failures++;
    }
    expect([failures, client.sim.handshakes.withSignByte - before]).toEqual([3, 3]);
  });

  it("takes a query signed or not, and refuses a wrong key, a used nonce and an expired token", async () => {
    const client = await startIbkr({ auth: "oauth1" });
    const { handshake, status } = oauth1Client(client);
    const path = "/trsrv/stocks?symbols=AAPL,MSFT";
    expect(await handshake({ prefix: "" })).toEqual({ status: 401 });
    const { token } = await handshake();
    expect(await status(token, path, { oauth_nonce: "n" })).toBe(200);
    expect(await status(token, path, { oauth_nonce: "n" })).toBe(401);
    expect(await status(token, path, { query: { symbols: "AAPL,MSFT" } })).toBe(200);
    expect(await status(token, path, { query: { symbols: "SPY" } })).toBe(401);
    expect(await status(Buffer.alloc(20), path)).toBe(401);
    expect(await status(token, "/iserver/accounts")).toBe(400);
    client.sim.expireSession();
    expect(await status(token, path)).toBe(401);
  });
});

describe("IBKR's OAuth 2.0", () => {
  it("trades two signed JWTs for a bearer token", async () => {
    const { sim, send } = await startIbkr({ auth: "oauth2" });
    const { clientId, keyId, privateKey, username, ip } = sim.options.oauth2;
    const iat = Math.floor(sim.clock.now() / 1000) - 10;
    const jwt = (claims) => {
      const parts = [
        { alg: "RS256", kid: keyId },
        { iss: clientId, iat, exp: iat + 70, ...claims },
      ];
      const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
      return `${signed}.${crypto.sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
    };
    const askToken = (client_assertion) => {
      const client_assertion_type = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
      const form = { grant_type: "client_credentials", scope: "sso-sessions.write", client_id: clientId };
      const body = String(new URLSearchParams({ ...form, client_assertion_type, client_assertion }));
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      return call(`${sim.url}/oauth2/api/v1/token`, { method: "POST", body, headers });
    };
    const claims = { sub: clientId, aud: "/token" };
    expect((await askToken(jwt({ ...claims, exp: iat }))).status).toBe(401);
    expect((await askToken(jwt(claims).slice(0, -4))).status).toBe(401);
    const first = `Bearer ${(await askToken(jwt(claims))).body.access_token}`;
    const headers = { authorization: first, "content-type": "application/jwt" };
    const body = jwt({ ip, credential: username });
    const token = (await call(`${sim.url}/gw/api/v1/sso-sessions`, { method: "POST", body, headers })).body
      .access_token;

    expect((await send("GET", "/sso/validate", undefined, { authorization: first })).status).toBe(401);
    expect((await send("POST", "/tickle", undefined, { authorization: `Bearer ${token}` })).status).toBe(200);
    await expect(openSocket(sim, "/v1/api/ws")).rejects.toThrow("401");
    await openSocket(sim, `/v1/api/ws?bearer_token=${token}`);
    expect(sim.streams.open).toBe(1);
  });
});
