import { describe, expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { throwAsUnsent, writeError } from "../../src/http/write-gate.js";
import { BUY, failure, gate, keyed, START, toyBroker, turn, UNKNOWN, WITH_IDS } from "./toy.js";

test.each(["network", "timeout", "aborted", "closed", "unavailable", "invalid_reply", "reply_too_large", "unexpected"])(
  "%s leaves a write's outcome unknown, unless nothing was sent",
  (code) => {
    expect(writeError(new BrokerError(code, "x"))).toMatchObject({
      ...UNKNOWN,
      message: "The write may or may not have taken effect: x",
    });
    expect(writeError(new BrokerError(code, "x", { details: { sent: false } })).code).toBe(code);
  },
);

test("a refusal on the way to a write does not pass for the broker's verdict on the order", async () => {
  const refusal = new BrokerError("rejected", "Wrong code", { nextStep: "Log in", details: { a: 1 } });
  const { broker } = toyBroker({ venue: { place: async () => throwAsUnsent(refusal) } });
  await expect(broker.placeOrder("A", BUY)).rejects.toMatchObject({
    code: "rejected",
    nextStep: "Log in",
    details: { a: 1, sent: false },
  });
  expect(() => throwAsUnsent(new BrokerError("forbidden", "x"))).toThrow(
    expect.objectContaining({ code: "forbidden" }),
  );
});

test("a write that stays unknown is looked for over 15 s, and the error says what to check", async () => {
  const [plain, withIds] = [toyBroker(), toyBroker(WITH_IDS)];
  for (const { fates, accept } of [plain, withIds])
    accept({ ...BUY, quantity: "1" }) && fates.push(...Array(3).fill("lost before"));
  const errors = [await failure(plain.broker.placeOrder("A", BUY))];
  expect([plain.clock.now() - START, plain.readsFrom.length, plain.logged]).toMatchObject([
    15_250,
    6,
    [{ action: "place", message: expect.stringContaining("looking for it") }],
  ]);
  errors.push(await failure(withIds.broker.placeOrder("A", { ...BUY, clientOrderId: "mine" })));
  errors.push(
    await failure(plain.broker.modifyOrder("A", "1", { quantity: "2" })),
    await failure(plain.broker.cancelOrder("A", "1")),
  );
  expect(errors.map((error) => error.toJSON())).toMatchSnapshot();
});

test.each(["aborted", "closed"])("the looking ends as unknown when the call is %s", async (how) => {
  const { broker, fates, clock } = toyBroker();
  const abort = new AbortController();
  fates.push(() => (how === "closed" ? void broker.close() : abort.abort()) ?? "lost after");
  await expect(broker.placeOrder("A", BUY, { signal: abort.signal })).rejects.toMatchObject(UNKNOWN);
  expect(clock.now()).toBe(START);
});

test("an order with a random client id is found by that id alone", async () => {
  const { broker, fates, book, accept, readsFrom } = toyBroker(WITH_IDS);
  accept(BUY);
  fates.push(() => turn().then(() => Object.assign(book[1], { type: "other" })) && "lost after");
  expect([await broker.placeOrder("A", BUY), readsFrom]).toMatchObject([{ id: "2", type: "other" }, [START - 300_000]]);
});

test("a reply that cannot be read is a lost one", async () => {
  const { broker, fates } = toyBroker();
  fates.push(null);
  expect(await broker.placeOrder("A", BUY)).toMatchObject({ id: "1", status: "open" });
});

test("where the broker names no order, it is found in the book, and none is sent while that cannot be read", async () => {
  let act = () => toy.accept(BUY);
  const toy = toyBroker({ venue: { namesNoOrder: true, place: async () => void act() } });
  expect([await toy.broker.placeOrder("A", BUY), toy.clock.now()]).toMatchObject([{ id: "1" }, START]);
  act = () => Object.assign(toy, { isUnreadable: true });
  expect((await failure(toy.broker.placeOrder("A", BUY))).toJSON()).toMatchSnapshot();
  await expect(toy.broker.placeOrder("A", BUY)).rejects.toMatchObject({ code: "network" });
});

describe("a broker that acknowledges first", () => {
  test("is read back, and a failed read leaves the acknowledgement", async () => {
    const toy = toyBroker({ venue: { readsBack: true } });
    expect(await toy.broker.placeOrder("A", BUY)).toMatchObject({ status: "open" });
    toy.isUnreadable = true;
    expect(await toy.broker.placeOrder("A", BUY)).toMatchObject({ id: "2", status: "pending" });
  });

  test.each([
    ["Off tick hunter2", "toy rejected the order: Off tick [redacted]"],
    [undefined, "toy rejected the order"],
  ])("rejects with the reason %s", async (reason, message) => {
    const { broker, fates } = toyBroker({ venue: { readsBack: true } });
    broker.context.secrets.keep("hunter2");
    fates.push({ id: "1", status: "rejected", reason });
    await expect(broker.placeOrder("A", BUY)).rejects.toMatchObject({
      code: "order_rejected",
      broker: "toy",
      message,
      details: { orderId: "1", accountId: "A" },
    });
  });
});

describe("a lost change", () => {
  const change = ({ broker }, changes = { quantity: "5" }) => broker.modifyOrder("A", "1", changes);
  const holding = (settings, ...fates) => {
    const toy = toyBroker(settings);
    toy.accept(BUY);
    toy.fates.push(...fates);
    return toy;
  };

  test("is found by its terms, with no reading of the book where orders change in place", async () => {
    const toy = holding(
      { venue: { changesInPlace: true } },
      "lost after",
      () => Object.assign(toy.book[0], { status: "cancelled" }) && "lost before",
    );
    expect([await change(toy), toy.readsFrom]).toMatchObject([{ quantity: "5" }, []]);
    await expect(change(toy, { quantity: "6" })).rejects.toMatchObject(UNKNOWN);
  });

  test("is not proved by terms that the order had already, or by an order that is gone", async () => {
    const toy = holding({}, "lost before", () => toy.book.pop() && "lost before");
    await expect(change(toy, { extra: { note: "x" } })).rejects.toMatchObject(UNKNOWN);
    await expect(change(toy)).rejects.toMatchObject(UNKNOWN);
  });

  test.each(["replaced", "cancelled"])(
    "is found as the successor of an order that is %s, and not as an older one",
    async (status) => {
      const toy = holding(
        {},
        () => Object.assign(toy.book[0], { status }) && toy.accept({ ...BUY, quantity: "5" }) && "lost before",
      );
      toy.accept({ ...BUY, quantity: "5" });
      expect(await change(toy)).toMatchObject({ id: "3" });
    },
  );

  test("and a second one wait for each other", async () => {
    const toy = holding({}, turn);
    await Promise.all([change(toy), change(toy, { limitPrice: "99" })]);
    expect(toy.book).toMatchObject([{ quantity: "5", limitPrice: "99" }]);
  });
});

test.each([
  ["cancelled", true],
  ["cancelling", true],
  ["filled", false],
])("a lost cancellation of an order that is then %s is confirmed: %s", async (status, isConfirmed) => {
  const { broker, accept, fates, book } = toyBroker();
  accept({ ...BUY, status });
  fates.push("lost before");
  const confirmed = isConfirmed && { orderId: "1", accountId: "A", raw: book[0].raw };
  expect(await broker.cancelOrder("A", "1").catch(() => false)).toEqual(confirmed);
});

describe("the audit hook", () => {
  test("gets each write before and after, with its key and no secret", async () => {
    const records = [];
    const { broker, fates } = toyBroker({ onWrite: (record) => void records.push(record) });
    broker.context.secrets.keep("hunter2");
    fates.push({ id: "1", echo: "hunter2" }, 400, "lost before");
    await broker.placeOrder("A", { ...BUY, extra: { note: "hunter2" } }, keyed());
    await broker.api.fetch("/cancel?token=hunter2", { method: "POST" });
    await failure(broker.api.fetch("/place", { method: "POST" }));
    await failure(
      broker.cancelOrder("A", "1", {
        signal: { aborted: false, addEventListener: () => broker.close(), removeEventListener() {} },
      }),
    );
    const ids = [...new Set(records.map(({ id }) => id))];
    expect(records.map((record) => ({ ...record, id: ids.indexOf(record.id) }))).toMatchSnapshot();
  });

  test("cannot fail a write that is done", async () => {
    const { broker, logged } = toyBroker({
      onWrite: ({ phase }) => (phase === "sending" ? undefined : Promise.reject(new Error("No"))),
    });
    expect(await broker.placeOrder("A", BUY)).toMatchObject({ id: "1" });
    expect(logged).toMatchObject([{ message: "The onWrite hook failed after a write", error: "No" }]);
  });

  test("is waited for by close(), for 30 s", async () => {
    const hook = gate();
    const { broker, clock, logged } = toyBroker({
      ...WITH_IDS,
      onWrite: ({ phase }) => (phase === "sending" ? undefined : hook),
    });
    const placed = broker.placeOrder("A", BUY);
    await turn();
    const closed = broker.close();
    await turn();
    clock.advance(30_000);
    await closed;
    expect(logged).toMatchObject([{ message: "The client closed before the onWrite hook had taken its last record" }]);
    hook.open();
    await placed;
  });
});

test("an order that is not sent within maxWaitMs is not sent", async () => {
  const toy = toyBroker({ maxWaitMs: 10_000, onWrite: () => toy.clock.advance(6000) });
  toy.own = ({ parts, desk, call }) =>
    parts.gate.onTime({ ...call }, (timed) => toy.clock.advance(6000) ?? desk.place("A", BUY, timed));
  await toy.broker.placeOrder("A", BUY, keyed());
  await expect(toy.broker.own({})).rejects.toMatchObject({ code: "timeout", details: { sent: false } });
});
