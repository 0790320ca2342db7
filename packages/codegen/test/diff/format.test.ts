import { expect, test } from "vitest";
import { diffSpecs, formatDiff } from "../../src/diff/index.js";
import { object, receiving, spec } from "./support.js";

const changes = diffSpecs(receiving(object({ price: {}, size: {} })), receiving(object({ last: {} })));

test("text groups changes by verdict and operation", () => {
  expect(formatDiff(changes, "text")).toBe(`3 changes, 2 breaking. Operations: 0 added, 0 removed, 0 renamed.

Breaking:
  POST /orders
    response 200: price: property removed
    response 200: size: property removed

Not breaking:
  POST /orders
    response 200: last: optional property added
`);
});

test("Markdown can be cut short, and says so", () => {
  expect(formatDiff(changes, "markdown", 1)).toBe(`3 changes, 2 breaking. Operations: 0 added, 0 removed, 0 renamed.

### Breaking

- \`POST /orders\`
  - \`response 200: price: property removed\`

2 more changes are not listed.
`);
});

test("JSON has a version, the counts and every change", () => {
  expect(JSON.parse(formatDiff(changes, "json"))).toEqual({
    version: 1,
    summary: { total: 3, breaking: 2, added: 0, removed: 0, renamed: 0 },
    changes,
  });
});

test("a spec's text stays text in a terminal and in Markdown", () => {
  const odd = diffSpecs(spec(), spec({}, { path: "/a\u001b[2J\n``<img> @team" }));
  expect(formatDiff(odd, "text")).toContain("  POST /a\\u001b[2J\\u000a``<img> @team\n");
  expect(formatDiff(odd, "markdown")).toContain("- ``` POST /a\\u001b[2J\\u000a``<img> @team ```\n");
});
