import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import {
  integer,
  json,
  mendedBy,
  OPERATION,
  object,
  operation,
  REPLY,
  ref,
  spec,
  string,
  withOperation,
  withReply,
} from "./support.js";

const withContent = (content: object) => withOperation({ responses: { 200: { description: "Fine", content } } });

test("a bare document gets a version, info and paths", async () => {
  const at = await mendedBy("openapi-version", { openapi: "3.0.0" });
  expect(at("")).toMatchObject({ openapi: "3.1.0", info: { title: "API", version: "0" }, paths: {} });
});

test("the input is left as it was", () => {
  const source = withReply({ type: "long" }, { example: "x" });
  const before = structuredClone(source);
  normalize(source, { prose: "drop" });
  expect(source).toEqual(before);
});

test("an upper-case method is an operation", async () => {
  const at = await mendedBy("methods", spec({ paths: { "/a": { GET: operation() } } }));
  expect(at(`${OPERATION}/operationId`)).toBe("getA");
});

test("a path behind a broken reference is an error, never a lost operation", () => {
  expect(() => normalize(spec({ paths: { "/a": { $ref: "gone.yaml" } } }))).toThrow(
    "/paths/~1a: gone.yaml leads nowhere",
  );
});

test("a webhook's body is described as a message", async () => {
  const at = await mendedBy("webhooks", spec({ webhooks: { fill: { post: { requestBody: json(string) } } } }));
  expect(at("/x-messages")).toEqual({ fill: { direction: "receive", schema: string } });
});

test("shared parts are inlined, and their object schemas named", async () => {
  const limit = { name: "limit", in: "query", schema: integer };
  const components = {
    parameters: { limit },
    responses: { Denied: { description: "No", ...json(object({ why: string })) } },
  };
  const fields = {
    parameters: [
      { $ref: "#/components/parameters/limit", description: "At most" },
      { $ref: "#/components/parameters/gone" },
    ],
    responses: { 200: { $ref: "#/components/responses/Denied" } },
  };
  const at = await mendedBy("inline-references", withOperation(fields, { components }));
  expect(at(`${OPERATION}/parameters`)).toEqual([{ ...limit, description: "At most" }]);
  expect(at(`${REPLY}/schema`)).toEqual(ref("DeniedResponse"));
  expect(at("/components")).toEqual({ schemas: { DeniedResponse: object({ why: string }) } });
});

test("Swagger's way of writing is understood in an OpenAPI 3 document", async () => {
  const parameters = [
    { name: "n", in: "query", type: "integer" },
    { name: "b", in: "body", schema: string },
  ];
  const at = await mendedBy("swagger-leftovers", withOperation({ parameters, responses: { 200: { schema: string } } }));
  expect(at(OPERATION)).toMatchObject({
    parameters: [{ schema: integer }],
    requestBody: json(string),
    responses: { 200: json(string) },
  });
});

test("statuses are made valid and described", async () => {
  const at = await mendedBy("responses", withOperation({ responses: { "200 OK": {}, "4xx": null, error: {} } }));
  expect(at(`${OPERATION}/responses`)).toEqual({
    200: { description: "OK" },
    "4XX": { description: "Status 4XX" },
    default: { description: "Any other status" },
  });
});

test("media types that mean the same are merged with their examples, and JSON comes first", async () => {
  const content = {
    "application/pdf": { schema: string },
    "*/*": { schema: integer, example: 1 },
    "Application/JSON; charset=utf-8": { schema: string, example: "a" },
  };
  const at = await mendedBy("media-types", withContent(content));
  expect(Object.keys(at(`${OPERATION}/responses/200/content`) as object)).toEqual([
    "application/json",
    "application/pdf",
  ]);
  expect(at(REPLY)).toEqual({
    schema: { anyOf: [integer, string] },
    examples: { default: { value: 1 }, default2: { value: "a" } },
  });
});

test("a request keeps the content type that it sends", async () => {
  const content = {
    "text/plain; charset=utf-8": { schema: string },
    "application/json (decoded)": { schema: integer },
  };
  const at = await mendedBy("media-types", withOperation({ requestBody: { content } }));
  expect(at(`${OPERATION}/requestBody/content`)).toEqual({ "text/plain; charset=utf-8": { schema: string } });
});

test("examples end up as a map of values", async () => {
  const at = await mendedBy("example-fields", withReply({}, { example: 1, examples: { bare: { id: 2 } } }));
  expect(at(`${REPLY}/examples`)).toEqual({ bare: { value: { id: 2 } }, default: { value: 1 } });
});

test("a map of examples under the singular key is read as one, unless the schema describes that", async () => {
  const example = { ok: { value: { id: 1 } } };
  const examplesUnder = async (schema: object) =>
    (await mendedBy("example-fields", withReply(schema, { example })))(`${REPLY}/examples`);
  expect(await examplesUnder(object({ id: integer }))).toEqual(example);
  expect(await examplesUnder(object({ ok: { type: "object" } }))).toEqual({ default: { value: example } });
});

test("fields that OpenAPI does not have go, and extensions stay", async () => {
  const at = await mendedBy(
    "unknown-fields",
    withOperation({ notes: "a", deprecated: "true", summary: null, "x-a": 1 }),
  );
  expect(at(OPERATION)).toEqual(operation({ operationId: "getA", deprecated: true, "x-a": 1 }));
});

test("an operation keeps one tag", async () => {
  const at = await mendedBy("tags", withOperation({ tags: ["a", "b"] }, { tags: ["a", { name: "a" }] }));
  expect([at(`${OPERATION}/tags`), at("/tags")]).toEqual([["a"], [{ name: "a" }]]);
});

test("a scheme without a type gets the one that its fields imply", async () => {
  const securitySchemes = { token: { scheme: "bearer" }, key: { name: "X-Key" }, empty: {} };
  const at = await mendedBy("security-schemes", spec({ components: { securitySchemes } }));
  expect(at("/components/securitySchemes")).toEqual({
    token: { type: "http", scheme: "bearer" },
    key: { type: "apiKey", name: "X-Key", in: "header" },
  });
});

test("null scopes go, and an unknown scheme never reads as no credentials", async () => {
  const components = { securitySchemes: { "My token": { type: "http", scheme: "bearer" } } };
  const security = [{ "My token": [null] }, { gone: [] }];
  const at = await mendedBy("security-requirements", withOperation({ security }, { components }));
  expect(at(`${OPERATION}/security`)).toEqual([{ MyToken: [] }]);
});

test("dropping prose leaves the wire facts, with what the examples taught", async () => {
  const schema = object({ description: { ...string, title: "PROSE", example: "PROSE" } }, { "x-note": "PROSE" });
  const flows = { implicit: { authorizationUrl: "https://example.com", scopes: { read: "PROSE" } } };
  const responses = { 200: { description: "PROSE", ...json(schema, { example: { description: null, b: "PROSE" } }) } };
  const source = withOperation(
    { summary: "PROSE", "x-effect": "read", "x-samples": ["PROSE"], responses },
    {
      info: { title: "PROSE", version: "2", contact: { name: "PROSE" } },
      tags: [{ name: "a", description: "PROSE" }],
      components: { securitySchemes: { oauth: { type: "oauth2", description: "PROSE", flows } } },
    },
  );
  const at = await mendedBy("publisher-prose", source, { prose: "drop" });
  expect(JSON.stringify(at(""))).not.toContain("PROSE");
  expect(at(REPLY)).toEqual({ schema: object({ description: { type: ["string", "null"] } }) });
  expect(at(`${OPERATION}/x-effect`)).toBe("read");
});
