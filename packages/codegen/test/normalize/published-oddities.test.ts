import { expect, test } from "vitest";
import { normalize } from "../../src/index.js";
import { parseData } from "../../src/load/index.js";
import { codegen, saver } from "../diff/run-codegen.js";
import { description, json, ref } from "../generate/support.js";

const pathsOf = (path, get = {}) => normalize(description({ [path]: { get } })).document.paths;

test("a path that is a whole URL goes to that host", () => {
  expect(pathsOf("https://auth.acme.test/token")).toMatchObject({
    "/token": { servers: [{ url: "https://auth.acme.test" }] },
  });
});

test("a gRPC gateway's path pattern becomes a placeholder", () => {
  expect(Object.keys(pathsOf("/v1/{name=accounts/*}/orders/{id=*}:cancel"))).toEqual([
    "/v1/accounts/{name}/orders/{id}:cancel",
  ]);
});

test("OData options in a path's query are sent once, as query parameters", () => {
  const parameters = [{ name: "$top", in: "query", schema: { type: "integer" } }];
  expect(pathsOf("/orders?$top={$top}", { parameters })["/orders"].get.parameters).toEqual(parameters);
});

test("an example too large for an integer, written with an exponent, makes it a number", () => {
  const { get } = pathsOf("/cap", { responses: { 200: json({ type: "integer" }, 1e21) } })["/cap"];
  expect(get.responses[200].content["application/json"].schema.type).toBe("number");
});

test("YAML may repeat a remark, but not a property of that name", () => {
  expect(parseData("description: a\ndescription: b\n", "a.yaml")).toEqual({ description: "b" });
  const properties = "title: { type: string }\ntitle: { type: number }\n";
  expect(() => parseData(properties, "a.yaml")).toThrow('a.yaml:2: "title" is given twice');
});

test("a reference that leads nowhere is warned of without being asked", async () => {
  const spec = saver()("spec.json", description({ "/a": { get: { responses: { 200: json(ref("Gone")) } } } }));
  const { status, stderr } = await codegen("diff", spec, spec);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*Gone leads nowhere.*\n$/)]);
});
