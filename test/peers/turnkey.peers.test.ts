import { pbkdf2Sync } from "node:crypto";
import { axiom, axiomTurnkeyKey } from "brokerline/axiom";
import { expect, test } from "vitest";
import { fromNpm } from "./support/install.js";
import { simulateForPeer, startNodePeer } from "./support/peer.js";

const folder = fromNpm("@turnkey/api-key-stamper", "0.6.17");
const opened = (stamp) => JSON.parse(Buffer.from(stamp, "base64url").toString());

test("Turnkey's stamper agrees with our stamps, and the simulator takes both", async () => {
  const sim = await simulateForPeer("axiom");
  const peer = startNodePeer(folder, "drive_turnkey");
  const key = await axiomTurnkeyKey("pässword", sim.clientSecret);
  const privateKey = pbkdf2Sync("pässword", Buffer.from(sim.clientSecret, "base64"), 600_000, 32, "sha256").toString(
    "hex",
  );
  expect(await peer.call("public_key", privateKey)).toBe(key.publicKey);

  const { organizationId } = sim.turnkey;
  sim.turnkey.addKey(key.publicKey);
  await using broker = axiom(sim.options);
  const user = await broker.turnkey.whoami({ key, organizationId });
  const { body, headers, path } = sim.requests.at(-1);
  const { stampHeaderName, stampHeaderValue } = await peer.call("stamp", key.publicKey, privateKey, body);
  const ours = headers[stampHeaderName.toLowerCase()];

  // A signature is random, so the rest is compared byte for byte, with ours in the place of theirs.
  const theirs = JSON.stringify({ ...opened(stampHeaderValue), signature: opened(ours).signature });
  expect(ours).toBe(Buffer.from(theirs).toString("base64url"));
  expect(await peer.call("verifies", opened(ours), body)).toBe(true);
  expect(await peer.call("verifies", opened(ours), `${body} `)).toBe(false);

  const post = (text) =>
    fetch(sim.url + path, {
      method: "POST",
      headers: { "content-type": "application/json", [stampHeaderName]: stampHeaderValue },
      body: text,
    });
  expect(await (await post(body)).json()).toEqual(user);
  expect((await post(`${body} `)).status).toBe(401);
});
