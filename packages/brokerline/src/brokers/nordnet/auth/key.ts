import { createPrivateKey, type KeyObject } from "node:crypto";
import { createReadStream } from "node:fs";
import { homedir } from "node:os";
import { buffer } from "node:stream/consumers";
import type { Clock } from "../../../core/clock.js";
import { savedText } from "../../../core/saved-text.js";
import type { NordnetOptions } from "../options.js";
import { badKey, damagedKey, tooManyRounds, wrongPassphrase } from "./key-error.js";
import { openSshKey } from "./openssh-key.js";

const LARGEST_FILE = 64 * 1024;
const MOST_PBKDF2_ROUNDS = 5_000_000;
/** The headers of PKCS#8 in hex, up to the salt: two sequences, PBES2, two sequences, PBKDF2, and a sequence. */
const PBKDF2_HEADER =
  /^(?:30(?:[0-7].|81..|82....)){2}06092a864886f70d01050d(?:30[0-7].){2}06092a864886f70d01050c30[0-7].04([0-7].)/;

async function readKeyFile(path: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path.replace(/^~(?=[/\\])/, homedir), { end: LARGEST_FILE }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw badKey(`cannot be read from ${JSON.stringify(path)} (${code})`, "Correct the option `privateKeyFile`.");
  }
}

function checkRounds(der: Buffer): void {
  const [header, saltLength = ""] = PBKDF2_HEADER.exec(der.toString("hex")) ?? [];
  if (!header)
    throw badKey("is damaged, or not encrypted with PBKDF2", "Convert it with `openssl pkcs8 -topk8 -v2 aes256`.");
  const count = der.subarray(header.length / 2 + Number.parseInt(saltLength, 16));
  const [, length = 0] = count;
  if (length < 1 || length > 6 || count.length < 2 + length) throw damagedKey();
  const rounds = count.readUIntBE(2, length);
  if (rounds > MOST_PBKDF2_ROUNDS) throw tooManyRounds(rounds, MOST_PBKDF2_ROUNDS);
}

function pkcs8Key(der: Buffer, isEncrypted: boolean, passphrase: string | undefined): KeyObject {
  if (isEncrypted) checkRounds(der);
  let key: KeyObject;
  try {
    key = createPrivateKey({
      key: der,
      format: "der",
      type: "pkcs8",
      passphrase: isEncrypted ? passphrase : undefined,
    });
  } catch {
    throw isEncrypted ? wrongPassphrase(passphrase) : damagedKey();
  }
  if (key.asymmetricKeyType !== "ed25519") throw badKey("is not an Ed25519 key");
  return key;
}

function notAKey(text: string): Error {
  if (text.trim() === "") return badKey("is empty");
  if (text.startsWith("PuTTY-")) return badKey("is in PuTTY's format", "In PuTTYgen, export it as an OpenSSH key.");
  if (/ssh-\w+ AAAA|PUBLIC KEY/.test(text)) return badKey("is a public key", "Give the file whose name has no `.pub`.");
  if (text.includes("PRIVATE KEY")) return damagedKey();
  return badKey(
    "is not in OpenSSH or PKCS#8 PEM form",
    "Give its content as `privateKey`, or its path as `privateKeyFile`.",
  );
}

/** Reads the key however it was saved or pasted: only its label and its base64 count. */
export async function loadKey(
  clock: Clock,
  { privateKey, privateKeyFile = "", passphrase }: NordnetOptions,
): Promise<KeyObject> {
  const content = privateKey ?? (await readKeyFile(privateKeyFile));
  if (content.length > LARGEST_FILE) throw badKey("is larger than 64 KiB");
  // Environment variables often hold a key on one line, with its line breaks spelt out.
  const text = savedText(content).replace(/\\[rn]|\s/g, " ");
  const [, label, base64 = ""] = /-----BEGIN (\w{1,20} )?PRIVATE KEY-----([^-]*)-----END /.exec(text) ?? [];
  if (!base64) throw notAKey(text);
  const body = Buffer.from(base64, "base64");
  if (label === "OPENSSH ") return openSshKey(clock, body, passphrase);
  if (label === undefined || label === "ENCRYPTED ") return pkcs8Key(body, label !== undefined, passphrase);
  throw badKey("is not an Ed25519 key");
}
