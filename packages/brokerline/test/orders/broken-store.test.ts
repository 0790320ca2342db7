import { afterEach, describe, expect, test, vi } from "vitest";
import { KeyedMutex } from "../../src/core/mutex.js";
import { BUY, failure, gate, keyed, placing, toyBroker, turn, UNKNOWN, WITH_IDS } from "./toy.js";

const place = placing();
const fail = () => Promise.reject(new Error("ENOSPC"));
const hang = () => new Promise(() => {});
const BREAKS = ["read", "write", "withLock"].flatMap((method) => [
  [method, "fails", fail],
  [method, "hangs", hang],
]);

afterEach(() => void vi.useRealTimers());

/** Stores keep real time. Resolves with the outcome, and the whole seconds of it that had to pass. */
async function timed(start) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  let [seconds, outcome] = [0, undefined];
  void Promise.allSettled([start()]).then(([{ value, reason }]) => {
    outcome = value ?? reason;
  });
  for (await turn(); outcome === undefined && seconds < 200; seconds++)
    await vi.advanceTimersByTimeAsync(1000).then(turn);
  await vi.advanceTimersByTimeAsync(20_000);
  return { outcome, seconds };
}

describe.each(BREAKS)("when the store's %s %s", (method, _how, broken) => {
  const start = () => {
    const toy = toyBroker();
    toy.accept(BUY);
    toy.store[method] = broken;
    return toy;
  };

  test("a keyed order is not sent", async () => {
    const { broker, sent } = start();
    const { outcome, seconds } = await timed(() => place(broker));
    expect([outcome.code, outcome.retryable, sent, seconds]).toEqual([
      "store_unavailable",
      true,
      [],
      broken === hang ? 15 : 0,
    ]);
  });

  test.each([
    ["a cancellation", (broker) => broker.cancelOrder("A", "1"), 0],
    ["a keyed cancellation", (broker) => broker.cancelOrder("A", "1", keyed()), 2],
    ["a keyed raw cancellation", (broker) => broker.api.POST("/cancel", { body: { id: 1 }, ...keyed() }), 2],
    ["an order without a key", (broker) => broker.placeOrder("A", BUY), 4],
  ])("%s goes out promptly", async (_what, call, mostSeconds) => {
    const { broker, sent, logged } = start();
    const { outcome, seconds } = await timed(() => call(broker));
    expect([outcome instanceof Error, sent.length]).toEqual([false, 1]);
    expect(seconds).toBeLessThanOrEqual(mostSeconds);
    const warnings = new Set(logged.map(({ message, error }) => `${message}: ${error}`));
    expect(warnings.size > 0).toBe(mostSeconds > 0);
    for (const warning of warnings)
      expect(warning).toMatch(/since the store has failed: The session store (failed: ENOSPC|did not answer)/);
  });
});

test("the error says that nothing was sent, and has no secret in it", async () => {
  const toy = toyBroker();
  toy.own = ({ send, call }) => send("place", { ticket: BUY }, call);
  toy.broker.context.secrets.keep("hunter2");
  toy.store.write = () => Promise.reject(new Error("refused hunter2"));
  expect((await failure(toy.broker.own({}, keyed()))).toJSON()).toMatchSnapshot();
});

test("a client that is closed, or a call that is aborted, cancels nothing", async () => {
  const { broker, accept, sent } = toyBroker();
  accept(BUY);
  await expect(broker.cancelOrder("A", "1", keyed("k", AbortSignal.abort()))).rejects.toMatchObject({
    code: "aborted",
  });
  await broker.close();
  await expect(place(broker)).rejects.toMatchObject({ code: "closed", message: "The toy client is closed" });
  expect(sent).toEqual([]);
});

test("an outcome that cannot be stored is still returned, and found by a repeat", async () => {
  const { broker, connect, store, fates, logged, sent } = toyBroker();
  const { write } = store;
  fates.push(() => {
    store.write = (name, value) => (name.includes("/key/") ? fail() : write(name, value));
  });
  expect(await place(broker)).toMatchObject({ id: "1" });
  expect(logged).toMatchObject([{ message: "The outcome of a write could not be stored" }]);
  await connect().placeOrder("A", BUY);
  expect([await place(connect()), sent.length]).toMatchObject([{ id: "1" }, 2]);
});

test("close() waits until the outcome is stored", async () => {
  const { broker, connect, fates, store } = toyBroker();
  const [reply, { write }] = [gate(), store];
  store.write = (...entry) => turn().then(() => write(...entry));
  fates.push(() => void broker.close().then(reply.open));
  const placed = place(broker);
  await reply;
  expect(await connect().writes.find("k")).toMatchObject({ state: "done" });
  await placed;
});

test("a process that has lost its lock does not send what another has sent meanwhile", async () => {
  const frozen = gate();
  const toy = toyBroker();
  const locks = new KeyedMutex();
  toy.store.withLock = (name, work) => (name.includes("/key/") ? work() : locks.run(name, work));
  toy.own = ({ send, call }) =>
    (toy.sent.length > 0 ? turn() : frozen).then(() => send("place", { ticket: BUY }, call));
  const late = failure(toy.broker.own({}, keyed()));
  await turn();
  toy.own = ({ send, call }) => send("place", { ticket: BUY }, call);
  await toy.connect().own({}, keyed());
  frozen.open();
  expect([await late, toy.sent, await toy.broker.writes.find("k")]).toMatchObject([
    UNKNOWN,
    ["place"],
    { state: "done" },
  ]);
});

