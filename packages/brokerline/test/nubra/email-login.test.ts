import { nubra } from "brokerline/nubra";
import { expect, test } from "vitest";
import { begin, bodies } from "./support.js";

test("an e-mail address logs in with the authenticator, and its session is shared", async () => {
  const { sim, connect, account } = await begin({ login: "totp" }, { phone: undefined, email: "trader@example.com" });
  expect(await connect({ email: ` ${sim.email} ` }).accounts()).toMatchObject([{ id: account }]);
  await connect({ email: sim.email.toUpperCase() }).accounts();
  expect(bodies(sim, "/totp/login")).toEqual([{ email: sim.email, totp: expect.any(Number) }]);
});

test("beside an e-mail address, the number still gets the SMS", async () => {
  const { sim, connect } = await begin();
  await connect({ email: sim.email }).connect();
  expect(bodies(sim, "/sendphoneotp")).toMatchObject([{ phone: sim.options.phone }]);
});

test("an address that Nubra refuses has a next step", async () => {
  const { connect } = await begin({ login: "totp" });
  await expect(connect({ email: "other@example.com" }).connect()).rejects.toMatchObject({
    code: "rejected",
    nextStep: expect.stringContaining("`phone` in place of `email`"),
  });
});

test.each([
  [{ email: "trader" }, /email must be an e-mail address/],
  [{ email: "a@b.c\nx" }, /email must be an e-mail address/],
  [{ email: "a@b.c", login: "phone" }, /phone must be given too/],
  [{}, /phone must be/],
])("%j is refused", (options, message) => {
  expect(() => nubra({ mpin: "1234", ...options })).toThrow(message);
});
