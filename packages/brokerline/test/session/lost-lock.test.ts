import { memoryStore } from "brokerline";
import { expect, test } from "vitest";
import { failure, gate, HOUR, toyBroker } from "./toy-broker.js";

/** A store whose lock keeps nobody out, as when its holder was suspended past its lease. */
const lapsedLock = () => ({ ...memoryStore(), withLock: (_key, work) => work() });

test("a refresh that wakes up late does not put an older token over a newer one", async () => {
  const toy = toyBroker({ store: lapsedLock() });
  await toy.client().access();
  const reply = gate();
  const refresh = (session) => toy.refresh(session).then((next) => reply.wait().then(() => ({ ...next })));
  const suspended = toy.client({ refresh }).session.refresh();
  await toy.clock.settle();
  // Some brokers take a token again for a while.
  toy.live.set("refresh-1", Infinity);
  await toy.client().session.refresh();
  await toy.client().session.refresh();
  toy.live.delete("refresh-2");
  reply.open();
  await suspended;
  toy.clock.jump(HOUR);
  expect(await toy.client().access()).toBe("access-5");
});

test("a log-in that wakes up late and fails does not erase the session of one that succeeded", async () => {
  const toy = toyBroker({ store: lapsedLock() });
  const code = gate();
  const login = () => code.wait().then(() => Promise.reject(failure("otp_timeout")));
  const suspended = toy.loginClient({ login }).access();
  await toy.clock.settle();
  await toy.loginClient().access();
  code.open();
  await expect(suspended).rejects.toMatchObject({ code: "otp_timeout" });
  expect([await toy.loginClient().access(), toy.logins]).toEqual(["access-1", 1]);
});
