import { describe, expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { BUY, failure, gate, keyed, placing, START, toyBroker, turn, UNKNOWN, WITH_IDS } from "./toy.js";

const place = placing();

describe("a repeat", () => {
  test("gets the first result, in any client of the store, and sends nothing", async () => {
    const { broker, connect, sent, logged } = toyBroker({ venue: { readsBack: true } });
    const first = await place(broker);
    expect(first).toMatchObject({ id: "1", createdAt: new Date(START), raw: { big: 2n ** 64n } });
    expect(await place(connect())).toEqual(first);
    expect(await place(connect({ trading: false }))).toEqual(first);
    expect([sent, logged]).toEqual([["place"], []]);
  });

  test("waits for a first call that is under way", async () => {
    const { connect, sent } = toyBroker();
    const clients = [connect(), connect()];
    const orders = await Promise.all([...clients, ...clients].map((client) => place(client)));
    expect([orders.map(({ id }) => id), sent]).toEqual([["1", "1", "1", "1"], ["place"]]);
  });

  test("that gives up waiting is told that the outcome is unknown, never that it failed", async () => {
    const { broker, connect, fates } = toyBroker();
    const [reply, impatient] = [gate(), new AbortController()];
    fates.push(() => reply);
    const first = place(broker);
    await turn();
    const repeats = [place, placing("k", { ...BUY, quantity: "1" })].map((call) =>
      failure(call(connect(), impatient.signal)),
    );
    await turn();
    impatient.abort();
    expect(await Promise.all(repeats)).toMatchObject([
      { ...UNKNOWN, cause: { code: "aborted" } },
      { code: "idempotency_key_reused" },
    ]);
    reply.open();
    await first;
  });

  test("gets the first rejection", async () => {
    const { broker, connect, fates, sent } = toyBroker();
    fates.push(400);
    const first = await failure(place(broker));
    expect(first).toMatchObject({ code: "order_rejected", status: 400 });
    const again = await failure(place(connect()));
    expect([again instanceof BrokerError, again.toJSON(), sent]).toEqual([true, first.toJSON(), ["place"]]);
    expect(await broker.writes.find("k")).toMatchObject({ state: "rejected" });
  });

  test("is a new attempt where the first took no effect", async () => {
    const { broker, fates, book, clock } = toyBroker();
    await expect(placing("k", { ...BUY, quantity: "0" })(broker)).rejects.toMatchObject({ code: "order_invalid" });
    expect(await broker.writes.find("k")).toBeUndefined();
    fates.push(403);
    await expect(placing("k", { ...BUY, quantity: "2" })(broker)).rejects.toMatchObject({ code: "forbidden" });
    expect(await broker.writes.find("k")).toMatchObject({ state: "failed", error: { code: "forbidden" } });
    await expect(place(broker, AbortSignal.abort())).rejects.toMatchObject({
      code: "aborted",
      message: "The call was aborted",
    });
    clock.advance(1000);
    await place(broker);
    expect([book.length, await broker.writes.unknown()]).toEqual([1, []]);
  });

  test("of a write that stayed unknown gets the same error, until the order turns up", async () => {
    const { broker, connect, fates, sent, accept } = toyBroker();
    fates.push("lost before");
    const first = await failure(place(broker));
    expect(first.toJSON()).toMatchSnapshot();
    expect((await failure(place(connect()))).toJSON()).toEqual(first.toJSON());
    accept(BUY);
    expect(await place(connect())).toMatchObject({ id: "1" });
    expect([sent, await broker.writes.find("k")]).toMatchObject([["place"], { state: "done", error: undefined }]);
  });

  test("of a verb that failed in a way that nobody foresaw sends nothing", async () => {
    const toy = toyBroker();
    toy.own = ({ send, call }) => send("place", { ticket: BUY }, call).then(() => null.id);
    for (const _ of [1, 2]) await expect(toy.broker.own({}, keyed())).rejects.toMatchObject(UNKNOWN);
    expect(toy.sent).toEqual(["place"]);
  });

  test("of a verb that had nothing to send does not find something", async () => {
    const toy = toyBroker();
    toy.own = async () => [];
    await toy.broker.own({}, keyed());
    toy.own = ({ send, call }) => send("place", { ticket: BUY }, call);
    expect([await toy.broker.own({}, keyed()), toy.sent]).toEqual([[], []]);
  });

  test("of a batch looks for its unknown items, and keeps what is known of the others", async () => {
    const toy = toyBroker();
    const item = (code) => ({ error: new BrokerError(code, code) });
    const [refused, lost, taken] = [item("order_rejected"), item("order_outcome_unknown"), { id: "1" }];
    const repeat = (outcome) => {
      toy.own = async () => (outcome instanceof Error ? Promise.reject(outcome) : outcome);
      return toy.broker.own({}, keyed());
    };
    expect(await repeat([refused, lost, undefined])).toEqual([refused, lost, undefined]);
    expect(await repeat(new Error("down"))).toEqual([refused, lost, null]);
    expect(await toy.broker.writes.unknown()).toHaveLength(1);
    expect(await repeat([lost, taken, lost])).toEqual([refused, taken, null]);
    expect(await toy.broker.writes.unknown()).toEqual([]);
  });

  test.each([[[1, 2]], ["1"]])("that finds %j for a partial result of another shape returns that", async (found) => {
    const toy = toyBroker();
    toy.own = async () => [{ error: new BrokerError("order_outcome_unknown", "") }];
    await toy.broker.own({}, keyed());
    toy.own = async () => found;
    expect(await toy.broker.own({}, keyed())).toEqual(found);
  });
});

describe("the same key", () => {
  test.each([
    ["account", (broker) => broker.placeOrder("B", BUY, keyed())],
    ["side", placing("k", { ...BUY, side: "sell" })],
    ["price", placing("k", { ...BUY, limitPrice: "100.26" })],
    ["extra", placing("k", { ...BUY, extra: { note: "1" } })],
    ["option", (broker) => broker.placeOrder("A", BUY, { ...keyed(), quantity: "1" })],
    ["verb", (broker) => broker.cancelOrder("A", "1", keyed())],
  ])("with another %s is an error", async (_what, call) => {
    const { broker, sent } = toyBroker();
    await place(broker);
    expect((await failure(call(broker))).toJSON()).toMatchObject({
      code: "idempotency_key_reused",
      broker: "toy",
      message: 'The key "k" was used for a placeOrder with other terms',
      details: { idempotencyKey: "k", verb: "placeOrder", state: "done" },
    });
    expect(sent).toEqual(["place"]);
  });

  test("takes the same terms in another spelling, but not another text, time or list", async () => {
    const toy = toyBroker();
    toy.own = async ({ terms }) => terms;
    const terms = {
      b: [{ y: 1, x: new Date(1) }],
      quantity: "1.0",
      price: "x",
      a: "1.0",
      ask: () => true,
      bytes: Buffer.of(1),
    };
    expect(await toy.broker.own(terms, keyed())).toEqual(terms);
    await toy.broker.own(
      { a: "1.0", bytes: Buffer.of(1), price: "x", quantity: "1", b: [{ x: new Date(1), y: 1 }], c: undefined },
      keyed(),
    );
    for (const other of [
      { a: "1" },
      { price: "y" },
      { b: [{ y: 1, x: new Date(2) }] },
      { b: { 0: terms.b[0] } },
      { bytes: Buffer.of(2) },
    ])
      await expect(toy.broker.own({ ...terms, ...other }, keyed())).rejects.toMatchObject({
        code: "idempotency_key_reused",
      });
  });

  test.each([{ environment: "demo" }, { sessionName: "other" }])("is another key under %j", async (options) => {
    const { broker, connect } = toyBroker();
    await place(broker);
    expect(await place(connect(options))).toMatchObject({ id: "2" });
  });
});

test("the order is what it was at the call, though its object is changed while the call waits", async () => {
  const { broker, book } = toyBroker();
  const order = { ...BUY };
  const placed = broker.placeOrder("A", order, keyed());
  order.quantity = "999";
  await placed;
  expect(book).toMatchObject([BUY]);
});

test.each(["", " ", "a\nb", "\ud800", "k".repeat(256), 7, null])("%j is no key", async (key) => {
  const { broker, sent } = toyBroker();
  const error = { code: "invalid_argument", message: expect.stringContaining("1 to 255") };
  await expect(broker.placeOrder("A", BUY, { idempotencyKey: key })).rejects.toMatchObject(error);
  expect(sent).toEqual([]);
});

test("any other text is a key, a key in place of the options is refused, and so are endless terms", async () => {
  const { broker, sent } = toyBroker();
  const endless = {};
  endless.extra = [endless];
  expect((await failure(broker.placeOrder("A", endless, keyed()))).toJSON()).toMatchSnapshot();
  expect((await failure(broker.placeOrder("A", BUY, "k"))).toJSON()).toMatchSnapshot();
  for (const key of [" ../é 🙂#", "k".repeat(255)]) await placing(key)(broker);
  expect(sent).toHaveLength(2);
});

describe.each([
  ["no client ids", {}],
  ["client ids", WITH_IDS],
])("after a crash, with %s", (_what, kind) => {
  test("an order that arrived is found, days later, whatever the guards now say", async () => {
    const { crash, connect, accept, sent, clock, readsFrom } = toyBroker(kind);
    accept(BUY);
    await crash("lost after", place);
    clock.advance(30 * 86_400_000);
    expect(await place(connect({ guards: { maxValue: "1" } }))).toMatchObject({ id: "2" });
    expect([sent, readsFrom.at(-1)]).toEqual([["place"], START - 300_000]);
  });

  test("a book that lags is waited for, past the order's own deadline", async () => {
    const toy = Object.assign(toyBroker({ ...kind, maxWaitMs: 0 }), { lagMs: 12_000 });
    await toy.crash("lost after", place);
    expect(await place(toy.broker)).toMatchObject({ id: "1" });
  });

  test("one that never arrived stays unknown, and is not taken for a later one like it", async () => {
    const { crash, broker, connect, sent, clock } = toyBroker(kind);
    await crash("lost before", place);
    await placing("other")(connect());
    await connect().placeOrder("A", BUY);
    clock.advance(86_400_000);
    await connect().placeOrder("A", { ...BUY, quantity: "1" });
    const askedAt = clock.now();
    expect((await failure(place(broker))).toJSON()).toMatchSnapshot();
    expect([sent.length, clock.now()]).toEqual([4, askedAt]);
  });

  test("a failure to look is not taken for a failure of the order", async () => {
    const toy = toyBroker(kind);
    await toy.crash("lost after", place);
    await expect(place(toy.connect({ trading: false }))).rejects.toMatchObject({
      ...UNKNOWN,
      cause: { code: "trading_disabled" },
    });
    toy.isUnreadable = true;
    await expect(place(toy.broker)).rejects.toMatchObject(UNKNOWN);
  });

  test("an order that the book shows as rejected is a rejection from then on", async () => {
    const { crash, broker, book } = toyBroker(kind);
    await crash("lost after", place);
    book[0].status = "rejected";
    await expect(place(broker)).rejects.toMatchObject({ code: "order_rejected" });
    expect(await broker.writes.find("k")).toMatchObject({ state: "rejected" });
  });

  test.each([false, true])("a change is found, though the order has filled since (replaced: %s)", async (replaces) => {
    const { crash, broker, accept, book, sent } = toyBroker({ ...kind, replaces });
    accept(BUY);
    const change = (client, signal) => client.modifyOrder("A", "1", { limitPrice: "101" }, keyed("k", signal));
    await crash("lost after", change);
    book.at(-1).status = "filled";
    expect([await change(broker), sent]).toMatchObject([{ id: book.at(-1).id, status: "filled" }, ["modify"]]);
  });
});

test.each([
  ["lost after", ["cancel"]],
  ["lost before", ["cancel", "cancel"]],
])("a cancellation that was %s is asked for again only if the order still works, and at once", async (fate, asked) => {
  const { crash, broker, accept, book, sent, clock } = toyBroker();
  accept(BUY);
  const cancel = (client, signal) => client.cancelOrder("A", "1", keyed("k", signal));
  await crash(fate, cancel);
  const askedAt = clock.now();
  for (const _ of [1, 2]) expect(await cancel(broker)).toMatchObject({ orderId: "1", accountId: "A" });
  expect([book[0].status, sent, clock.now()]).toEqual(["cancelled", asked, askedAt]);
});

test("the wait for a key counts against the order's deadline", async () => {
  const { broker, fates, clock, book } = toyBroker();
  fates.push(async () => turn().then(() => clock.advance(91_000) ?? 403));
  const errors = await Promise.all([failure(place(broker)), failure(place(broker))]);
  expect([errors.map(({ code }) => code), book]).toEqual([["forbidden", "timeout"], []]);
});

describe("a raw write", () => {
  const raw = (client, key = "k", path = "/place?a=1", quantity = "1") =>
    client.api.fetch(path, { method: "POST", body: JSON.stringify({ ticket: { quantity } }), idempotencyKey: key });

  test("is answered with the first reply, a refusal too, and without its cookies", async () => {
    const { broker, connect, fates, sent, store } = toyBroker();
    await raw(broker);
    const again = await raw(connect());
    expect([again.status, await again.json(), again.headers.has("set-cookie")]).toEqual([200, { id: "1" }, false]);
    for (const other of [["/place?a=2"], ["/modify?a=1"], [undefined, "2"]])
      await expect(raw(broker, "k", ...other)).rejects.toMatchObject({ code: "idempotency_key_reused" });
    fates.push(400);
    const post = () => broker.api.POST("/place", { body: {}, idempotencyKey: "bad" });
    for (const _ of [1, 2]) expect((await post()).error).toEqual({ message: "No" });
    expect([sent.length, [...store.values.values()].join()]).toEqual([2, expect.not.stringContaining("a=b")]);
    expect(await broker.writes.find("bad")).toMatchObject({ verb: "api", arguments: ["POST", "/place", "{}"] });
  });

  test("is on record without the client's secrets, and is still told from one with another", async () => {
    const { broker, store } = toyBroker();
    broker.context.secrets.keep("hunter2", "hunter3");
    const post = (pin) => broker.api.POST("/place", { body: { pin, name: "Åsa" }, idempotencyKey: "k" });
    for (const _ of [1, 2]) expect((await post("hunter2")).data).toEqual({ id: "1" });
    await expect(post("hunter3")).rejects.toMatchObject({ code: "idempotency_key_reused" });
    expect((await broker.writes.find("k")).arguments[2]).toBe('{"pin":"[redacted]","name":"Åsa"}');
    expect([...store.values.values()].join()).not.toContain("hunter");
  });

  test.each([429, 401])("that got %i may be sent again", async (status) => {
    const { broker, fates } = toyBroker();
    fates.push(status);
    expect([(await raw(broker)).status, (await raw(broker)).status]).toEqual([status, 200]);
  });

  test.each(["lost after", 500])("with the fate %s stays unknown", async (fate) => {
    const { broker, fates, sent } = toyBroker();
    fates.push(fate);
    for (const _ of [1, 2])
      await expect(raw(broker)).rejects.toMatchObject({ ...UNKNOWN, details: { idempotencyKey: "k" } });
    expect([await broker.writes.settle("k"), sent]).toMatchObject([{ state: "unknown" }, ["place"]]);
  });
});

test("a key that was rejected, or is done with no result, does not run its verb again", async () => {
  const toy = toyBroker();
  toy.own = () => toy.broker.placeOrder("A", BUY).then(() => undefined);
  await toy.broker.own({}, keyed("void"));
  toy.own = ({ send, call }) =>
    send("place", { ticket: BUY }, call).then(() => Promise.reject(new BrokerError("order_rejected", "No")));
  await failure(toy.broker.own({}, keyed()));
  toy.own = async () => "another's order";
  expect(await toy.broker.own({}, keyed("void"))).toBeUndefined();
  await expect(toy.broker.own({}, keyed())).rejects.toMatchObject({ code: "order_rejected" });
});
