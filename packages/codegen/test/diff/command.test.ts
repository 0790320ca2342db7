import { expect, test } from "vitest";
import { codegen, saver } from "./run-codegen.js";
import { object, receiving, spec } from "./support.js";

const small = receiving(object({ price: { type: "number" } }));
const large = receiving(object({ price: { type: "number" }, size: { type: "integer" } }));

test("exits 0 without a breaking change and 1 with one, in every format", async () => {
  const save = saver();
  const [old, now] = [save("small.json", small), save("large.json", large)];
  expect(await codegen("diff", old, old)).toEqual({ status: 0, stdout: "No changes.\n", stderr: "" });
  expect(await codegen("diff", old, now)).toMatchObject({ status: 0, stdout: expect.stringContaining("size") });
  const json = await codegen("diff", now, old, "--json");
  expect([json.status, JSON.parse(json.stdout).summary.breaking]).toEqual([1, 1]);
  for (const flags of [["--markdown"], ["--format", "markdown"]]) {
    const { status, stdout } = await codegen("diff", now, old, ...flags);
    expect([status, stdout]).toEqual([1, expect.stringContaining("### Breaking")]);
  }
});

test("exits 2 when there is no answer", async () => {
  const save = saver();
  const old = save("old.json", small);
  for (const args of [[save("cut.json", '{"openapi":')], [`${old}.missing`], [old, "--format", "xml"], []]) {
    expect(await codegen("diff", old, ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("error"),
    });
  }
});

test("the same API as Swagger 2.0 in YAML and as OpenAPI 3.1 has not changed", async () => {
  const save = saver();
  const swagger = `swagger: "2.0"
produces: [application/json]
paths: { /orders: { post: { responses: { 200: { description: Fine, schema: { $ref: "#/definitions/q" } } } } } }
definitions: { q: { properties: { price: { type: number } } } }
`;
  expect((await codegen("diff", save("old.yaml", swagger), save("new.json", small))).stdout).toBe("No changes.\n");
});

test("a stale example hides no change, and a new example makes none", async () => {
  const save = saver();
  const order = (name, required, example) => {
    const schema = object({ side: { type: "string" }, account: { type: "string" } }, required);
    return save(name, spec({ requestBody: { content: { "application/json": { schema, example } } } }));
  };
  const old = order("old.json", [], { side: "buy" });
  expect((await codegen("diff", old, order("strict.json", ["account"], { side: "buy" }))).status).toBe(1);
  expect((await codegen("diff", old, order("other.json", [], { side: 1 }))).stdout).toBe("No changes.\n");
});

test("an id that the broker changes breaks nothing, since the released name is kept", async () => {
  const save = saver();
  const result = await codegen("diff", save("old.json", spec()), save("new.json", spec({ operationId: "place" })));
  expect(result).toMatchObject({ status: 0, stdout: "No changes.\n" });
});
