import { expect, test } from "vitest";
import { generateClient, normalize } from "../../src/index.js";
import { operation, spec } from "../normalize/support.js";

function warnings(path, fields = {}, overlay?) {
  const { document } = normalize(spec({ paths: { [path]: { get: operation(fields) } } }), { overlay });
  const messages = [];
  generateClient(document, { onWarning: ({ message }) => messages.push(message) });
  return messages;
}

test.each([
  ["/private/buy"],
  ["/withdraw"],
  ["/buy/limit"],
  ["/private/create_deposit_address"],
  ["/private/cancel_all_by_currency"],
  ["/orders/{id}/cancel"],
  ["/cancel/{id}"],
  ["/api/sendorder"],
  ["/private/close_position"],
  ["/order", { operationId: "placeOrder" }],
])("GET %s looks like a write", (path, fields) => {
  expect(warnings(path, fields)).toEqual([expect.stringContaining(`GET ${path} is marked as a read`)]);
});

test.each([
  ["/withdrawals"],
  ["/withdraw/history"],
  ["/private/get_current_deposit_address"],
  ["/transfer/{id}"],
  ["/accounts/{id}/buying-power"],
  ["/closed-orders"],
  ["/settings"],
])("GET %s does not", (path) => {
  expect(warnings(path)).toEqual([]);
});

test.each(["read", "write"])("an overlay that marks it as a %s ends the warning", (effect) => {
  const actions = [{ target: "$.paths.*.get", description: "Checked", update: { "x-effect": effect } }];
  expect(warnings("/withdraw", {}, { overlay: "1.0.0", actions })).toEqual([]);
});
