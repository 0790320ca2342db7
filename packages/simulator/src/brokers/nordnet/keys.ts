import { createPublicKey, generateKeyPairSync, type KeyObject, randomBytes } from "node:crypto";

const KEY_TYPE = "ssh-ed25519";
const KEY_BYTES = 32;

function uint32(value: number): Buffer {
  return Buffer.from(value.toString(16).padStart(8, "0"), "hex");
}

function sshStrings(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.flatMap((value) => [uint32(value.length), Buffer.from(value)]));
}

/** A new key pair, with the private half as `ssh-keygen` would save it without a passphrase. */
export function makeKey(): { publicKey: KeyObject; file: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const point = publicKey.export({ format: "der", type: "spki" }).subarray(-KEY_BYTES);
  const seed = privateKey.export({ format: "der", type: "pkcs8" }).subarray(-KEY_BYTES);
  const check = randomBytes(4);
  const secret = Buffer.concat([check, check, sshStrings(KEY_TYPE, point, Buffer.concat([seed, point]), "simulated")]);
  const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, (8 - (secret.length % 8)) % 8));
  const body = Buffer.concat([
    Buffer.from("openssh-key-v1\0"),
    sshStrings("none", "none", ""),
    uint32(1),
    sshStrings(sshStrings(KEY_TYPE, point), Buffer.concat([secret, padding])),
  ]);
  const lines = body.toString("base64").match(/.{1,70}/g) ?? [];
  const edge = (word: string): string => `-----${word} OPENSSH PRIVATE KEY-----`;
  return { publicKey, file: [edge("BEGIN"), ...lines, edge("END"), ""].join("\n") };
}

export function readPublicKey(line: string): KeyObject {
  const blob = /^ssh-ed25519 ([\w+/]{68})(\s|$)/.exec(line.trim())?.[1];
  if (!blob) throw new RangeError(`A public key must be a line that starts with ${KEY_TYPE}`);
  const x = Buffer.from(blob, "base64").subarray(-KEY_BYTES).toString("base64url");
  return createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
}