test("a keyed cancellation waits 5 s for another with its key, and an order for as long as it may wait at all", async () => {
  const { broker, connect, accept, fates, sent } = toyBroker();
  const reply = gate();
  accept(BUY);
  fates.push(
    () => reply,
    () => reply,
  );
  const cancel = (client) => client.cancelOrder("A", "1", keyed("c"));
  const firsts = [cancel(broker), place(broker)];
  await turn();
  expect(await timed(() => cancel(connect()))).toMatchObject({ outcome: { orderId: "1" }, seconds: 5 });
  expect(await timed(() => place(connect({ maxWaitMs: 40_000 })))).toMatchObject({ outcome: UNKNOWN, seconds: 40 });
  expect(await timed(() => place(connect({ maxWaitMs: 0 })))).toMatchObject({ outcome: UNKNOWN, seconds: 15 });
  expect(sent).toEqual(["cancel", "place", "cancel"]);
  reply.open();
  await Promise.all(firsts);
});

test("an order waits for its turn for as long as the store answers", async () => {
  const { broker, connect, fates, sent } = toyBroker();
  const reply = gate();
  fates.push(() => reply);
  const first = broker.placeOrder("A", BUY);
  await turn();
  const { outcome, seconds } = await timed(() => {
    setTimeout(() => sent.length === 1 && reply.open(), 9000);
    return connect().placeOrder("A", BUY);
  });
  expect([(await first).id, outcome.id, seconds]).toEqual(["1", "2", 9]);
});

test("a store with one lock for all keys still sends each key once, and is found out once", async () => {
  const { broker, connect, store, sent } = toyBroker();
  const one = new KeyedMutex();
  store.withLock = (_name, work) => one.run("", work);
  expect(await timed(() => place(broker))).toMatchObject({ outcome: { id: "1" }, seconds: 4 });
  expect(await timed(() => broker.placeOrder("A", BUY))).toMatchObject({ outcome: { id: "2" }, seconds: 0 });
  expect([await place(connect()), sent.length]).toMatchObject([{ id: "1" }, 2]);
});

test("a store that takes no locks at all still has a client's own calls wait for each other", async () => {
  const { broker, store, sent } = toyBroker();
  store.withLock = (_name, work) => work();
  expect(await Promise.all([place(broker), place(broker)])).toMatchObject([{ id: "1" }, { id: "1" }]);
  expect(sent).toEqual(["place"]);
});

test("such a store also lists every unknown write of calls that were made at once", async () => {
  const { broker, store, fates } = toyBroker(WITH_IDS);
  store.withLock = (_name, work) => work();
  const keys = ["a", "b", "c"];
  fates.push(...keys.map(() => "lost before"));
  await Promise.allSettled(keys.map((key) => placing(key)(broker)));
  expect((await broker.writes.unknown()).map(({ key }) => key)).toEqual(keys);
});

test.each([
  ["{", "is damaged"],
  ["null", "is damaged"],
  ['{"version":2,"value":{}}', "is damaged"],
  ['{"version":1,"value":{}}', "is damaged"],
  ['{"format":"brokerline-writes","version":1}', "is damaged"],
  ['{"format":"brokerline-writes","version":2,"value":{}}', "needs a newer Brokerline"],
])("a record that reads %s is left as it is, and its key sends nothing", async (text, fault) => {
  const { broker, store, sent } = toyBroker();
  await place(broker);
  const name = [...store.values.keys()].find((key) => key.includes("/key/"));
  store.values.set(name, text);
  await expect(place(broker)).rejects.toMatchObject({
    code: "store_unreadable",
    message: expect.stringContaining(`${name} ${fault}`),
  });
  expect((await failure(broker.writes.unknown())).nextStep).toContain("left as it is");
  expect([store.values.get(name), sent]).toEqual([text, ["place"]]);
});

describe("an audit hook that throws", () => {
  const throwing = (code) => ({
    onWrite: ({ phase }) =>
      phase === "sending" ? Promise.reject(Object.assign(new Error("No"), { code })) : undefined,
  });

  test("over a full disk stops an order, and no cancellation", async () => {
    const { connect, accept, sent, logged } = toyBroker();
    const broker = connect(throwing("ENOSPC"));
    accept(BUY);
    expect((await failure(place(broker))).toJSON()).toMatchSnapshot();
    await expect(broker.placeOrder("A", BUY)).rejects.toMatchObject({ code: "order_blocked" });
    await broker.cancelOrder("A", "1");
    await broker.cancelOrder("A", "1", keyed("c"));
    await broker.api.POST("/cancel", { body: { id: 1 } });
    expect(sent).toEqual(["cancel", "cancel", "cancel"]);
    expect(logged[0]).toMatchObject({ message: "A cancellation goes out without its audit record", error: "No" });
  });

  test.each([undefined, "ERR_REFUSED", "REFUSED"])(
    "to refuse, with the code %s, stops a cancellation too",
    async (code) => {
      const { connect, sent } = toyBroker();
      await expect(connect(throwing(code)).cancelOrder("A", "1")).rejects.toMatchObject({ code: "order_blocked" });
      expect(sent).toEqual([]);
    },
  );
});
