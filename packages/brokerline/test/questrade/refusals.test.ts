import { expect, test } from "vitest";
import { begin, callsTo, DAY } from "./support.js";

const FILTERED = { kind: "status", status: 400, body: "Bad Request", match: "/oauth2/token" };
const LOGIN_REQUIRED = { code: "login_required" };

test("a token that a filter refused works after a restart", async () => {
  const { sim, broker, connect } = await begin();
  sim.faults.inject(FILTERED);
  await expect(broker.accounts()).rejects.toMatchObject(LOGIN_REQUIRED);
  await broker.close();
  sim.clock.jump(60_000);
  await expect(connect().accounts()).resolves.toHaveLength(1);
});

test("an idle client comes back from a filter's refusals by itself, and reports each spell once", async () => {
  const { sim, broker } = await begin();
  const events = [];
  broker.session.on("login_needed", (event) => events.push(event));
  await broker.connect();
  for (const spells of [1, 2]) {
    sim.faults.inject({ ...FILTERED, times: 2 });
    await sim.clock.advance(40 * 60_000);
    expect([(await broker.session.status()).state, events.length]).toEqual(["active", spells]);
  }
});

test.each([
  ["a bare 400", undefined, 7],
  ["invalid_grant", { ...FILTERED, body: { error: "invalid_grant" } }, 1],
])("a token that gets %s is offered a limited number of times", async (_name, fault, offers) => {
  const { sim, broker } = await begin({}, { refreshToken: "spent-long-ago" });
  if (fault) sim.faults.inject(fault);
  await expect(broker.accounts()).rejects.toMatchObject(LOGIN_REQUIRED);
  await sim.clock.advance(5 * DAY);
  await expect(broker.accounts()).rejects.toMatchObject(LOGIN_REQUIRED);
  expect(callsTo(sim, FILTERED.match)).toHaveLength(offers);
});
