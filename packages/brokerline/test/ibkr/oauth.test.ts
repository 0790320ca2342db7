import { generateKeyPairSync, getDiffieHellman } from "node:crypto";
import { inspect } from "node:util";
import { ibkr } from "brokerline/ibkr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dhPrime, rsaKey } from "../../src/brokers/ibkr/auth/keys.js";
import { signedBytes } from "../../src/brokers/ibkr/auth/oauth1-signature.js";
import { collect, start, until } from "../support/broker.js";

const DAY = 86_400_000;

describe.each(["oauth1", "oauth2"])("%s", (auth) => {
  test("logs in without a gateway, reads with a query, and streams", async () => {
    const { sim, broker } = await start("ibkr", ibkr, { sim: { auth, https: true } });
    expect(await broker.search("Apple Inc")).toMatchObject([{ symbol: "AAPL" }]);
    const { events } = collect(broker.streamQuotes(["AAPL"]));
    await until(sim, () => events.length > 0);
    expect(events[0]).toMatchObject({ type: "quote", quote: { symbol: "AAPL" } });
  });

  test("renews a token that is refused, and one that is about to end", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { sim: { auth } });
    await broker.connect();
    sim.expireSession();
    expect(await broker.quotes(["AAPL"])).toHaveLength(1);
    sim.clock.jump(DAY - 60_000);
    expect(await broker.positions(account).all()).toHaveLength(12);
    expect((await broker.session.status()).expiresAt.getTime()).toBeGreaterThan(sim.clock.now() + DAY / 2);
  });

  test("a corrected signing key is tried at once, after the wrong one has reached the cap", async () => {
    const { sim, broker, connect } = await start("ibkr", ibkr, { sim: { auth } });
    const key = generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export({ type: "pkcs8", format: "pem" });
    const wrong = connect({ [auth]: { ...sim.options[auth], [auth === "oauth1" ? "signingKey" : "privateKey"]: key } });
    for (let attempt = 0; attempt < 3; attempt++) await expect(wrong.connect()).rejects.toThrow();
    await expect(wrong.connect()).rejects.toMatchObject({ code: "login_capped" });
    expect(await broker.accounts()).not.toEqual([]);
  });

  test("shows no secret in the client, its errors or its log", async () => {
    const lines = [];
    const log = (...line) => lines.push(line);
    const logger = { debug: log, info: log, warn: log, error: log };
    const { sim, broker } = await start("ibkr", ibkr, { sim: { auth }, client: { logger } });
    await broker.connect();
    const { token } = JSON.parse(await sim.options.store.read((await broker.session.status()).key)).link.value;
    sim.faults.inject({ kind: "status", status: 400, body: { error: `bad ${token}` }, match: "/search" });
    const error = await broker.search("AAPL").catch((thrown) => thrown);
    const shown = inspect([broker, error, lines], { depth: 12, showHidden: true }) + JSON.stringify([broker, error]);
    expect(error.brokerMessage).toBe("bad [redacted]");
    for (const secret of [token, "PRIVATE KEY", sim.options.oauth1?.accessTokenSecret ?? token])
      expect(shown).not.toContain(secret);
  });
});

test.each([
  [0x7fn, "7f"],
  [0xffn, "00ff"],
  [0x1ffn, "01ff"],
])("the shared secret %s is keyed as %s", (value, hex) => expect(signedBytes(value).toString("hex")).toBe(hex));

describe("key files", () => {
  const prime = getDiffieHellman("modp14").getPrime("hex");
  const der = Buffer.from(`308201080282010100${prime}020102`, "hex");
  const pem = `-----BEGIN DH PARAMETERS-----\n${der.toString("base64").replace(/.{64}/g, "$&\n")}\n-----END DH PARAMETERS-----\n`;
  const asSaved = (text) => [
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\\n"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
  ];

  test("read the same however they were saved", async () => {
    const { sim, connect } = await start("ibkr", ibkr, { sim: { auth: "oauth1" } });
    for (const file of [...asSaved(pem), `00:${prime.replace(/..(?!$)/g, "$&:")}`])
      expect(dhPrime("p", file)).toBe(BigInt(`0x${prime}`));
    for (const signingKey of asSaved(sim.options.oauth1.signingKey)) {
      await connect({ oauth1: { ...sim.options.oauth1, signingKey } }).session.login();
    }
    expect(sim.handshakes.total).toBe(3);
  });

  test("the wrong encryption key is named before anything is sent", async () => {
    const { sim, connect } = await start("ibkr", ibkr, { sim: { auth: "oauth1" } });
    const oauth1 = { ...sim.options.oauth1, encryptionKey: sim.options.oauth1.signingKey };
    expect(() => connect({ oauth1 })).toThrow("oauth1.encryptionKey");
  });

  test("cut-off and random input is a typed error", () => {
    const damaged = fc.oneof(
      fc.uint8Array(),
      fc.string(),
      fc.nat(pem.length - 40).map((end) => pem.slice(0, end)),
    );
    fc.assert(
      fc.property(damaged, fc.constantFrom(dhPrime, rsaKey), (file, read) => {
        expect(() => read("key", file)).toThrow(expect.objectContaining({ code: "invalid_config" }));
      }),
      { seed: 1 },
    );
  });
});
