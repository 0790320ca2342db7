import { describe, expect, test } from "vitest";
import { BUY, failure, gate, placing, START, toyBroker, turn, UNKNOWN } from "./toy.js";

const DAY = 86_400_000;
const place = placing();
const sized = (key, quantity) => placing(key, { ...BUY, quantity: String(quantity) });

test("after a restart, the unknown writes are listed, and settled by a look at the broker", async () => {
  const { crash, broker, sent } = toyBroker();
  await sized("done", 1)(broker);
  await crash("lost after", sized("arrived", 2));
  await crash("lost before", place);
  const listed = await broker.writes.unknown();
  expect(listed.map(({ key }) => key)).toEqual(["arrived", "k"]);
  expect(listed[1]).toEqual({
    key: "k",
    verb: "placeOrder",
    arguments: ["A", BUY, {}],
    sentAt: expect.any(Date),
    state: "unknown",
  });
  for (const _ of [1, 2])
    expect(await broker.writes.settle("arrived")).toMatchObject({ state: "done", result: { id: "2" } });
  expect(await broker.writes.settle("k")).toEqual(listed[1]);
  expect([await broker.writes.unknown(), sent.length]).toEqual([[listed[1]], 3]);
});

test("a broker that cannot be asked is an error, not an answer", async () => {
  const toy = toyBroker();
  await toy.crash("lost after", place);
  toy.isUnreadable = true;
  await expect(toy.broker.writes.settle("k")).rejects.toMatchObject({ code: "network" });
  const unprepared = toyBroker({ store: toy.store, venue: { prepare: () => Promise.reject(new TypeError("odd")) } });
  await expect(unprepared.broker.writes.settle("k")).rejects.toMatchObject({ code: "unexpected" });
});

test("a write that is settled as failed frees its key, and is not looked for again", async () => {
  const { crash, broker, book, accept } = toyBroker();
  await crash("lost before", place);
  for (const _ of [1, 2]) expect(await broker.writes.settle("k", { as: "failed" })).toMatchObject({ state: "failed" });
  accept(BUY);
  expect(await broker.writes.settle("k")).toMatchObject({ state: "failed" });
  await crash("lost after", place);
  expect(await broker.writes.unknown()).toHaveLength(1);
  expect([await place(broker), book.length]).toMatchObject([{ id: "2" }, 2]);
});

test("one that is settled as done is never sent, and gives the result that it was given", async () => {
  const { crash, broker, sent } = toyBroker();
  await crash("lost before", place);
  await crash("lost before", placing("bare"));
  await broker.writes.settle("k", { as: "done", result: { id: "77" } });
  await broker.writes.settle("bare", { as: "done" });
  expect(await place(broker)).toEqual({ id: "77" });
  expect((await failure(placing("bare")(broker))).message).toBe(
    'The key "bare" was settled as done, with no result to return',
  );
  expect(sent).toHaveLength(2);
});

test("no verdict overrules a known outcome, also one that comes while it waits", async () => {
  const { broker, connect, fates } = toyBroker();
  const reply = gate();
  fates.push(() => reply);
  const placed = place(broker);
  await turn();
  const verdict = failure(connect().writes.settle("k", { as: "failed" }));
  await turn();
  reply.open();
  await placed;
  expect(await verdict).toMatchObject({ code: "invalid_argument", message: 'The write "k" is known to be done' });
});

test("settling needs trading, a key that is known, and a sound verdict", async () => {
  const { crash, broker, connect } = toyBroker();
  await crash("lost before", place);
  const attempts = [
    connect({ trading: false }).writes.settle("k"),
    broker.writes.settle("other"),
    broker.writes.settle("k", { as: "sent" }),
    broker.writes.settle("k", { as: "failed", result: 1 }),
    broker.writes.settle("k", { signal: AbortSignal.abort() }),
    broker.writes.find(""),
  ];
  expect((await Promise.all(attempts.map(failure))).map((error) => error.toJSON())).toMatchSnapshot();
});

describe("retention", () => {
  const stored = (store, kind) => [...store.values.keys()].filter((name) => name.includes(`/${kind}/`)).length;

  test("a key is kept for 7 days after its outcome is known, and an unknown one until it is settled", async () => {
    const { crash, broker, clock, book } = toyBroker();
    await crash("lost before", sized("lost", 1));
    await place(broker);
    clock.advance(7 * DAY);
    expect(await place(broker)).toMatchObject({ id: "1" });
    clock.advance(1);
    expect(await place(broker)).toMatchObject({ id: "2" });
    clock.advance(400 * DAY);
    await expect(sized("lost", 1)(broker)).rejects.toMatchObject(UNKNOWN);
    expect(book).toHaveLength(2);
  });

  test("the store holds about a week's keys, however long it is used", async () => {
    const { crash, connect, clock, store, logged, fates } = toyBroker();
    await crash("lost before", place);
    for (let day = 1; day <= 20; day++) {
      // The tidying is over before the reply comes, as it is at a broker.
      fates.push(turn);
      clock.advance(DAY);
      await using client = connect();
      await sized(`day ${day}`, day)(client);
    }
    const { writes } = connect();
    expect([stored(store, "key"), stored(store, "settled"), logged.length]).toEqual([10, 8, 1]);
    expect(await writes.unknown()).toMatchObject([{ key: "k" }]);
    expect([await writes.find("day 12"), await writes.find("day 13")]).toMatchObject([undefined, { state: "done" }]);
  });

  test("a busy client's index stays short, and a key that is used again outlives its first use", async () => {
    const toy = toyBroker();
    const { broker, connect, clock, store } = toy;
    toy.own = async () => "first";
    const use = async (client, from, count) => {
      for (let key = from; key < from + count; key++) await client.own({}, { idempotencyKey: String(key) }).then(turn);
    };
    await use(broker, 0, 160);
    const index = () => JSON.parse(store.values.get("toy/writes/live#/index")).value;
    expect([index().entries.length, index().pages]).toEqual([7, { first: 0, next: 3 }]);
    clock.advance(8 * DAY);
    toy.own = async () => "second";
    await use(connect(), 0, 1);
    expect([index().pages, stored(store, "key"), stored(store, "settled")]).toEqual([{ first: 2, next: 4 }, 59, 2]);
    expect(await broker.writes.find("0")).toMatchObject({ result: "second", sentAt: new Date(START + 8 * DAY) });
  });

  test("a record that cannot be read is neither dropped from the list nor removed", async () => {
    const { crash, connect, clock, store } = toyBroker();
    await crash("lost before", place);
    const [name, text] = [...store.values].find(([key]) => key.includes("/key/"));
    store.values.set(name, "{");
    clock.advance(DAY);
    const client = connect();
    await sized("next", 1)(client).then(client.close);
    store.values.set(name, text);
    expect(await client.writes.unknown()).toMatchObject([{ key: "k" }]);
  });
});
