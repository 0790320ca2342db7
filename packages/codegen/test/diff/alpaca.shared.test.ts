import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { operationsOf } from "../../src/document/index.js";
import { loadSpec } from "../../src/index.js";
import { codegen } from "./run-codegen.js";

const routesIn = async (file) =>
  operationsOf(await loadSpec(file)).map(({ method, path }) => `${method.toUpperCase()} ${path}`);
const shapeOf = (route) => route.replace(/\{\w+\}/g, "{}");

test("each of the 20 operations that Alpaca's newer documents lack is a breaking change", async () => {
  let count = 0;
  for (const name of ["trading", "market-data"]) {
    const files = [`other-specs/alpaca-${name}.json`, `brokers/alpaca/spec/${name}.openapi.yaml`].map((file) =>
      join(SHARED, file),
    );
    const [older, newer] = await Promise.all(files.map(routesIn));
    const gone = older.filter((route) => !newer.map(shapeOf).includes(shapeOf(route)));
    const { status, stdout } = await codegen("diff", ...files, "--json");
    const removed = JSON.parse(stdout).changes.filter(({ kind }) => kind === "operation-removed");
    expect([
      status,
      removed
        .filter(({ breaking }) => breaking)
        .map(({ subject }) => subject)
        .sort(),
    ]).toEqual([1, gone.sort()]);
    count += gone.length;
  }
  expect(count).toBe(20);
});
