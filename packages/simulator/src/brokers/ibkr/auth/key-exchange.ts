import { createHmac, getDiffieHellman } from "node:crypto";
import { randomHex } from "../../../kit/internal.js";

/** The 2048-bit prime of RFC 3526, in hex. */
export const DH_PRIME = getDiffieHellman("modp14").getPrime("hex");

const PRIME = BigInt(`0x${DH_PRIME}`);

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % PRIME;
  return result;
}

export interface Exchange {
  /** The server's public value, in hex of any length. */
  readonly response: string;
  readonly liveSessionToken: Buffer;
  readonly hasSignByte: boolean;
}

/** The server's half of the Diffie-Hellman exchange. */
export function exchangeKeys(challenge: string, secret: Buffer): Exchange {
  const exponent = BigInt(`0x${randomHex(32)}`);
  const shared = power(BigInt(`0x${challenge}`), exponent);
  // IBKR keys the HMAC with a Java BigInteger's bytes: as few as hold the number and a clear sign bit.
  const bits = shared.toString(2).length;
  const key = Buffer.from(shared.toString(16).padStart(2 * (Math.floor(bits / 8) + 1), "0"), "hex");
  return {
    response: power(2n, exponent).toString(16),
    liveSessionToken: createHmac("sha1", key).update(secret).digest(),
    hasSignByte: bits % 8 === 0,
  };
}
