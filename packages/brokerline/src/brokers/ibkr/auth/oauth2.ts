import { sign } from "node:crypto";
import { requiredText } from "../../../client/options.js";
import { BrokerError } from "../../../core/errors.js";
import { DAY, SECOND } from "../../../model/time.js";
import type { IbkrFoundation } from "../api.js";
import type { OAuth2Credentials } from "./credentials.js";
import type { Credentials } from "./door.js";
import { fingerprintOf, rsaKey } from "./keys.js";
import type { TokenScheme } from "./token-door.js";

export function oauth2Scheme({ context, transport }: IbkrFoundation, given: OAuth2Credentials): TokenScheme {
  const text = (name: Exclude<keyof OAuth2Credentials, "privateKey">): string =>
    requiredText("ibkr", `oauth2.${name}`, given[name]);
  const [clientId, kid, username, ip] = [text("clientId"), text("keyId"), text("username"), text("ip")];
  const key = rsaKey("oauth2.privateKey", given.privateKey);

  function jwt(claims: object): string {
    const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");
    const signed = `${encode({ alg: "RS256", typ: "JWT", kid })}.${encode({ iss: clientId, ...claims })}`;
    const token = `${signed}.${sign("sha256", Buffer.from(signed), key).toString("base64url")}`;
    context.secrets.add(token);
    return token;
  }

  async function handshake(): Promise<Credentials> {
    const now = Math.floor(context.clock.now() / SECOND);
    const { access_token: bearer } = await transport.call("generateToken", {
      anonymous: true,
      body: {
        grant_type: "client_credentials",
        scope: "sso-sessions.write",
        client_id: clientId,
        client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        client_assertion: jwt({ sub: clientId, aud: "/token", iat: now - 10, exp: now + 60 }),
      },
    });
    context.secrets.add(bearer);
    const expiresAt = now * SECOND + DAY;
    const { access_token: token } = await transport.call("createSsoSessions", {
      anonymous: true,
      headers: { authorization: `Bearer ${bearer}` },
      // The description gives the claims; on the wire they are signed.
      body: Buffer.from(jwt({ ip, credential: username, iat: now, exp: expiresAt / SECOND })) as never,
    });
    if (!token) throw new BrokerError("invalid_reply", "IBKR's reply has no session token");
    return { token, expiresAt };
  }

  return {
    environment: "oauth2",
    user: username,
    credentials: [fingerprintOf(key, clientId, kid, ip)],
    refusedHelp:
      "Check the client id, the key and its id, the username, and that `ip` is this machine's public address.",
    handshake,
    socketQuery: ({ token = "" }) => ({ bearer_token: token }),
    apply(request, { token }) {
      request.headers.authorization = `Bearer ${token}`;
    },
  };
}
