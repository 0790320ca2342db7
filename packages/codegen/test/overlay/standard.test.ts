import { expect, test } from "vitest";
import { valueAt } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { expectNormal, integer, json, OPERATION, object, ref, string, withOperation } from "../normalize/support.js";

const published = withOperation(
  {
    operationId: "read",
    parameters: [{ $ref: "#/components/parameters/limit" }],
    requestBody: json(object({ size: { ...integer, minimum: 1 } })),
    responses: { 200: { description: "Fine", ...json(ref("order-row"), { example: { id: 1 } }) } },
  },
  {
    components: {
      parameters: { limit: { name: "limit", in: "query", schema: integer } },
      schemas: { "order-row": object({ id: integer, note: { ...string, nullable: true } }) },
    },
  },
);
const ROW = "$.components.schemas['order-row'].properties";

async function applied(version, actions, options = {}) {
  const overlay = { overlay: version, info: { title: "Theirs", version: "1" }, extends: "./spec.yaml", actions };
  const { document, changes } = normalize(published, { overlay, ...options });
  await expectNormal(document);
  const warnings = changes.filter((change) => change.warning).map((change) => change.message);
  return { at: (pointer) => valueAt(document, pointer), warnings };
}

test.each([
  ["1.0.0", {}],
  ["1.0.0", { description: "Seen live" }],
  ["1.1.0", {}],
])("an overlay of version %s with %j sees the published document", async (version, reason) => {
  const { at } = await applied(version, [
    { target: "$.components.parameters.limit", update: { required: true }, ...reason },
    { target: `${ROW}.note`, update: { nullable: false }, ...reason },
  ]);
  expect(at(`${OPERATION}/parameters/0/required`)).toBe(true);
  expect(at("/components/schemas/OrderRow/properties/note")).toEqual(string);
});

test("a reference to a schema that the rules rename is read in the published document", async () => {
  const update = { 201: { description: "Made", ...json(ref("order-row")) } };
  const { at } = await applied("1.0.0", [{ target: "$.paths.*.get.responses", description: "Seen live", update }]);
  expect(at(`${OPERATION}/responses/201/content/application~1json/schema`)).toEqual(ref("OrderRow"));
});

test("one that is written for the normalized document sees that", async () => {
  const { at } = await applied("1.1.0", [{ target: "$.components.schemas.OrderRow", update: { required: ["id"] } }]);
  expect(at("/components/schemas/OrderRow/required")).toEqual(["id"]);
});

test("copy and remove move an operation", async () => {
  const { at } = await applied("1.1.0", [
    { target: "$.paths", update: { "/b": {} } },
    { target: "$.paths['/b']", copy: "$.paths['/a']" },
    { target: "$.paths['/a']", remove: true },
  ]);
  expect(Object.keys(at("/paths"))).toEqual(["/b"]);
  expect(at("/paths/~1b/get/operationId")).toBe("read");
  await expect(applied("1.1.0", [{ target: "$.info", copy: "$.paths.*.*.*" }])).rejects.toThrow(
    "must select one value",
  );
});

test("a target that matches nothing is a warning", async () => {
  const { warnings } = await applied("1.1.0", [{ target: "$.paths.*[?@.x-internal == true]", remove: true }]);
  expect(warnings).toEqual([expect.stringContaining("matches nothing")]);
});

test("a change to a request without a reason is a warning, and one to its wording is not", async () => {
  const size = "$..requestBody..size";
  expect((await applied("1.0.0", [{ target: size, update: { description: "Lots" } }])).warnings).toEqual([]);
  expect((await applied("1.0.0", [{ target: `${size}.minimum`, remove: true }])).warnings).toEqual([
    expect.stringContaining("gives no reason"),
  ]);
});

test("it has the last word over an example and over a released id", async () => {
  const actions = [
    { target: `${ROW}.id.type`, update: "string" },
    { target: "$.paths.*.get", update: { operationId: "readOrder" } },
  ];
  const { at } = await applied("1.1.0", actions, { previous: normalize(published).document });
  expect(at("/components/schemas/OrderRow/properties/id")).toEqual(string);
  expect(at(`${OPERATION}/operationId`)).toBe("readOrder");
});
