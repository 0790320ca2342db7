import { expect, test } from "vitest";
import { integer, json, mendedBy, OPERATION, object, ref, string } from "./support.js";

function convert(get: Record<string, unknown>, root: object = {}) {
  return mendedBy("swagger-2", { swagger: "2.0", paths: { "/a": { get } }, ...root });
}

test("the host becomes servers, with HTTPS first", async () => {
  const at = await convert({}, { host: "example.com", basePath: "/v2", schemes: ["http", "https"] });
  expect(at("/servers")).toEqual([{ url: "https://example.com/v2" }, { url: "http://example.com/v2" }]);
});

test("without a host the base path remains", async () => {
  expect((await convert({}, { basePath: "/v2" }))("/servers")).toEqual([{ url: "/v2" }]);
});

test("shared bodies, responses and definitions are carried over", async () => {
  const schema = { $ref: "#/definitions/Order" };
  const at = await convert(
    { parameters: [{ $ref: "#/parameters/order" }], responses: { 200: { $ref: "#/responses/done" } } },
    {
      parameters: { order: { name: "order", in: "body", required: true, schema } },
      responses: { done: { description: "Done", schema, examples: { "application/json": '{"id":1}' } } },
      definitions: { Order: object({ id: integer }) },
    },
  );
  expect(at(`${OPERATION}/requestBody`)).toEqual({ required: true, ...json(ref("Order")) });
  expect(at(`${OPERATION}/responses/200`)).toEqual({
    description: "Done",
    ...json(ref("Order"), { examples: { default: { value: { id: 1 } } } }),
  });
});

test.each([
  [undefined, { style: "form", explode: false }],
  ["multi", { style: "form", explode: true }],
  ["pipes", { style: "pipeDelimited", explode: false }],
  ["tsv", { schema: string }],
])("a list in the format %s is sent as before", async (collectionFormat, expected) => {
  const at = await convert({
    parameters: [{ name: "a", in: "query", type: "array", items: string, collectionFormat }],
  });
  expect(at(`${OPERATION}/parameters/0`)).toMatchObject(expected);
});

test.each([
  ["string", "application/x-www-form-urlencoded", string],
  ["file", "multipart/form-data", { ...string, format: "binary" }],
])("form data with a %s is a body of type %s", async (type, mediaType, field) => {
  const at = await convert({ parameters: [{ name: "a", in: "formData", type, required: true }] });
  expect(at(`${OPERATION}/requestBody/content`)).toEqual({
    [mediaType]: { schema: object({ a: field }, { required: ["a"] }) },
  });
});

test("security definitions become schemes", async () => {
  const flow = { tokenUrl: "https://example.com/token", scopes: {} };
  const securityDefinitions = { basic: { type: "basic" }, oauth: { type: "oauth2", flow: "application", ...flow } };
  expect((await convert({}, { securityDefinitions }))("/components/securitySchemes")).toEqual({
    basic: { type: "http", scheme: "basic" },
    oauth: { type: "oauth2", flows: { clientCredentials: flow } },
  });
});
