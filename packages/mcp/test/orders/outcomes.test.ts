import { LoggingMessageNotificationSchema } from "@modelcontextprotocol/sdk/types.js";
import { expect, test } from "vitest";
import { serveOrders } from "../support.js";

test("an order with no known outcome says not to retry, and cannot be", async () => {
  const { sim, call, fail, previewed } = await serveOrders("schwab");
  const input = await previewed();
  sim.faults.inject({ kind: "reset", effect: "write" });
  expect(await fail("place_order", input)).toMatchObject({
    code: "order_outcome_unknown",
    retryable: false,
    nextStep: expect.stringMatching(/^Do not retry/),
  });
  expect((await fail("place_order", input)).code).toBe("confirmation_used");
  expect((await call("list_order_outcomes")).items).toMatchObject([{ tool: "place_order", state: "unknown" }]);
  expect(sim.orders.ledger).toEqual([]);
});

test("an order whose call is cancelled on its way is seen through, and reported once with the next result", async () => {
  const [cancelling, lines, messages] = [new AbortController(), [], []];
  const { sim, service, client, send, previewed } = await serveOrders("schwab", {
    client: { onWrite: () => cancelling.abort() },
    log: (line) => lines.push(JSON.parse(line)),
  });
  client.setNotificationHandler(LoggingMessageNotificationSchema, ({ params }) => messages.push(params.data));
  await expect(send("place_order", await previewed(), { signal: cancelling.signal })).rejects.toThrow("abort");
  await service.idle();

  const outcome = { tool: "place_order", state: "done", result: { id: String(sim.orders.ledger[0].id) } };
  expect(JSON.parse((await send("list_accounts")).content[1].text)).toMatchObject({ outcome });
  expect((await send("list_accounts")).content).toHaveLength(1);
  expect([lines, messages]).toMatchObject([[outcome], [outcome]]);
});

test("a yes that comes after the call was cancelled sends nothing", async () => {
  const cancelling = new AbortController();
  const person = () => {
    cancelling.abort();
    return { action: "accept", content: { confirm: true } };
  };
  const { sim, service, send, call, previewed } = await serveOrders("schwab", { person });
  await expect(send("place_order", await previewed(), { signal: cancelling.signal })).rejects.toThrow("abort");
  await service.idle();
  expect((await call("list_order_outcomes")).items).toMatchObject([{ error: { code: "not_approved" } }]);
  expect(sim.orders.ledger).toEqual([]);
});

test("closing waits for an order that is out, and logs it", async () => {
  const lines = [];
  let closing: Promise<void>;
  const { sim, service, send, previewed } = await serveOrders("schwab", {
    client: {
      onWrite() {
        closing ??= service.close();
      },
    },
    log: (line) => lines.push(JSON.parse(line)),
  });
  await expect(send("place_order", await previewed())).rejects.toThrow("closed");
  await closing;
  expect(lines).toMatchObject([{ state: "done", result: { id: String(sim.orders.ledger[0].id) } }]);
});
