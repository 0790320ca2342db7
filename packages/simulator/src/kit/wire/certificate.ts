import { generateKeyPairSync, randomBytes, sign, X509Certificate } from "node:crypto";
import { DAY } from "../time/units.js";

/** The public half of a simulator's self-signed certificate. */
export interface Certificate {
  readonly pem: string;
  /** SHA-256, in hex with colons. */
  readonly fingerprint: string;
}

export interface ServerIdentity extends Certificate {
  readonly key: string;
}

/** One DER value. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const hex = (text: string): Buffer => Buffer.from(text, "hex");
const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
const objectId = (encoded: string): Buffer => der(0x06, hex(encoded));
const utcTime = (time: number): Buffer =>
  der(0x17, Buffer.from(`${new Date(time).toISOString().replace(/\D/g, "").slice(2, 14)}Z`));

const ECDSA_WITH_SHA256 = sequence(objectId("2a8648ce3d040302"));
const VERSION_3 = der(0xa0, der(0x02, hex("02")));
const COMMON_NAME = sequence(der(0x31, sequence(objectId("550403"), der(0x0c, Buffer.from("Brokerline simulator")))));
const LOOPBACK_NAMES = sequence(
  objectId("551d11"),
  der(0x04, sequence(der(0x82, Buffer.from("localhost")), der(0x87, hex("7f000001")))),
);

/** A fresh self-signed certificate for loopback; or, if `expired`, one that is out of date and names no host. */
export function makeIdentity(expired: boolean): ServerIdentity {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  // TLS libraries judge dates by the machine's time, not the simulator's.
  const from = Date.now() - (expired ? 2000 : 1) * DAY;
  const unsigned = sequence(
    VERSION_3,
    der(0x02, hex("01"), randomBytes(8)),
    ECDSA_WITH_SHA256,
    COMMON_NAME,
    sequence(utcTime(from), utcTime(from + 365 * DAY)),
    COMMON_NAME,
    publicKey.export({ type: "spki", format: "der" }),
    ...(expired ? [] : [der(0xa3, sequence(LOOPBACK_NAMES))]),
  );
  const signature = der(0x03, hex("00"), sign("sha256", unsigned, privateKey));
  const certificate = new X509Certificate(sequence(unsigned, ECDSA_WITH_SHA256, signature));
  return {
    pem: certificate.toString(),
    fingerprint: certificate.fingerprint256,
    key: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
  };
}
