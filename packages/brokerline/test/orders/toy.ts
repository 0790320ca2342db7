import { expect, onTestFinished } from "vitest";
import { createFoundation } from "../../src/client/foundation.js";
import { BrokerError } from "../../src/core/errors.js";
import { OrderDesk } from "../../src/orders/desk.js";
import { listOf } from "../../src/paging/list.js";
import { ownStore } from "../keys/stores.js";

export const BUY = { symbol: "ACME", side: "buy", type: "limit", quantity: "10", limitPrice: "100.25" };
export const MARKET = { ...BUY, type: "market", limitPrice: undefined };
export const START = Date.UTC(2026, 5, 17, 14);
export const UNKNOWN = { code: "order_outcome_unknown" };
export const failure = (promise) =>
  promise.then(
    (value) => expect.unreachable(JSON.stringify(value)),
    (error) => error,
  );
export const turn = () => new Promise((resolve) => setImmediate(resolve));

/** A sleep passes at once, so that these tests take no time. The mutation tester runs them thousands of times. */
function hastyClock() {
  let now = START;
  const timers = new Set();
  const advance = (ms) => {
    now += ms;
    for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.callback();
  };
  return {
    advance,
    timers,
    now: () => now,
    timer(ms, callback) {
      const timer = { at: now + ms, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async sleep(ms, signal) {
      await turn();
      advance(ms);
      signal.throwIfAborted();
    },
  };
}

const operation = (id, method, path) => [id, { id, method, path, effect: "write", server: "", buckets: [] }];
const operations = Object.fromEntries([
  operation("place", "POST", "/place"),
  operation("modify", "POST", "/modify"),
  operation("cancel", "POST", "/cancel"),
  operation("group", "POST", "/group"),
]);

/**
 * A made-up broker in memory, under the real transport, gate and desk. It has no client ids, unless `venue` says so.
 * `fates` scripts what befalls each write: "lost before", "lost after", an HTTP status, a reply's body, or a function to await.
 */
export function toyBroker({ venue: peculiar = {}, replaces = false, more, ...defaults } = {}) {
  const [clock, store] = [hastyClock(), ownStore()];
  const toy = {
    clock,
    store,
    book: [],
    fates: [],
    sent: [],
    logged: [],
    readsFrom: [],
    lagMs: 0,
    price: "100",
    isUnreadable: false,
  };
  toy.accept = (terms, accountId = "A") => {
    const order = { timeInForce: "day", status: "open", ...terms, accountId, id: String(toy.book.length + 1) };
    return toy.book[toy.book.push({ createdAt: new Date(clock.now()), ...order, raw: { big: 2n ** 64n } }) - 1];
  };
  const acts = {
    group: ({ tickets, accountId }) => toy.acceptGroup(tickets, accountId),
    place: ({ ticket, accountId }) => toy.accept(ticket, accountId),
    modify: ({ id, ticket }) =>
      replaces ? acts.end(id, "replaced") && toy.accept(ticket) : Object.assign(toy.book[id - 1], ticket),
    cancel: ({ id }) => acts.end(id, "cancelled"),
    end: (id, status) => Object.assign(toy.book[id - 1], { status }),
  };
  async function answer({ operation: { id }, body }) {
    toy.sent.push(id);
    let fate = toy.fates.shift();
    if (typeof fate === "function") fate = await fate();
    if (fate === "lost before") throw new Error("reset");
    const reply = (status, data) => ({
      status,
      headers: { "set-cookie": ["a=b"] },
      body: Buffer.from(JSON.stringify(data)),
    });
    if (typeof fate === "number") return reply(fate, { message: "No" });
    const done = acts[id](JSON.parse(body));
    if (fate === "lost after") throw new Error("reset");
    if (fate instanceof Error) throw fate;
    return reply(200, fate === undefined ? { id: done.id } : fate);
  }
  async function read({ accountId, signal }) {
    if (signal?.aborted) throw new BrokerError("aborted", "The call was aborted");
    if (toy.isUnreadable) throw new BrokerError("network", "down");
    if (toy.shown) return structuredClone(toy.shown());
    const isShown = (order) => order.accountId === accountId && !(order.createdAt > clock.now() - toy.lagMs);
    return structuredClone(toy.book.filter(isShown));
  }

  toy.connect = (options = {}) => {
    const log = (message, fields) => void toy.logged.push({ message, ...fields });
    const logger = { debug() {}, info() {}, warn: log, error: log };
    const wire = {
      send: (request) => ({ reply: answer(request), mayHaveArrived: () => true, cancel() {} }),
      close() {},
    };
    const parts = createFoundation(
      {
        definition: { name: "toy", capabilities: { demo: true } },
        isDemo: (id) => id === "D",
        operations,
        rateLimits: {},
        baseUrl: () => "http://127.0.0.1",
        wire: () => wire,
      },
      { clock, store, logger, trading: true, validate: "off", ...defaults, ...options },
    );
    const send = async (id, body, { signal }) => {
      const raw = await parts.transport.call(id, { body, signal });
      return { id: raw.id, status: raw.status, statusMessage: raw.reason, raw };
    };
    const desk = new OrderDesk(parts, {
      types: ["market", "limit", "stop", "stop_limit"],
      timesInForce: ["day", "gtc", "ioc"],
      orderId: /^[1-9]\d*$/,
      extraFields: ["note"],
      async prepare(ticket) {
        const symbol = ticket.instrumentId ?? ticket.symbol.toUpperCase();
        return { ticket, instrument: { symbol, multiplier: "1", marketPrice: async () => toy.price } };
      },
      place: (ticket, call) => send("place", { ticket, accountId: call.accountId }, call),
      modify: ({ id }, ticket, call) => send("modify", { id, ticket }, call),
      cancel: (id, call) => send("cancel", { id }, call),
      recent: (since, call) => toy.readsFrom.push(since.getTime()) && read(call),
      find: async (id, call) => (await read(call)).find((order) => order.id === id),
      ...peculiar,
    });
    const verbs = {
      describe: desk.describe,
      orders: desk.withOwnWrites((accountId, asked) => listOf(() => (toy.list ?? read)({ accountId, ...asked }))),
      placeOrder: desk.place.bind(desk),
      modifyOrder: desk.modify.bind(desk),
      cancelOrder: desk.cancel.bind(desk),
      own: (terms, call) => toy.own({ terms, call, send, desk, parts }),
      ...more?.({ desk, send, read, parts }),
    };
    const client = Object.assign(parts.client(verbs, { own: 1 }), { context: parts.context });
    onTestFinished(() => client.close());
    return client;
  };

  /** Runs `call` in a client that dies as its write leaves, and returns the store as that leaves it. */
  toy.crash = async (fate, call, from = store) => {
    let left = store;
    const dying = from.copy();
    const abort = new AbortController();
    toy.fates.push(() => {
      left = dying.copy();
      abort.abort();
      return fate;
    });
    await call(toy.connect({ store: dying }), abort.signal).catch(() => {});
    from.values.clear();
    for (const entry of left.values) from.values.set(...entry);
  };
  toy.broker = toy.connect();
  return toy;
}

export const WITH_IDS = { venue: { clientIds: { pattern: /^\w{1,30}$/, unique: false } } };
export const keyed = (idempotencyKey = "k", signal = undefined) => ({ idempotencyKey, signal });
export const placing =
  (key = "k", order = BUY) =>
  (client, signal) =>
    client.placeOrder("A", order, keyed(key, signal));

/** A promise with its `resolve`. */
export function gate() {
  let open = (_value) => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}
