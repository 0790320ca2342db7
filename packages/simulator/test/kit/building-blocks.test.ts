import { once } from "node:events";
import { connect } from "node:tls";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { jsonFields } from "../../src/kit/index.js";
import { launch } from "../../src/kit/launch.js";
import { call } from "./support.js";

const operation = { id: "echo", method: "POST", path: "/echo", server: "https://toy.example/v1", effect: "read" };
const count = z.strictObject({ count: z.number() });
const schemas = {
  operationSchemas: { echo: { request: count, responses: { 200: count } } },
  messageSchemas: { count },
};

/** A broker with no routes of its own, for the parts that IBKR does not use. */
async function toy(options = {}) {
  const simulator = {
    description: async () => [{ operations: { echo: operation } }, schemas],
    start: () => ({ options: {}, accountId: "1", expireSession() {}, revokeSession() {} }),
  };
  const { simulation: sim, kit } = await launch(simulator, { time: "frozen", ...options });
  onTestFinished(() => kit.close());
  return { sim, kit };
}

describe("the check against the description", () => {
  it("fails the close for a wrong reply, a wrong request, an undescribed route or a crash", async () => {
    const { sim, kit } = await toy({ check: true });
    kit.routes.read("POST /v1/echo", ({ body }) => ({ count: jsonFields(body).count ?? 1 }));
    kit.routes.read("GET /v1/secret", () => ({}));
    kit.routes.read("GET /v1/broken", () => JSON.parse("{"));
    const form = { "content-type": "application/x-www-form-urlencoded" };
    await call(`${sim.url}/v1/echo`, { method: "POST", body: { count: 1 } });
    await call(`${sim.url}/v1/echo`, { method: "POST", body: "count=1", headers: form });
    expect(sim.problems).toEqual([]);
    await call(`${sim.url}/v1/echo`, { method: "POST", body: { count: "1" } });
    await call(`${sim.url}/v1/echo`, { method: "POST", body: "count=1&extra=2", headers: form });
    await call(`${sim.url}/v1/secret`);
    expect((await call(`${sim.url}/v1/broken`)).status).toBe(500);
    const expected = [/request: \/count/, /reply 200: \/count/, /extra/, /not described/, /failed on GET/];
    expect(sim.problems).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
    await expect(sim.close()).rejects.toThrow("did not pass its check");
  });
});

describe("a line-framed socket", () => {
  it("joins and splits lines, and puts commands through the faults and the check", async () => {
    const { sim, kit } = await toy({ check: true });
    const serve = (connection) =>
      connection.onMessage((data) => {
        const body = String(data);
        void connection.answer({ path: "count", effect: "write", body }, () => jsonFields(body), {
          nameOf: () => "count",
        });
      });
    const address = await kit.listenLines(serve, { tls: true, ending: "\n\n" });
    const socket = connect({ ...address, ca: kit.certificate.pem }).setNoDelay();
    await once(socket, "secureConnect");
    let received = "";
    socket.on("data", (chunk) => {
      received += chunk;
    });
    for (const piece of ['{"count":1}\n{"cou', 'nt":"2"}\n']) {
      socket.write(piece);
      await sim.clock.settle();
    }
    expect(received).toBe('{"count":1}\n\n{"count":"2"}\n\n');
    expect(sim.problems).toEqual([expect.stringContaining("Frame count")]);
    sim.faults.inject({ kind: "reset", match: "SEND count" });
    socket.write("{}\n");
    await once(socket, "close");
  });
});

describe("credentials", () => {
  it("expire, live on while touched, and are spent once", async () => {
    const { sim, kit } = await toy();
    const tokens = kit.tokens(1000);
    const [idle, busy] = [tokens.issue(), tokens.issue()];
    await sim.clock.advance(999);
    tokens.touch(busy);
    await sim.clock.advance(1);
    expect([tokens.state(idle), tokens.touch(idle), tokens.spend(busy), tokens.spend(busy)]).toEqual([
      "expired",
      false,
      true,
      false,
    ]);
  });

  it("come by one-time code only to a source that was armed before", async () => {
    const { kit } = await toy();
    const controller = new AbortController();
    kit.inbox.send(8, String);
    const armed = await kit.inbox.arm({ signal: controller.signal });
    const waiting = armed.wait();
    const code = kit.inbox.send(6, String);
    expect(await waiting).toBe(code);
    const second = armed.wait();
    controller.abort(new Error("Gone"));
    await expect(second).rejects.toThrow("Gone");
  });

  it("are kept in a store whose lock has one holder, even after a waiter gives up", async () => {
    const { sim } = await toy();
    const { store, clock } = sim.options;
    const increment = async () => {
      const value = Number((await store.read("n")) ?? 0);
      await clock.sleep(10);
      await store.write("n", String(value + 1));
    };
    const controller = new AbortController();
    const turns = [undefined, controller.signal, undefined].map((signal) => store.withLock("n", increment, signal));
    controller.abort();
    expect((await Promise.allSettled(turns)).map((turn) => turn.status)).toEqual([
      "fulfilled",
      "rejected",
      "fulfilled",
    ]);
    expect(await store.read("n")).toBe("2");
  });
});

describe("the order book", () => {
  it("books partial fills into the account, and does not count a replacement as a duplicate", async () => {
    const { sim, kit } = await toy({ positions: 0 });
    const ticket = {
      instrument: kit.market.require("AAPL"),
      side: "buy",
      type: "limit",
      quantity: 10,
      limitPrice: 100,
    };
    const order = kit.orders.replace(kit.orders.accept(ticket).id, ticket);
    sim.orders.fill(order.id, { quantity: 4, price: 90 });
    expect(() => sim.orders.fill(order.id, { quantity: 7 })).toThrow("6 left");
    sim.orders.fill(order.id);
    expect(order).toMatchObject({ status: "filled", averagePrice: 96 });
    expect(sim.account.positions).toMatchObject([{ quantity: 10, averagePrice: 96 }]);
    expect(sim.account.balances.cash).toBe(1_000_000 - 960 - 2);
    expect(sim.orders.duplicates()).toEqual([]);
    expect(kit.orders.accept({ ...ticket, immediate: true }).status).toBe("cancelled");
  });
});
