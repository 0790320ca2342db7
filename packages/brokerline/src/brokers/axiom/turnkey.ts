import { createECDH, createPrivateKey, type KeyObject, sign } from "node:crypto";
import { operations } from "@brokerline/axiom-api/operations";
import { checkText } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import { prepare } from "../../http/request.js";
import type { CallOptions } from "../../model/options.js";
import { stretch } from "./auth/password.js";
import { type Parts, rowsOf, type Schemas, unreadable } from "./parts.js";

/** It can sign for the wallets, and so move all their funds. Its private half cannot be read from it. */
export interface TurnkeyKey {
  /** The compressed P-256 point, in hexadecimal. */
  readonly publicKey: string;
  /** The `X-Stamp` header for a request whose body is exactly this. */
  stamp(body: string | Uint8Array): string;
}

export interface TurnkeyLogin {
  readonly key: TurnkeyKey;
  /** The `orgId` of Axiom's log-in. */
  readonly organizationId: string;
}

export interface TurnkeyReads {
  whoami(login: TurnkeyLogin, options?: CallOptions): Promise<Schemas["TurnkeyUser"]>;
  /** The keys that can act for the user. Without `userId`, that is the user whose key it is. */
  apiKeys(
    login: TurnkeyLogin & { readonly userId?: string | undefined },
    options?: CallOptions,
  ): Promise<Schemas["TurnkeyApiKey"][]>;
}

function keyPairOf(scalar: Buffer): { publicKey: string; privateKey: KeyObject } {
  const curve = createECDH("prime256v1");
  try {
    curve.setPrivateKey(scalar);
  } catch {
    throw new BrokerError("invalid_argument", "This password and client secret give no P-256 key", { broker: "axiom" });
  }
  const point = curve.getPublicKey();
  const [x, y] = [point.toString("base64url", 1, 33), point.toString("base64url", 33)];
  const key = { kty: "EC", crv: "P-256", x, y, d: scalar.toString("base64url") };
  return { publicKey: curve.getPublicKey("hex", "compressed"), privateKey: createPrivateKey({ key, format: "jwk" }) };
}

/** Derives the key from the plain password and the `clientSecret` of Axiom's log-in, which is base64. */
export async function axiomTurnkeyKey(password: string, clientSecret: string): Promise<TurnkeyKey> {
  if (typeof clientSecret !== "string" || !/^[\w+/-]{2,}={0,2}$/.test(clientSecret)) {
    throw new BrokerError("invalid_argument", "The client secret must be base64", { broker: "axiom" });
  }
  const { publicKey, privateKey } = keyPairOf(await stretch(password, Buffer.from(clientSecret, "base64")));
  return {
    publicKey,
    stamp(body) {
      const signature = sign("sha256", Buffer.from(body), privateKey).toString("hex");
      const stamp = { publicKey, scheme: "SIGNATURE_SCHEME_TK_API_P256", signature };
      return Buffer.from(JSON.stringify(stamp)).toString("base64url");
    },
  };
}

export function turnkeyReads({ context, transport }: Parts): TurnkeyReads {
  async function query(
    id: "turnkeyWhoami" | "turnkeyApiKeys",
    login: TurnkeyLogin,
    fields: object,
    call: CallOptions | undefined,
  ): Promise<unknown> {
    if (typeof login?.key?.stamp !== "function") {
      throw new BrokerError("invalid_argument", "`key` must come from axiomTurnkeyKey()", { broker: "axiom" });
    }
    const body = { organizationId: checkText("The organization's id", login.organizationId), ...fields };
    const request = prepare(operations[id], { body });
    const stamp = login.key.stamp(request.body ?? "");
    context.secrets.add(stamp);
    const stamped = { ...request, headers: { ...request.headers, "x-stamp": stamp } };
    const { reply, error } = await transport.perform(stamped, { anonymous: true, signal: call?.signal });
    if (error) throw error;
    return reply.data;
  }

  const whoami: TurnkeyReads["whoami"] = async (login, call) => {
    const user = (await query("turnkeyWhoami", login, {}, call)) as Schemas["TurnkeyUser"];
    if (typeof user?.userId !== "string") throw unreadable("turnkeyWhoami", "a user");
    return user;
  };

  return {
    whoami,
    async apiKeys(login, call) {
      const userId = checkText("The user's id", login?.userId ?? (await whoami(login, call)).userId);
      const reply = (await query("turnkeyApiKeys", login, { userId }, call)) as Schemas["TurnkeyApiKeys"];
      return rowsOf("turnkeyApiKeys", reply?.apiKeys);
    },
  };
}
