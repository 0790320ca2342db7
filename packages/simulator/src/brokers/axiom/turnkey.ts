import { createPublicKey, verify } from "node:crypto";
import { type Guard, jsonFields, type Kit, Reply, type Request } from "../../kit/index.js";

const USER = {
  organizationId: "simulated-org",
  organizationName: "Simulated",
  userId: "simulated-user",
  username: "trader",
};
/** What stands before a compressed P-256 point in a public key's DER. */
const KEY_PREFIX = "3039301306072a8648ce3d020106082a8648ce3d030107032200";

export interface TurnkeyControls {
  readonly organizationId: string;
  /** Lets a key, as a compressed point in hexadecimal, act for the user. */
  addKey(publicKey: string): void;
}

function isStamped({ headers, body }: Request, keys: ReadonlySet<string>): boolean {
  const stamp = String(headers["x-stamp"]);
  const { publicKey, scheme, signature } = jsonFields(Buffer.from(stamp, "base64url").toString());
  if (!/^[\w-]+$/.test(stamp) || scheme !== "SIGNATURE_SCHEME_TK_API_P256" || !keys.has(String(publicKey)))
    return false;
  const key = createPublicKey({ key: Buffer.from(KEY_PREFIX + publicKey, "hex"), format: "der", type: "spki" });
  return verify("sha256", Buffer.from(body), key, Buffer.from(String(signature), "hex"));
}

export function addTurnkey({ routes }: Kit): TurnkeyControls {
  const keys = new Set<string>();
  const admit: Guard = (request) => {
    if (isStamped(request, keys) && jsonFields(request.body).organizationId === USER.organizationId) return;
    throw new Reply(401, { message: "The stamp is not that of a key of this organization" });
  };
  const queries = routes.under("/public/v1/query", admit);
  queries.read("POST /whoami", () => USER);
  queries.read("POST /get_api_keys", () => ({
    apiKeys: [...keys].map((publicKey, index) => ({
      apiKeyId: `key-${index + 1}`,
      apiKeyName: `Key ${index + 1}`,
      credential: { publicKey, type: "CREDENTIAL_TYPE_API_KEY_P256" },
      createdAt: { seconds: "1767614400", nanos: "0" },
      expirationSeconds: null,
    })),
  }));
  return { organizationId: USER.organizationId, addKey: (publicKey) => void keys.add(publicKey) };
}
