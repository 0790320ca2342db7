import { expect, it } from "vitest";
import { nextStepOf } from "../../src/shell/failure.js";

it.each([
  ["Find out why, then wait or call `session.login({ force: true })`.", "or run `brokerline login --force`."],
  ["Read `orders()` and look for it.", "Read `brokerline orders` and"],
  ["Use an id from `accounts()`.", "`brokerline accounts`"],
  ["Log out of TWS, or pass `compete: true` to end that session.", "add `--set compete=true`"],
  ["Pass the whole output of `session.export()`.", "`brokerline session export`"],
])("says in a shell's terms: %s", (nextStep, advice) => {
  expect(nextStepOf({ code: "rejected", nextStep })).toContain(advice);
});

it("offers no --answer for a question that has no id", () => {
  const details = { question: { messageIds: [] } };
  expect(nextStepOf({ code: "order_not_confirmed", nextStep: "", details })).toContain("on a terminal");
});
