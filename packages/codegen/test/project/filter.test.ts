import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { codegen } from "../diff/run-codegen.js";

const get = (operationId, ...tags) => ({ get: { operationId, tags, responses: { 204: { description: "" } } } });
const paths = {
  "/last/{coin}": get("coin", "market"),
  "/last/{stock}": get("stock", "us", "market"),
  "/cash": get("cash"),
};

test("init keeps its filter in the config file, and prints the generator's warnings", async () => {
  const root = scratchFolder();
  const [spec, config] = [join(root, "spec.json"), join(root, "brokerline-codegen.json")];
  const run = (...args) => codegen(...args, "--config", config);
  const functions = () => readFileSync(join(root, "api/functions.ts"), "utf8").match(/(?<=export const )\w+/g);
  writeFileSync(spec, JSON.stringify({ openapi: "3.1.0", info: { title: "Test", version: "1" }, paths }));
  const { stderr } = await run("init", spec, "--out", join(root, "api"), "--tag", "market");
  expect(stderr).toMatch(/^warning: .*stock has the same URL as coin/m);
  expect([functions(), (await run("drift")).status]).toEqual([["coin", "stock"], 0]);

  writeFileSync(config, readFileSync(config, "utf8").replace('"tags"', '"excludeTags"'));
  expect((await run("drift")).status).toBe(1);
  await run("rebuild");
  expect(functions()).toEqual(["cash"]);
});
