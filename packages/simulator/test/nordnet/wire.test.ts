import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { operations } from "@brokerline/nordnet-api/operations";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";

/** A client of its own, which knows only the wire. */
async function start() {
  const sim = await simulate("nordnet", { time: "frozen", check: true });
  onTestFinished(() => sim.close());
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const point = publicKey.export({ format: "der", type: "spki" }).subarray(-32);
  sim.uploadKey(
    `ssh-ed25519 ${Buffer.concat([Buffer.from("\0\0\0\x0bssh-ed25519\0\0\0\x20"), point]).toString("base64")} me`,
  );
  const post = (path, body) =>
    fetch(`${sim.url}/api/2${path}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ api_key: sim.options.apiKey, ...body }),
    });
  const challenged = async () => {
    const { challenge } = await (await post("/login/start")).json();
    return () =>
      post("/login/verify", {
        service: "NEXTAPI",
        signature: sign(null, Buffer.from(challenge), privateKey).toString("base64"),
      });
  };
  const login = await (await (await challenged())()).json();
  const authorization = `Basic ${btoa(`${login.session_key}:${login.session_key}`)}`;
  const call = (method, path, body?) => fetch(`${sim.url}/api/2${path}`, { method, body, headers: { authorization } });
  return { sim, challenged, login, call };
}

test("a challenge is good once, for 30 seconds", async () => {
  const { sim, challenged } = await start();
  const [prompt, late] = [await challenged(), await challenged()];
  expect([(await prompt()).status, (await prompt()).status]).toEqual([200, 401]);
  await sim.clock.advance(30_000);
  expect((await late()).status).toBe(401);
});

test("a session ends after 30 idle minutes, and any call restarts them", async () => {
  const { sim, call } = await start();
  const statuses = [];
  for (const minutes of [29, 29, 30]) {
    await sim.clock.advance(minutes * 60_000);
    statuses.push((await call("GET", "/markets")).status);
  }
  expect(statuses).toEqual([200, 200, 401]);
});

test("all 45 operations are served as they are described", async () => {
  const { sim, call } = await start();
  const values = {
    accid: 1,
    order_id: 410_000_001,
    country: "SE",
    instrument_id: 700_001,
    lookup_type: "market_id_identifier",
    lookup: "11:4401",
    tradables: "11:4401",
    instrument_type: "ESH",
    derivative_type: "option_pair",
    currency: "SEK",
    market_id: 11,
    item_id: 1,
    tick_size_id: 1,
  };
  const query = new URLSearchParams({
    query: "Volvo",
    currency: "SEK",
    expire_date: `${sim.clock.now()}`,
    underlying_symbol: "SAND",
  });
  const forms = {
    placeOrder: "market_id=11&identifier=4401&side=BUY&volume=5&price=200&currency=SEK",
    modifyOrder: "volume=6",
  };
  const { startLogin: _start, verifyLogin: _verify, logOut, ...rest } = operations;
  const failed = [];
  for (const { id, method, path } of [...Object.values(rest), logOut]) {
    const filled = path.replace(/\{(\w+)\}/g, (_all, name) => values[name]);
    const response = await call(method, `${filled}?${query}`, forms[id] && new URLSearchParams(forms[id]));
    if (!response.ok) failed.push([id, response.status]);
  }
  expect([Object.keys(operations).length, failed, sim.problems]).toEqual([45, [], []]);
});

test("an order in JSON is a bad request, and another's account is forbidden without a body", async () => {
  const { call } = await start();
  expect((await call("POST", "/accounts/1/orders", '{"market_id":11,"identifier":"4401"}')).status).toBe(400);
  const foreign = await call("GET", "/accounts/9/info");
  expect([foreign.status, await foreign.text()]).toEqual([403, ""]);
});

test("a feed acknowledges no log-in, beats when quiet, and hangs up on a wrong key", async () => {
  const { sim, login } = await start();
  const open = (session_key) => {
    const socket = connect(login.public_feed.port, login.public_feed.hostname);
    onTestFinished(() => void socket.destroy());
    const types = [];
    createInterface(socket).on("line", (line) => types.push(JSON.parse(line).type));
    socket.write(`${JSON.stringify({ cmd: "login", args: { session_key } })}\n`);
    return { socket, types };
  };
  const [good, bad] = [open(login.session_key), open("wrong")];
  await once(bad.socket, "close");
  await sim.clock.advance(4000);
  expect([good.types, bad.types]).toEqual([[], ["err"]]);
  await sim.clock.advance(6000);
  expect(good.types).toEqual(["heartbeat", "heartbeat"]);
});
