import { simulatedBrokers } from "@brokerline/simulator";
import { expect, test } from "vitest";
import { sendAsSpelled, serve } from "../support.js";
import { expectNoWriteToPass, filled, operationsOf } from "./spellings.js";

test.each(["schwab", "xtb"])(
  "%s: with trading off, no route, method or spelling gets a write through",
  expectNoWriteToPass,
);

test.each(simulatedBrokers)("%s: no caller reaches a log-in, log-out, keepalive or token operation", async (name) => {
  const { broker, sidecar, call } = await serve(name);
  const listed = (await call("/v1/operations")).json.map(({ id }) => id);
  const operations = operationsOf(broker, "session");
  const reads = operationsOf(broker, "read")
    .filter(({ method }) => method === "GET")
    .map(({ path }) => new RegExp(`^${path.replace(/\{[^}]+\}/g, "[^/]+")}$`));
  expect(operations.length).toBeGreaterThan(0);
  for (const { id, method, path } of operations) {
    expect(listed).not.toContain(id);
    const described = reads.some((pattern) => pattern.test(filled(path)));
    const lines = [`${method} /v1/raw${filled(path)}`, `${method} /v1/raw${filled(path).toUpperCase()}/`];
    for (const line of described ? lines : [...lines, `GET /v1/raw${filled(path)}`]) {
      expect((await sendAsSpelled(sidecar.url, line)).text, line).toContain("would show or change the session");
    }
  }
});

test("the order guards hold for verbs and for raw writes", async () => {
  const { sim, place, call, order } = await serve("schwab", { client: { guards: { maxQuantity: "5" } } });
  expect(await place(undefined, { ...order, quantity: "6" })).toMatchObject({
    status: 403,
    json: { error: { code: "order_blocked" } },
  });
  expect((await call("/v1/raw/accounts/1/orders", { method: "POST", body: {} })).json.error.code).toBe("order_blocked");
  expect(sim.orders.ledger).toEqual([]);
});
