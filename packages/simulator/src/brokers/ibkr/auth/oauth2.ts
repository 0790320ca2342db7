import { authorization, DAY, formFields, HOUR, type Kit, Reply, type Router, SECOND } from "../../../kit/index.js";
import { hasMediaType, verifyRs256 } from "../../../kit/internal.js";
import type { Door } from "../context.js";
import { badRequest, UNAUTHORIZED } from "../errors.js";
import { type Session, USERNAME } from "../session.js";
import { rsaKey } from "./keys.js";

export interface OAuth2Credentials {
  readonly clientId: string;
  readonly keyId: string;
  /** PEM. */
  readonly privateKey: string;
  readonly username: string;
  readonly ip: string;
}

const ASSERTION_TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
const SCOPE = "sso-sessions.write";

export async function oauth2Door(kit: Kit, session: Session, open: Router): Promise<Door> {
  const { publicKey, pem } = await rsaKey("signing");
  const oauth2: OAuth2Credentials = {
    clientId: "simulated-client",
    keyId: "main",
    privateKey: pem,
    username: USERNAME,
    ip: "127.0.0.1",
  };
  const accessTokens = kit.tokens(HOUR);
  const sessionTokens = kit.tokens(DAY);

  /** The claims of a JWT that the client has signed and that is in date. */
  const claimsOf = (token: string | undefined): Record<string, unknown> | undefined => {
    const { header, claims } = verifyRs256(token ?? "", publicKey) ?? {};
    const now = kit.clock.now() / SECOND;
    const isInDate = Number(claims?.iat) <= now + 60 && now < Number(claims?.exp);
    return header?.kid === oauth2.keyId && claims?.iss === oauth2.clientId && isInDate ? claims : undefined;
  };

  open.session("POST /oauth2/api/v1/token", (request) => {
    const form = formFields(request);
    if (form.grant_type !== "client_credentials") throw new Reply(400, { error: "unsupported_grant_type" });
    if (form.scope !== SCOPE) throw new Reply(400, { error: "invalid_scope" });
    const claims = form.client_assertion_type === ASSERTION_TYPE ? claimsOf(form.client_assertion) : undefined;
    if (claims?.sub !== oauth2.clientId || claims.aud !== "/token") throw new Reply(401, { error: "invalid_client" });
    return { access_token: accessTokens.issue(), token_type: "Bearer", scope: SCOPE, expires_in: HOUR / SECOND };
  });

  open.session("POST /gw/api/v1/sso-sessions", (request) => {
    if (!accessTokens.isValid(authorization(request))) throw UNAUTHORIZED;
    const claims = hasMediaType(request, "application/jwt") ? claimsOf(request.body) : undefined;
    if (!claims) throw badRequest("the body must be a signed JWT");
    if (claims.credential !== oauth2.username || claims.ip !== oauth2.ip) throw UNAUTHORIZED;
    if (!session.login) sessionTokens.revokeAll();
    kit.counters.logins++;
    session.logIn();
    return { active: true, access_token: sessionTokens.issue(), token_type: "Bearer" };
  });

  return {
    options: { oauth2, baseUrl: kit.url },
    admit: (request) => {
      if (!session.login || !sessionTokens.isValid(authorization(request))) throw UNAUTHORIZED;
    },
    admitsSocket: ({ query }) => sessionTokens.isValid(query.get("bearer_token")),
    expireTokens: () => {
      accessTokens.expireAll();
      sessionTokens.expireAll();
    },
  };
}
