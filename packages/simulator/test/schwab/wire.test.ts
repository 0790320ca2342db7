import { once } from "node:events";
import { simulate } from "@brokerline/simulator";
import { describe, expect, it, onTestFinished } from "vitest";
import WebSocket from "ws";

/** A client that knows only the wire. */
async function loggedIn() {
  const sim = await simulate("schwab", { time: "frozen", check: true });
  onTestFinished(() => sim.close());
  const { clientId, clientSecret, redirectUri } = sim.options;
  const grant = (form) =>
    fetch(`${sim.url}/v1/oauth/token`, {
      method: "POST",
      headers: { authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}` },
      body: new URLSearchParams(form),
    });
  const query = new URLSearchParams({ client_id: clientId, redirect_uri: redirectUri });
  const page = await fetch(`${sim.url}/v1/oauth/authorize?${query}`, { redirect: "manual" });
  const code = new URL(page.headers.get("location")).searchParams.get("code");
  const redeem = () => grant({ grant_type: "authorization_code", code, redirect_uri: redirectUri });
  const tokens = await (await redeem()).json();
  const get = (path) => fetch(sim.url + path, { headers: { authorization: `Bearer ${tokens.access_token}` } });
  return { sim, grant, redeem, tokens, get };
}

async function streamer({ get, tokens }) {
  const [info] = (await (await get("/trader/v1/userPreference")).json()).streamerInfo;
  const socket = new WebSocket(info.streamerSocketUrl);
  onTestFinished(() => socket.terminate());
  const frames = [];
  socket.on("message", (data) => frames.push(JSON.parse(data)));
  await once(socket, "open");
  const ids = { SchwabClientCustomerId: info.schwabClientCustomerId, SchwabClientCorrelId: info.schwabClientCorrelId };
  const send = (service, command, parameters) =>
    socket.send(JSON.stringify({ service, command, requestid: "1", parameters, ...ids }));
  const channel = {
    SchwabClientChannel: info.schwabClientChannel,
    SchwabClientFunctionId: info.schwabClientFunctionId,
  };
  const logIn = () => send("ADMIN", "LOGIN", { Authorization: tokens.access_token, ...channel });
  const codes = () =>
    frames.flatMap((frame) => (frame.response ?? frame.notify ?? []).flatMap(({ content }) => content?.code ?? []));
  return { frames, send, logIn, codes };
}

describe("the Schwab simulator", () => {
  it("spends a code, ends the earlier refresh token, and does not rotate the new one", async () => {
    const { sim, grant, redeem, tokens } = await loggedIn();
    const refresh = async (refresh_token) => (await grant({ grant_type: "refresh_token", refresh_token })).json();
    expect((await redeem()).status).toBe(400);
    expect(await refresh(sim.options.refreshToken)).toMatchObject({ error: "unsupported_token_type" });
    expect(await refresh(tokens.refresh_token)).toMatchObject({ refresh_token: tokens.refresh_token });
  });

  it("wants an account's hash, a window within a year, and no more than 120 calls", async () => {
    const { sim, get } = await loggedIn();
    const [{ hashValue }] = await (await get("/trader/v1/accounts/accountNumbers")).json();
    expect((await get(`/trader/v1/accounts/${sim.accountId}`)).status).toBe(400);
    const years = "fromEnteredTime=2024-01-01T00:00:00.000Z&toEnteredTime=2026-01-01T00:00:00.000Z";
    expect((await get(`/trader/v1/accounts/${hashValue}/orders?${years}`)).status).toBe(400);
    for (let call = 4; call <= 120; call++) expect((await get("/marketdata/v1/AAPL/quotes")).status).toBe(200);
    expect((await get("/marketdata/v1/AAPL/quotes")).status).toBe(429);
  });

  it("replaces keys on SUBS, extends them on ADD, and changes fields on VIEW", async () => {
    const client = await loggedIn();
    const { sim } = client;
    const { send, logIn, codes, frames } = await streamer(client);
    send("LEVELONE_EQUITIES", "SUBS", { keys: "SPY", fields: "0,1" });
    logIn();
    for (const [command, keys] of [
      ["SUBS", "TSLA"],
      ["SUBS", "AAPL"],
      ["ADD", "MSFT"],
    ])
      send("LEVELONE_EQUITIES", command, { keys, fields: "0,1" });
    send("LEVELONE_EQUITIES", "VIEW", { fields: "0,3" });
    await sim.clock.settle();
    const { last } = sim.market.tick("AAPL");
    await sim.clock.settle();
    expect(codes()).toEqual([20, 0, 0, 0, 0, 0]);
    expect(sim.streams.subscriptions).toEqual(["LEVELONE_EQUITIES AAPL", "LEVELONE_EQUITIES MSFT"]);
    expect(frames.at(-1).data[0].content).toEqual([{ key: "AAPL", 3: last }]);
  });

  it("evicts the older connection, and stops one that stays idle", async () => {
    const client = await loggedIn();
    const [older, newer] = [await streamer(client), await streamer(client)];
    for (const connection of [older, newer]) {
      connection.logIn();
      await client.sim.clock.settle();
    }
    await client.sim.clock.advance(31_000);
    expect([older.codes(), newer.codes(), client.sim.streams.open]).toEqual([[0, 12], [0, 30], 0]);
  });
});
