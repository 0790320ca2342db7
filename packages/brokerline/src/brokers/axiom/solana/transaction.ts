import { createPublicKey, verify } from "node:crypto";
import { BrokerError } from "../../../core/errors.js";

const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const [KEY_BYTES, SIGNATURE_BYTES, MOST_BYTES] = [32, 64, 1232];
/** The first byte of a message of version 0. A legacy message has none. */
const VERSION_0 = 0x80;

export interface SignedTransaction {
  /** The first signature, by which the chain knows the transaction. */
  readonly signature: string;
  readonly feePayer: string;
}

function base58(bytes: Buffer): string {
  let text = "";
  for (let rest = BigInt(`0x${bytes.toString("hex")}`); rest > 0n; rest /= 58n)
    text = BASE58[Number(rest % 58n)] + text;
  for (let at = 0; bytes[at] === 0; at++) text = `1${text}`;
  return text;
}

function isSignedBy(key: Buffer, message: Buffer, signature: Buffer): boolean {
  const jwk = { kty: "OKP", crv: "Ed25519", x: key.toString("base64url") };
  // An empty place for a signature can pass for that of a weak key.
  return signature.some(Boolean) && verify(null, message, createPublicKey({ key: jwk, format: "jwk" }), signature);
}

/** The value is not quoted: what is given by mistake may be a private key. */
function invalid(problem: string): BrokerError {
  return new BrokerError("invalid_argument", `The transaction ${problem}`, {
    broker: "axiom",
    nextStep: "Give the base64 of a fully signed transaction, legacy or of version 0. Nothing was sent.",
  });
}

/** Reads the signers and checks their signatures. The instructions are not read. */
export function readTransaction(base64: unknown): SignedTransaction {
  if (typeof base64 !== "string") throw invalid("is not a text");
  const bytes = Buffer.from(base64, "base64");
  if (bytes.toString("base64") !== base64) throw invalid("is not base64");
  if (bytes.length > MOST_BYTES) throw invalid(`is longer than ${MOST_BYTES} bytes`);
  // Within that size, the counts of signatures and of keys each fit in one byte.
  const signers = bytes[0] ?? 0;
  const message = bytes.subarray(1 + signers * SIGNATURE_BYTES);
  const header = message.subarray(message[0] === VERSION_0 ? 1 : 0);
  const [required, , , keyCount = 0] = header;
  const keys = header.subarray(4);
  if (signers === 0 || required !== signers || keyCount < signers || keys.length < (keyCount + 1) * KEY_BYTES) {
    throw invalid("is not laid out as one of Solana's");
  }
  const keyAt = (at: number): Buffer => keys.subarray(at * KEY_BYTES, (at + 1) * KEY_BYTES);
  const signatureAt = (at: number): Buffer => bytes.subarray(1 + at * SIGNATURE_BYTES, 1 + (at + 1) * SIGNATURE_BYTES);
  for (let at = 0; at < signers; at++) {
    if (!isSignedBy(keyAt(at), message, signatureAt(at))) throw invalid(`lacks a valid signature of signer ${at + 1}`);
  }
  return { signature: base58(signatureAt(0)), feePayer: base58(keyAt(0)) };
}
