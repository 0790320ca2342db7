import { expect, test } from "vitest";
import { DAY, seedOf, toyBroker } from "./toy-broker.js";

function twoLogins() {
  const toy = toyBroker();
  toy.live.set("other-seed", Infinity);
  return { toy, first: () => toy.client(), second: () => toy.client({ seed: seedOf("other-seed") }) };
}

test("two log-ins that are configured by token alone each keep their own chain in one store", async () => {
  const { toy, first, second } = twoLogins();
  const running = first();
  await running.access();
  await second().access();
  await running.session.refresh();
  await second().session.refresh();
  expect([await first().access(), await second().access()]).toEqual(["access-3", "access-4"]);
  expect(toy.sent).toEqual(["seed-token", "other-seed", "refresh-1", "refresh-2"]);
});

test("a client whose chain has ended does not move to another log-in's account", async () => {
  const { toy, first, second } = twoLogins();
  const running = first();
  await running.access();
  await second().access();
  toy.live.delete("refresh-1");
  toy.clock.jump(DAY);
  await expect(running.access()).rejects.toMatchObject({ code: "login_required" });
});

test("a client without a token uses the newest log-in, and its end does not move it to another", async () => {
  const { toy, first, second } = twoLogins();
  await first().access();
  await second().access();
  await first().session.refresh();
  expect(await toy.client({ seed: undefined }).access()).toBe("access-2");
  await second().manager.logout();
  await expect(toy.client({ seed: undefined }).access()).rejects.toMatchObject({ code: "login_required" });
  expect(await first().access()).toBe("access-3");
});

test("a client without a token passes over a seed that never worked", async () => {
  const toy = toyBroker();
  await toy.client().access();
  await expect(toy.client({ seed: seedOf("a typo") }).access()).rejects.toMatchObject({ code: "login_required" });
  expect(await toy.client({ seed: undefined }).access()).toBe("access-1");
});

test("a token that is stored late does not undo what the other log-in stored meanwhile", async () => {
  const { toy, first, second } = twoLogins();
  await second().access();
  const late = first();
  toy.onRefresh = () => toy.store.failing.add("write");
  await late.access();
  toy.onRefresh = () => {};
  toy.store.failing.clear();
  await second().session.refresh();
  await late.close();
  expect([await first().access(), await second().access()]).toEqual(["access-2", "access-3"]);
});

test("a chain that nobody has renewed for a month leaves the store", async () => {
  const { toy, first, second } = twoLogins();
  const old = first();
  await old.access();
  await old.close();
  toy.clock.jump(32 * DAY);
  await second().access();
  expect(await toy.store.read("toy/live")).not.toContain("refresh-1");
});

test("the token in use stays a secret however many cookies come after it", async () => {
  const client = toyBroker().client();
  await client.access();
  for (let count = 0; count < 1000; count++) client.context.secrets.add(`cookie-${count}`);
  expect(client.context.secrets.redact("Bearer access-1")).toBe("Bearer [redacted]");
});

test("importing an old export into one chain does not take another client off that log-in's newer tokens", async () => {
  const { toy, first, second } = twoLogins();
  await first().access();
  const old = await first().session.export();
  await first().session.refresh();
  await second().access();
  await toy.client({ seed: undefined }).session.import(old);
  toy.clock.jump(DAY);
  expect([await first().access(), await toy.client({ seed: undefined }).access()]).toEqual(["access-4", "access-4"]);
});
