import { simulate } from "@brokerline/simulator";
import { expect, test } from "vitest";

const post = (sim, path, body, cookie = "") =>
  fetch(sim.url + path, { method: "POST", headers: { cookie }, body: JSON.stringify(body) });

test("a code serves the log-in that it was sent for, once, and the tokens come as cookies", async () => {
  const mails = [];
  await using sim = await simulate("axiom", { deliver: (mail) => void mails.push(mail) });
  const credentials = { email: sim.options.email, b64Password: sim.options.passwordHash };
  const { otpJwtToken } = await (await post(sim, "/login-password-v2", credentials)).json();
  const body = { ...credentials, code: mails[0].subject.slice(-6) };
  expect((await post(sim, "/login-otp", body)).status).toBe(401);
  const reply = await post(sim, "/login-otp", body, `auth-otp-login-token=${otpJwtToken}`);
  expect(reply.headers.getSetCookie().map((line) => line.split("=")[0])).toEqual([
    "auth-access-token",
    "auth-refresh-token",
  ]);
  expect(await reply.json()).toMatchObject({ clientSecret: sim.clientSecret });
  expect((await post(sim, "/login-otp", body, `auth-otp-login-token=${otpJwtToken}`)).status).toBe(401);
});

test("a password of the user's own is hashed as Axiom does it", async () => {
  await using sim = await simulate("axiom", { password: "test_password" });
  const statusWith = async (b64Password) =>
    (await post(sim, "/login-password-v2", { email: sim.options.email, b64Password })).status;
  expect(await statusWith("test_password")).toBe(500);
  expect(await statusWith("ZKZC8pJzit6jtqpSoWpy62UknqgJhXeK6RZIzjSPssk=")).toBe(200);
});

test("a bearer header does not work, and parallel pair statistics draw 429", async () => {
  await using sim = await simulate("axiom", { time: "frozen" });
  const { accessToken } = sim.browserLogin();
  const read = async (headers) =>
    (await fetch(`${sim.url}/pair-stats?pairAddress=${sim.symbols[0]}`, { headers })).status;
  const headers = { cookie: `auth-access-token=${accessToken}` };
  expect(await read({ authorization: `Bearer ${accessToken}` })).toBe(401);
  expect((await Promise.all([read(headers), read(headers)])).sort()).toEqual([200, 429]);
});
