import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryStore } from "brokerline";
import { nordnet } from "brokerline/nordnet";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";

const sshpk = createRequire(import.meta.url)("sshpk");

const CHALLENGE = "f0dcd2fa-92b1-4151-93af-61697eae217a";
const SIGNATURE = "dSXBE6LJBsmVl/OB9ie9hnXgeDnn6HQpxraWxLzAvZ7Pw3Px52CAPTYfhO1MyZjYmuFe+bC8hEgjSTuvXUDzBQ==";
const PASSPHRASE = "räksmörgås 7";

const der = Buffer.from(`302e020100300506032b657004220420${"01".repeat(32)}`, "hex");
const key = createPrivateKey({ key: der, format: "der", type: "pkcs8" });
const pkcs8 = key.export({ format: "pem", type: "pkcs8" });
const lockedPkcs8 = key.export({ format: "pem", type: "pkcs8", cipher: "aes-256-cbc", passphrase: PASSPHRASE });
const ssh = sshpk.parsePrivateKey(pkcs8, "pem");
const openSsh = ssh.toString("openssh");
const lockedOpenSsh = ssh.toString("openssh", { passphrase: PASSPHRASE, cipher: "aes256-ctr" });

const bodyOf = (pem) => Buffer.from(pem.split("-----")[2], "base64");
const withBody = (pem, body) => pem.replace(/\n[^-]+/, `\n${Buffer.from(body).toString("base64")}\n`);

/** The signature that a client with these options sends, or its error. */
async function signatureOf(options, challenge = CHALLENGE) {
  let signature: unknown;
  const fetch = async (url, init) => {
    if (url.endsWith("/login/start")) return Response.json({ challenge });
    if (url.endsWith("/login/verify")) ({ signature } = JSON.parse(init.body));
    return Response.json({ session_key: "a-session", expires_in: 1800, logged_in: true });
  };
  await using broker = nordnet({
    country: "se",
    apiKey: "api-key",
    store: memoryStore(),
    validate: "off",
    fetch,
    ...options,
  });
  return await broker.connect().then(
    () => signature,
    (error) => error,
  );
}

test.each([
  ["OpenSSH", { privateKey: openSsh }],
  ["OpenSSH with a passphrase", { privateKey: lockedOpenSsh, passphrase: PASSPHRASE }],
  ["PKCS#8", { privateKey: pkcs8 }],
  ["PKCS#8 with a passphrase", { privateKey: lockedPkcs8, passphrase: PASSPHRASE }],
  ["a passphrase that is not needed", { privateKey: openSsh, passphrase: "spare" }],
  ["CRLF and a BOM", { privateKey: Buffer.from(`\uFEFF${openSsh.replaceAll("\n", "\r\n")}`) }],
  ["UTF-16", { privateKey: Buffer.from(`\uFEFF${openSsh}`, "utf16le") }],
  ["one quoted line", { privateKey: JSON.stringify(openSsh) }],
  ["indented lines under a note", { privateKey: `My key\n${openSsh.replace(/^/gm, "  ")}` }],
])("%s gives the known signature", async (_name, options) => {
  expect(await signatureOf(options)).toBe(SIGNATURE);
});

test("a key is read from its file, and a missing or huge file is named", async () => {
  const folder = mkdtempSync(join(tmpdir(), "nordnet-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const privateKeyFile = join(folder, "id_ed25519");
  expect((await signatureOf({ privateKeyFile })).message).toMatch(/id_ed25519.*ENOENT/);
  writeFileSync(privateKeyFile, openSsh);
  expect(await signatureOf({ privateKeyFile })).toBe(SIGNATURE);
  writeFileSync(privateKeyFile, openSsh.repeat(1000));
  expect((await signatureOf({ privateKeyFile })).message).toMatch(/larger than 64 KiB/);
});

function withEndlessRounds() {
  const body = bodyOf(lockedOpenSsh);
  body.writeUInt32BE(2 ** 31, body.indexOf("bcrypt") + 30);
  return withBody(lockedOpenSsh, body);
}

const slowPkcs8 = Buffer.from(bodyOf(lockedPkcs8).toString("hex").replace("02020800", "02047fffffff"), "hex");
const ecKey = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ format: "pem", type: "pkcs8" });

test.each([
  [/passphrase is wrong/, { privateKey: lockedOpenSsh, passphrase: "not it" }],
  [/passphrase is wrong/, { privateKey: lockedPkcs8, passphrase: "not it" }],
  [/no passphrase is given/, { privateKey: lockedOpenSsh }],
  [/no passphrase is given/, { privateKey: lockedPkcs8 }],
  [/2147483648 rounds/, { privateKey: withEndlessRounds(), passphrase: PASSPHRASE }],
  [/2147483647 rounds/, { privateKey: withBody(lockedPkcs8, slowPkcs8), passphrase: PASSPHRASE }],
  [/is a public key/, { privateKey: ssh.toPublic().toString("ssh") }],
  [/not an Ed25519 key/, { privateKey: ecKey }],
  [/not an Ed25519 key/, { privateKey: sshpk.parsePrivateKey(ecKey, "pem").toString("openssh") }],
  [/is empty/, { privateKey: Buffer.of() }],
  [/cut off/, { privateKey: openSsh.slice(0, 200) }],
  [/not in OpenSSH or PKCS#8/, { privateKey: "~/.ssh/id_ed25519" }],
])("a bad key is refused with %s", async (message, options) => {
  expect(await signatureOf(options)).toMatchObject({ code: "invalid_config", message: expect.stringMatching(message) });
});

test("a binary challenge, such as an SSH server would send, is not signed", async () => {
  expect(await signatureOf({ privateKey: openSsh }, "\0\0\0\u0020session")).toMatchObject({ code: "invalid_reply" });
});

test("a cut, joined, altered or random key file signs rightly or is refused", async () => {
  const body = bodyOf(openSsh);
  const place = fc.nat(body.length - 1);
  const mangled = fc.oneof(
    place.map((end) => body.subarray(0, end)),
    fc.tuple(place, place).map(([end, from]) => Buffer.concat([body.subarray(0, end), body.subarray(from)])),
    fc.tuple(place, fc.nat(255)).map(([at, byte]) => Uint8Array.from(body).with(at, byte)),
    fc.uint8Array({ maxLength: 300 }),
  );
  const holds = async (armour, bytes) => {
    const result = await signatureOf({ privateKey: withBody(armour, bytes) });
    expect([SIGNATURE, "invalid_config"]).toContain(result.code ?? result);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(openSsh, openSsh, pkcs8, lockedPkcs8), mangled, holds), {
    seed: 25519,
    numRuns: 200,
  });
});
