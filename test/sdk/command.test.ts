import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkout } from "../../packages/codegen/test/project/checkout.js";
import { sdkCommand } from "../../scripts/sdk/command.js";
import { GENERATORS } from "../../scripts/sdk/generators.js";

test("says that it needs Java where there is none, and installs nothing", async () => {
  const { root } = await checkout();
  vi.stubEnv("PATH", root);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(() => sdkCommand(root, ["acme", "go"], () => {})).toThrow("needs Java 11 or later");
  expect(existsSync(join(root, "sdks"))).toBe(false);
});

test("names the brokers and the generators that there are", async () => {
  const { root } = await checkout();
  expect(() => sdkCommand(root, ["acme", "cobol"], () => {})).toThrow("typescript-fetch | python | go");
  expect(() => sdkCommand(root, ["other", "go"], () => {})).toThrow("It has: acme");
});

test.each([
  ["typescript-fetch", {}],
  ["python", { fg_color: "fg_color2" }],
  ["go", { fg_color: "FgColor2", hasError: "HasError2" }],
])("%s gets other names for just the fields that would clash", (generator, expected) => {
  const model = (...names) => ({ properties: Object.fromEntries(names.map((name) => [name, {}])) });
  const schemas = {
    A: { allOf: [model("fg_color", "error"), model("fgColor", "hasError")] },
    B: model("fgColor", "id"),
  };
  expect(GENERATORS.get(generator)("acme", { components: { schemas } }).nameMappings).toEqual(expected);
});
