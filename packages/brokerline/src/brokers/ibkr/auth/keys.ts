import { constants, createPrivateKey, type KeyObject, privateDecrypt } from "node:crypto";
import { invalidOption } from "../../../client/options.js";
import { digest } from "../../../core/digest.js";
import { savedText } from "../../../core/saved-text.js";

/** A key as text, or as the bytes of its file. */
export type KeyFile = string | Uint8Array;

const SMALLEST_PRIME = 2n ** 1023n;
const LARGEST_PRIME = 2n ** 8192n;

function textOf(name: string, file: KeyFile): string {
  if (typeof file !== "string" && !(file instanceof Uint8Array)) throw invalidOption("ibkr", name, "text or bytes");
  // Environment variables often hold a key on one line, with its line breaks spelt out.
  return savedText(file)
    .replaceAll("\\n", "\n")
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t]+/gm, "")
    .trim();
}

export function rsaKey(name: string, file: KeyFile): KeyObject {
  const pem = textOf(name, file);
  try {
    const key = createPrivateKey(pem);
    if (key.asymmetricKeyType === "rsa") return key;
  } catch {
    // OpenSSL's reason says less than the error below.
  }
  throw invalidOption("ibkr", name, "the content of an RSA private key in PEM form, without a passphrase");
}

/** Tells the log-in cap that a key or a setting was corrected. The settings themselves are no secrets to be hidden. */
export function fingerprintOf(key: KeyObject, ...settings: string[]): string {
  return digest(JSON.stringify([key.export({ format: "jwk" }).n, ...settings]), 16);
}

/** The first integer in `DHParameter ::= SEQUENCE { prime, base }`. Both have two-byte lengths, bar a 1024-bit prime. */
function primeInPem(pem: string): string | undefined {
  const body = /-----BEGIN DH PARAMETERS-----([^-]+)-----END/.exec(pem)?.[1] ?? "";
  const der = Buffer.from(body, "base64").toString("hex");
  const [header, short, long] = /^30(?:81..|82....)02(?:81(..)|82(....))/.exec(der) ?? [];
  const digits = 2 * Number.parseInt(short ?? long ?? "", 16);
  return header && der.length > header.length + digits ? der.slice(header.length, header.length + digits) : undefined;
}

/** From hex, as `openssl dhparam -text` prints it too, or from the dhparam file itself. */
export function dhPrime(name: string, file: KeyFile): bigint {
  const text = textOf(name, file);
  const hex = text.includes("-----") ? primeInPem(text) : text.replace(/^0x|[\s:]/g, "");
  const prime = hex && /^[\da-f]{1,4096}$/i.test(hex) ? BigInt(`0x${hex}`) : 0n;
  if (prime > SMALLEST_PRIME && prime < LARGEST_PRIME) return prime;
  throw invalidOption("ibkr", name, "a prime of 1024 to 8192 bits in hex, or the content of the dhparam PEM file");
}

/**
 * RSAES-PKCS1-v1_5. Node.js 20 refuses that padding because a server that decrypts for others leaks through timing.
 * Here the user's own secret is decrypted once, so the padding is taken off by hand.
 */
export function decryptSecret(key: KeyObject, ciphertext: string): Buffer {
  try {
    const block = privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, Buffer.from(ciphertext, "base64"));
    const end = block.indexOf(0, 2);
    if (block[0] === 0 && block[1] === 2 && end >= 10) return block.subarray(end + 1);
  } catch {
    // A ciphertext of another length: the same mistake as below.
  }
  throw invalidOption("ibkr", "oauth1.accessTokenSecret", "the base64 secret that oauth1.encryptionKey decrypts");
}
