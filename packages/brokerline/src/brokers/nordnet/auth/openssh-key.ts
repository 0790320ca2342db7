import { createPrivateKey, createPublicKey, type KeyObject } from "node:crypto";
import { type Clock, held } from "../../../core/clock.js";
import { badKey, damagedKey, tooManyRounds, wrongPassphrase } from "./key-error.js";

const MAGIC = "openssh-key-v1\0";
/** `ssh-keygen` uses 16 or 24, and guides advise 100. The thread is blocked while they run. */
const MOST_ROUNDS = 1000;
const AES_BLOCK = 16;
/** What precedes the 32 bytes of an Ed25519 seed in PKCS#8. */
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

class Fields {
  #rest: Buffer;

  constructor(bytes: Buffer) {
    this.#rest = bytes;
  }

  take(length: number): Buffer {
    if (length > this.#rest.length) throw damagedKey();
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  number(): number {
    return this.take(4).readUInt32BE();
  }

  bytes(): Buffer {
    return this.take(this.number());
  }
}

/** Reads the part that is in the clear, to refuse what the library would labour over or fail on obscurely. */
function inspect(body: Buffer): { isEncrypted: boolean; publicKey: Buffer } {
  const file = new Fields(body);
  if (file.take(MAGIC.length).toString() !== MAGIC) throw damagedKey();
  const [cipher, kdf, kdfOptions] = [file.bytes().toString(), file.bytes().toString(), new Fields(file.bytes())];
  if (file.number() !== 1) throw damagedKey();
  const [publicPart, privatePart] = [new Fields(file.bytes()), file.bytes()];
  if (publicPart.bytes().toString() !== "ssh-ed25519") throw badKey("is not an Ed25519 key");
  const isEncrypted = kdf !== "none";
  if (isEncrypted) {
    if (!/^aes(128|192|256)-(ctr|cbc)$/.test(cipher)) {
      throw badKey(
        "has a cipher other than AES-CTR or AES-CBC",
        "Convert it with `ssh-keygen -p -Z aes256-ctr -f <file>`.",
      );
    }
    if (kdf !== "bcrypt" || kdfOptions.bytes().length === 0 || privatePart.length % AES_BLOCK !== 0) throw damagedKey();
    const rounds = kdfOptions.number();
    if (rounds > MOST_ROUNDS) throw tooManyRounds(rounds, MOST_ROUNDS);
  }
  return { isEncrypted, publicKey: publicPart.bytes() };
}

/** `body` is what the file's base64 holds. */
export async function openSshKey(clock: Clock, body: Buffer, passphrase: string | undefined): Promise<KeyObject> {
  const { isEncrypted, publicKey } = inspect(body);
  if (isEncrypted && !passphrase) throw wrongPassphrase(passphrase);
  const { default: sshpk } = await held(clock, import("sshpk"));
  const edge = (word: string): string => `-----${word} OPENSSH PRIVATE KEY-----`;
  let key: KeyObject;
  try {
    const armoured = [edge("BEGIN"), body.toString("base64"), edge("END")].join("\n");
    const seed = sshpk.parsePrivateKey(armoured, "ssh-private", { passphrase }).parts.find(({ name }) => name === "k");
    key = createPrivateKey({
      key: Buffer.concat([PKCS8_PREFIX, seed?.data ?? Buffer.of()]),
      format: "der",
      type: "pkcs8",
    });
  } catch (error) {
    throw isEncrypted && /passphrase/i.test(String(error)) ? wrongPassphrase(passphrase) : damagedKey();
  }
  // Any 32 bytes make a key, so only the public half shows that these are the right ones.
  if (createPublicKey(key).export({ format: "jwk" }).x !== publicKey.toString("base64url")) throw damagedKey();
  return key;
}
