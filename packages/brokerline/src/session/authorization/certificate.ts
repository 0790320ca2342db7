import { generateKeyPairSync, randomBytes, sign, X509Certificate } from "node:crypto";
import { DAY } from "../../model/time.js";
import type { CallbackCertificate } from "./types.js";

const hex = (digits: string): Buffer => Buffer.from(digits, "hex");

/** One DER value. Nothing here is longer than 65,535 bytes. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
const objectId = (digits: string): Buffer => der(0x06, hex(digits));

/** RFC 5280 wants two-digit years until 2049. */
function time(epochMs: number): Buffer {
  const text = new Date(epochMs).toISOString().replace(/[-:T]|\.\d+/g, "");
  return text < "2050" ? der(0x17, Buffer.from(text.slice(2))) : der(0x18, Buffer.from(text));
}

/** A self-signed certificate for the loopback names, valid for a day. Its key exists only in memory. */
export function loopbackCertificate(now: number): CallbackCertificate {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const ecdsaWithSha256 = sequence(objectId("2a8648ce3d040302"));
  const commonName = sequence(objectId("550403"), der(0x0c, Buffer.from("Brokerline log-in callback")));
  const name = sequence(der(0x31, commonName));
  const hosts = [
    der(0x82, Buffer.from("localhost")),
    der(0x87, hex("7f000001")),
    der(0x87, hex("1".padStart(32, "0"))),
  ];
  const alternativeNames = sequence(objectId("551d11"), der(0x04, sequence(...hosts)));
  const version3 = der(0xa0, der(0x02, hex("02")));
  const serial = der(0x02, hex("01"), randomBytes(15));
  const body = sequence(
    version3,
    serial,
    ecdsaWithSha256,
    name,
    sequence(time(now - DAY), time(now + DAY)),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(alternativeNames)),
  );
  const signed = sequence(body, ecdsaWithSha256, der(0x03, hex("00"), sign("sha256", body, privateKey)));
  return { cert: new X509Certificate(signed).toString(), key: privateKey.export({ type: "pkcs8", format: "pem" }) };
}
