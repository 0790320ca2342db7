import { describe, expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { newClientOrderId } from "../../src/orders/client-order-id.js";
import { BUY, failure, gate, keyed, MARKET, placing, START, toyBroker, turn, UNKNOWN, WITH_IDS } from "./toy.js";

const MINUTE = 60_000;
const place = (client, order = BUY, signal = undefined) => client.placeOrder("A", order, { signal });
const down = () => Promise.reject(new Error("down"));

describe("a lost order", () => {
  test.each([
    { side: "sell" },
    { symbol: "OTHER" },
    { type: "stop_limit" },
    { quantity: "11" },
    { limitPrice: "100.26" },
    { limitPrice: undefined },
    { timeInForce: "gtc" },
  ])("is not taken for one with %j", async (difference) => {
    const { broker, fates, accept } = toyBroker();
    fates.push(() => accept({ ...BUY, ...difference }) && "lost before");
    await expect(place(broker)).rejects.toMatchObject(UNKNOWN);
  });

  test.each([
    [{ instrumentId: "7", symbol: "OTHER" }, true],
    [{ instrumentId: "8" }, false],
    [{ symbol: "acme", quantity: "10.0", timeInForce: undefined }, true],
    [{ stopPrice: "98" }, false],
  ])("is matched by its instrument's id where there is one: %j gives %s", async (shown, isFound) => {
    const prepare = async (ticket) => ({ ticket, instrument: { id: "7", symbol: "Acme" } });
    const { broker, fates, accept } = toyBroker({ venue: { prepare } });
    const order = { ...BUY, type: "stop_limit", stopPrice: "99" };
    fates.push(() => accept({ ...order, ...shown }) && "lost before");
    expect(await place(broker, order).then(Boolean, () => false)).toBe(isFound);
  });

  test.each([
    [{ dropsPricesOnFill: true }, BUY, { ...MARKET, status: "filled" }, true],
    [{ dropsPricesOnFill: true }, BUY, MARKET, false],
    [{}, BUY, { ...MARKET, status: "filled" }, false],
    [{ addsLimit: true }, MARKET, BUY, true],
    [
      { addsLimit: true },
      { ...MARKET, type: "stop", stopPrice: "9" },
      { ...BUY, type: "stop_limit", stopPrice: "9" },
      true,
    ],
    [{ addsLimit: true }, MARKET, { ...BUY, type: "stop_limit" }, false],
    [{}, MARKET, BUY, false],
  ])("at a broker with %j, sent as %j and listed as %j, is found: %s", async (habit, order, shown, isFound) => {
    const prepare = async (ticket) => ({ ticket, instrument: { symbol: "ACME", ...habit } });
    const { broker, fates, accept } = toyBroker({ venue: { prepare } });
    fates.push(() => accept(shown) && "lost before");
    expect(await place(broker, order).then(Boolean, () => false)).toBe(isFound);
  });

  test("is not chosen between two new ones", async () => {
    const { broker, fates, accept } = toyBroker();
    fates.push(() => accept(BUY) && "lost after");
    await expect(place(broker)).rejects.toMatchObject(UNKNOWN);
  });

  test.each([
    ["this client", (toy) => toy.broker],
    ["another client of the store", (toy) => toy.connect()],
    [
      "this client, whose store has failed",
      (toy) => Object.assign(toy.store, { read: down, withLock: down }) && toy.broker,
    ],
  ])("is not taken for an order of %s that the book did not show yet", async (_whose, clientOf) => {
    const toy = Object.assign(toyBroker(), { lagMs: 3000 });
    await place(clientOf(toy));
    await place(toy.broker, { ...BUY, quantity: "1" });
    toy.fates.push("lost before");
    await expect(place(toy.broker)).rejects.toMatchObject(UNKNOWN);
  });

  test("is found beside such an order", async () => {
    const toy = Object.assign(toyBroker(), { lagMs: 3000 });
    toy.fates.push(undefined, undefined, 403, "lost after");
    for (const _ of [1, 2, 3]) await place(toy.connect()).catch(() => {});
    expect(await place(toy.broker)).toMatchObject({ id: "3" });
  });

  test("cannot be told from another client's lost one for five minutes, and only in that account", async () => {
    const { broker, connect, fates, clock } = toyBroker();
    fates.push("lost before", "lost after", "lost after", "lost after", "lost after");
    await failure(place(connect()));
    await place(broker, { ...BUY, quantity: "1" });
    await broker.placeOrder("B", BUY);
    clock.advance(START + 5 * MINUTE - 1 - clock.now());
    const sentAt = clock.now();
    await expect(place(broker)).rejects.toMatchObject(UNKNOWN);
    clock.advance(sentAt + 5 * MINUTE - clock.now());
    expect(await place(broker)).toMatchObject({ id: "4" });
  });

  test("is not chosen when the book could not be read before it", async () => {
    const toy = Object.assign(toyBroker(), { isUnreadable: true });
    toy.accept(BUY);
    toy.fates.push(() => Object.assign(toy, { isUnreadable: false }) && "lost before");
    await expect(place(toy.broker)).rejects.toMatchObject(UNKNOWN);
  });

  test("whose reply was too large to read is looked for, not reported as failed", async () => {
    const { broker, fates } = toyBroker();
    fates.push(new BrokerError("reply_too_large", "too large"));
    expect(await place(broker)).toMatchObject({ id: "1" });
  });
});

describe("clients that share a store", () => {
  test("take turns for orders that look alike, and for no others", async () => {
    const { connect, fates, sent } = toyBroker();
    const reply = gate();
    fates.push(() => reply);
    const alike = [failure(place(connect())), place(connect(), { ...BUY, symbol: "acme" })];
    await turn();
    await place(connect(), { ...BUY, side: "sell" });
    await connect().placeOrder("B", BUY);
    const impatient = new AbortController();
    const third = failure(place(connect(), BUY, impatient.signal));
    await turn().then(() => impatient.abort());
    expect([(await third).code, sent.length]).toEqual(["aborted", 3]);
    reply.open("lost before");
    expect(await Promise.all(alike)).toMatchObject([UNKNOWN, { id: "3" }]);
  });

  test("write nothing to it before an ordinary order, and touch it for none that has a random client id", async () => {
    for (const [kind, stored] of [
      [{}, 1],
      [WITH_IDS, 0],
    ]) {
      const { broker, store, fates } = toyBroker(kind);
      let sizeAtSending: number;
      fates.push(() => {
        sizeAtSending = store.values.size;
      });
      await place(broker).then(broker.close);
      expect([sizeAtSending, store.values.size]).toEqual([0, stored]);
    }
  });

  test("keep notes of five minutes, and of 300 orders at most", async () => {
    const { broker, store, clock } = toyBroker();
    const noted = async () =>
      turn().then(() => JSON.parse([...store.values].find(([name]) => /alikes/.test(name))[1]).value.sendings);
    const sendings = Array.from({ length: 300 }, (_, id) => ({
      id: String(id),
      likeness: "x",
      at: START,
      orderId: "9",
    }));
    await placing("k", { ...BUY, quantity: "1" })(broker).then(turn);
    const name = [...store.values.keys()].find((key) => /alikes/.test(key));
    sendings[299] = { id: "lost", likeness: "y", at: START };
    sendings[298].isKeyed = true;
    store.values.set(name, JSON.stringify({ format: "brokerline-writes", version: 1, value: { sendings } }));
    await place(broker);
    expect(await noted()).toMatchObject([...sendings.slice(1), { orderId: "2" }]);
    clock.advance(5 * MINUTE);
    await place(broker);
    expect(await noted()).toMatchObject([{ orderId: "3" }]);
  });
});

describe("the repeat of a keyed order that never arrived", () => {
  test("does not take the order of a process that died too", async () => {
    const { crash, broker, clock } = toyBroker();
    await crash("lost before", placing());
    await crash("lost after", (client, signal) => place(client, BUY, signal));
    clock.advance(60 * MINUTE);
    await expect(placing()(broker)).rejects.toMatchObject(UNKNOWN);
  });

  test("does not take an order whose note has since been dropped", async () => {
    const { crash, broker, connect, clock } = toyBroker();
    await crash("lost before", placing());
    await place(connect());
    clock.advance(8 * 1440 * MINUTE);
    await place(connect(), { ...BUY, quantity: "1" }).then(turn);
    for (const _ of [1, 2]) await expect(placing()(broker)).rejects.toMatchObject(UNKNOWN);
  });

  test.each([
    [5 * MINUTE, "done"],
    [5 * MINUTE + 1, "unknown"],
  ])("takes one that was entered %i ms later as %s", async (laterMs, state) => {
    const { crash, broker, clock, accept } = toyBroker();
    await crash("lost before", placing());
    clock.advance(START + laterMs - clock.now());
    accept(BUY);
    expect(await broker.writes.settle("k")).toMatchObject({ state });
  });
});

test("a broker whose clock runs far ahead does not hide an order that has just been lost", async () => {
  const toy = toyBroker();
  toy.lagMs = -Infinity;
  toy.fates.push(() => toy.accept({ ...BUY, createdAt: new Date(START + 60 * MINUTE) }) && "lost before");
  expect(await placing()(toy.broker)).toMatchObject({ id: "1" });
});

test("a repeat makes the same client ids as the first run, and no other call does", async () => {
  const toy = toyBroker();
  const made = [];
  toy.own = ({ send, call }) =>
    made.push([1, 2, 3, 4].map(() => newClientOrderId(call))) && send("place", { ticket: BUY }, call);
  await toy.crash("lost after", (client, signal) => client.own({}, keyed("k", signal)));
  for (const options of [keyed(), keyed("other"), {}]) await toy.broker.own({}, options).catch(() => {});
  expect([made[1], new Set(made.flat()).size]).toEqual([made[0], 12]);
  expect(made[0][0]).toMatch(/^bl[\da-f]{18}$/);
});

describe("the same clientOrderId, without a key", () => {
  const named = { ...BUY, clientOrderId: "mine" };

  test("returns the order in the book, in any state but rejected, from the last day", async () => {
    const { broker, accept, sent, book, readsFrom } = toyBroker(WITH_IDS);
    accept({ ...named, status: "rejected" });
    accept({ ...named, quantity: "1" });
    accept({ ...named, clientOrderId: "other" });
    expect(await place(broker, named)).toMatchObject({ id: "4" });
    book[3].status = "filled";
    expect(await place(broker, named)).toMatchObject({ id: "4", status: "filled" });
    expect([sent, readsFrom[0]]).toEqual([["place"], START - 1440 * MINUTE]);
    book[3].status = "rejected";
    expect(await place(broker, named)).toMatchObject({ id: "5" });
    expect(await place(broker, { ...named, clientOrderId: "next" })).toMatchObject({ id: "6" });
  });

  test("is not sent while the book cannot be read", async () => {
    const toy = Object.assign(toyBroker(WITH_IDS), { isUnreadable: true });
    expect([(await failure(place(toy.broker, named))).code, toy.sent]).toEqual(["network", []]);
  });

  test("is left to a broker that refuses a second use itself", async () => {
    const { broker, readsFrom, fates, accept } = toyBroker({ venue: { clientIds: { pattern: /./, unique: true } } });
    await place(broker, named);
    expect(readsFrom).toEqual([]);
    accept({ ...named, clientOrderId: "old", quantity: "1" });
    fates.push("lost before");
    await expect(place(broker, { ...named, clientOrderId: "old" })).rejects.toMatchObject(UNKNOWN);
  });

  test.each(["returned", "crashed"])(
    "waits for a book that does not yet show the order of a call that %s",
    async (how) => {
      const toy = Object.assign(toyBroker(WITH_IDS), { lagMs: 10_000 });
      await (how === "returned"
        ? place(toy.connect(), named)
        : toy.crash("lost after", (client, signal) => place(client, named, signal)));
      expect([await place(toy.broker, named), toy.sent]).toMatchObject([{ id: "1" }, ["place"]]);
    },
  );

  test("is not sent again while the book keeps an acknowledged order back", async () => {
    const toy = Object.assign(toyBroker(WITH_IDS), { lagMs: 60 * MINUTE });
    await place(toy.broker, named);
    toy.clock.advance(MINUTE);
    expect((await failure(place(toy.broker, named))).toJSON()).toMatchSnapshot();
    expect(toy.sent).toEqual(["place"]);
  });

  test.each([
    [0, 15_250],
    [15_250, 0],
  ])("is sent when an earlier one, lost %i ms before, does not turn up", async (ageMs, waitedMs) => {
    const { crash, broker, clock } = toyBroker(WITH_IDS);
    await crash("lost before", (client, signal) => place(client, named, signal));
    clock.advance(START + ageMs - clock.now());
    expect([(await place(broker, named)).id, clock.now() - START - ageMs]).toEqual(["1", waitedMs]);
  });

  test.each([
    ["lost before", "order_outcome_unknown"],
    [undefined, "order_rejected"],
  ])("tells an old rejection from a new one (%s)", async (fate, code) => {
    const { broker, accept, fates } = toyBroker(WITH_IDS);
    accept({ ...named, status: "rejected" });
    fates.push(() => fate ?? (accept({ ...named, status: "rejected" }) && "lost before"));
    await expect(place(broker, named)).rejects.toMatchObject({ code });
  });

  test("goes out at once after a refusal, and when the store has failed", async () => {
    const { broker, connect, fates, clock, store } = toyBroker(WITH_IDS);
    fates.push(403, 403);
    for (const _ of [1, 2]) await failure(place(connect(), named));
    await turn();
    store.write = down;
    expect([(await place(broker, named)).id, clock.now()]).toEqual(["1", START]);
  });
});

test.each([
  [599, "done"],
  [600, "unknown"],
])("beside %i later look-alikes, a keyed order that arrived is settled as %s", async (count, state) => {
  const { crash, broker, store, clock } = toyBroker();
  await crash("lost after", placing());
  const [name, text] = [...store.values].find(([key]) => /alikes/.test(key));
  const record = JSON.parse(text);
  const { sendings } = record.value;
  for (let id = 1; id < count; id++) sendings.push({ ...sendings[0], id: String(id), orderId: `other ${id}` });
  store.values.set(name, JSON.stringify(record));
  clock.advance(60 * MINUTE);
  await place(broker);
  for (const _ of [1, 2]) expect(await broker.writes.settle("k")).toMatchObject({ state });
});

test("an order that is returned in place of a new one is logged, since its id may have been meant as a label", async () => {
  const { broker, logged } = toyBroker(WITH_IDS);
  for (const _ of [1, 2]) await broker.placeOrder("A", { ...BUY, clientOrderId: "momentum" });
  expect(logged).toMatchObject([{ message: expect.stringContaining("none was sent"), orderId: "1" }]);
});

test("a keyed order whose outcome was not stored is found by the id in its note, not among look-alikes", async () => {
  const { broker, connect, store, fates, accept } = toyBroker();
  const { write } = store;
  fates.push(() => {
    accept(BUY);
    store.write = (name, value) => (name.includes("/key/") ? down() : write(name, value));
  });
  for (const client of [broker, connect()]) expect(await placing()(client)).toMatchObject({ id: "2" });
});

test("one look that fails does not end the looking, and an order is known by its symbol where we have no id", async () => {
  const toy = toyBroker();
  toy.fates.push(() => {
    toy.accept({ ...BUY, instrumentId: "7" });
    toy.isUnreadable = true;
    toy.clock.timer(1000, () => Object.assign(toy, { isUnreadable: false }));
    return "lost before";
  });
  expect(await place(toy.broker)).toMatchObject({ id: "1" });
});

test("a broker's own kind of order is traced like any other", async () => {
  const toy = toyBroker();
  const trace = { likeness: "spread", isDistinct: false, matches: ({ symbol }) => symbol === "ACME" };
  toy.own = ({ terms, desk, send, call }) => {
    const write = () => send("place", { ticket: BUY, accountId: "A" }, {});
    return desk.placeDrafted(terms, trace, { accountId: "A", ...call }, write);
  };
  toy.fates.push("lost after", "lost before");
  expect(await toy.broker.own({})).toMatchObject({ id: "1" });
  await expect(toy.broker.own({ legs: 2 })).rejects.toMatchObject({ ...UNKNOWN, details: { order: { legs: 2 } } });
});

test("a store that refuses only the turn's lock does not hold the order up", async () => {
  const { broker, store } = toyBroker();
  const { withLock } = store;
  let refusals = 0;
  store.withLock = (name, ...rest) => (name.includes("/turn/") && refusals++ < 3 ? down() : withLock(name, ...rest));
  expect([await place(broker), refusals]).toMatchObject([{ id: "1" }, 1]);
});
