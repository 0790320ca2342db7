export async function drive(load) {
  const { ApiKeyStamper } = await load("@turnkey/api-key-stamper");
  const { getPublicKey } = await load("@turnkey/crypto");
  const { p256 } = await load("@noble/curves/p256");
  const { createHash } = await import("node:crypto");

  return {
    public_key: (privateKey) => Buffer.from(getPublicKey(privateKey)).toString("hex"),
    stamp: (apiPublicKey, apiPrivateKey, body) => new ApiKeyStamper({ apiPublicKey, apiPrivateKey }).stamp(body),
    verifies: ({ publicKey, signature }, body) =>
      p256.verify(signature, createHash("sha256").update(body).digest(), publicKey),
  };
}
