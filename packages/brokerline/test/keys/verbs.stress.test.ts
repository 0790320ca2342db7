import { expect, test } from "vitest";
import { brokersWith, MEMBERS, startAny } from "../contract/brokers.js";
import { ownStore } from "./stores.js";
import { isNoWrite, LEFT_UNKNOWN, writeVerbsOf } from "./write-verbs.js";

const writesOf = (sim) => sim.requests.filter(({ effect }) => effect === "write").length;

test.each(brokersWith("placeOrder"))("every verb of %s is known to be a write, or known not to be", async (name) => {
  const { broker } = await startAny(name);
  const verbs = Object.keys(broker).filter((member) => typeof broker[member] === "function");
  expect(verbs.filter((verb) => !isNoWrite(name, verb) && !(verb in writeVerbsOf(name)))).toEqual([]);
});

const CASES = brokersWith("placeOrder").flatMap((name) =>
  Object.entries(writeVerbsOf(name)).flatMap(([verb, prepare]) =>
    MEMBERS.get(name).includes(verb) ? { name, verb, prepare } : [],
  ),
);

test.each(CASES)("$name $verb is sent once, whether it is repeated or cut off by a crash", async (each) => {
  const { name, verb, prepare } = each;
  const store = ownStore();
  const started = await startAny(name, { sim: { scenario: "realistic" }, client: { store } });
  const { sim, connect } = started;
  const args = await prepare(started);
  await sim.clock.advance(10_000);
  const call = (client) => client[verb](...args, { idempotencyKey: "k", ...(verb === "enrolTotp" && { save() {} }) });

  const crashes = [];
  const onWrite = ({ phase }) => void (phase === "sending" && crashes.push(store.copy()));
  const before = writesOf(sim);
  const result = await call(connect({ onWrite }));
  const sent = writesOf(sim);
  expect(sent).toBeGreaterThan(before);
  expect(await connect({ store: crashes[0] }).writes.unknown()).toMatchObject([{ key: "k", verb, state: "unknown" }]);

  expect(await call(connect())).toEqual(result);
  expect(await connect().writes.unknown()).toEqual([]);

  await sim.clock.advance(10_000);
  const restarted = connect({ store: crashes.at(-1).copy() });
  if (LEFT_UNKNOWN.test(verb)) {
    await expect(call(restarted)).rejects.toMatchObject({ code: "order_outcome_unknown" });
  } else {
    const found = await call(restarted);
    const idsIn = (outcome) => (outcome.legs ?? [outcome].flat()).map((item) => item.orderId ?? item.id ?? item.symbol);
    expect(idsIn(found).sort()).toEqual(idsIn(result).sort());
    const { state, result: settled } = await connect({ store: crashes.at(-1) }).writes.settle("k");
    expect([state, idsIn(settled).sort()]).toEqual(["done", idsIn(result).sort()]);
  }
  expect(writesOf(sim)).toBe(sent);
});
