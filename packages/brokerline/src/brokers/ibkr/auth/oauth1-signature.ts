import { randomBytes } from "node:crypto";

/** RFC 3986, which is stricter than `encodeURIComponent`. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export interface Signing {
  readonly method: string;
  /** Without the query. */
  readonly url: string;
  readonly query: string;
  readonly realm: string;
  /** The OAuth parameters, bar the nonce and the signature. */
  readonly parameters: Readonly<Record<string, string>>;
  sign(base: string): Buffer;
}

/** The `Authorization` header. Unlike the standard, IBKR encodes the joined parameters once, and not each of them. */
export function authorization({ method, url, query, realm, parameters, sign }: Signing): string {
  const own = Object.entries({ ...parameters, oauth_nonce: randomBytes(16).toString("hex") });
  const joined = [...own, ...new URLSearchParams(query)]
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .map(([name, value]) => `${name}=${value}`)
    .join("&");
  const signature = sign([method, encode(url), encode(joined)].join("&")).toString("base64");
  const fields = [["realm", realm], ...own, ["oauth_signature", signature]];
  return `OAuth ${fields.map(([name, value = ""]) => `${name}="${encode(value)}"`).join(", ")}`;
}

export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = (((result * result) % modulus) * (bit === "1" ? base : 1n)) % modulus;
  return result;
}

/** As Java's `BigInteger.toByteArray`: the fewest bytes, and a zero in front when the top bit is set. */
export function signedBytes(value: bigint): Buffer {
  const hex = value.toString(16);
  const even = hex.length % 2 === 0 ? hex : `0${hex}`;
  return Buffer.from(/^[89a-f]/.test(even) ? `00${even}` : even, "hex");
}
