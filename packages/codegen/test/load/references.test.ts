import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { valueAt } from "../../src/document/index.js";
import { loadSpec } from "../../src/load/index.js";
import { normalize } from "../../src/normalize/index.js";
import {
  integer,
  json,
  object,
  operation,
  REPLY,
  ref,
  spec,
  string,
  withReply,
  withSchemas,
} from "../normalize/support.js";
import { writeFiles } from "./support.js";

test("schemas of other files become named schemas, cycles included, and the rest is put in place", async () => {
  const path = writeFiles({
    "api/spec.json": spec({
      paths: { "/a": { $ref: "paths/a.json" } },
      components: { schemas: { Id: integer, Trade: { $ref: "my%20order.json" } } },
    }),
    "api/paths/a.json": { get: { responses: { 200: json({ $ref: "../my order.json" }) } } },
    "api/my order.json": object({
      id: { $ref: "spec.json#/components/schemas/Id" },
      leg: { $ref: "../common/all.yaml#/Leg" },
    }),
    "common/all.yaml":
      "Id: {type: string}\nLeg: {properties: {id: {$ref: '#/Id'}, of: {$ref: '../api/my order.json'}}}",
  });
  const document = await loadSpec(path("api/spec.json"));
  expect(valueAt(document, `${REPLY}/schema`)).toEqual(ref("Trade"));
  expect(document.components?.schemas).toEqual({
    Id: integer,
    Id2: string,
    Trade: object({ id: ref("Id"), leg: ref("Leg") }),
    Leg: { properties: { id: ref("Id2"), of: ref("Trade") } },
  });
});

test("the list of schemas may be a file of its own", async () => {
  const path = writeFiles({
    "spec.json": withSchemas({ $ref: "schemas/index.json" }),
    "schemas/index.json": { Id: { $ref: "id.json" }, Ids: { type: "array", items: { $ref: "#/Id" } } },
    "schemas/id.json": integer,
  });
  const { document } = normalize(await loadSpec(path("spec.json")));
  expect(document.components?.schemas).toEqual({ Id: integer, Ids: { type: "array", items: ref("Id") } });
});

test("a $ref key inside an example is data", async () => {
  const source = withReply({}, { examples: { a: { value: { $ref: "other.json" } } } });
  expect(await loadSpec(writeFiles({ "spec.json": source, "other.json": string })("spec.json"))).toEqual(source);
});

test("broken syntax in a referred file names that file", async () => {
  const path = writeFiles({ "spec.json": withReply({ $ref: "b.yaml" }), "b.yaml": "a: 1\nb: c: d" });
  await expect(loadSpec(path("spec.json"))).rejects.toThrow("b.yaml:2: invalid YAML");
});

test("files that stand for each other are refused", async () => {
  const path = writeFiles({ "spec.json": spec({ paths: { "/a": { $ref: "a.json" } } }), "a.json": { $ref: "a.json" } });
  await expect(loadSpec(path("spec.json"))).rejects.toThrow("References between files loop");
});

describe("unrelated files", () => {
  const around = ($ref: string) =>
    writeFiles({
      "p/api/spec.json": withReply({ $ref }),
      "far.json": string,
      "p/api/.hidden/a.json": string,
      "p/api/a.txt": "a: b",
      "p/settings.json": { token: "a" },
    });

  test.each([
    ["../../far.json", "it is outside"],
    [".hidden/a.json", "it is hidden"],
    ["a.txt", "it is not a .json, .yaml or .yml file"],
    ["../settings.json", "is no part of a spec"],
  ])("are not read: %s", async ($ref, reason) => {
    await expect(loadSpec(around($ref)("p/api/spec.json"))).rejects.toThrow(reason);
  });

  test("are not reached through a symbolic link", async () => {
    const path = around("link.json");
    symlinkSync(path("far.json"), path("p/api/link.json"));
    await expect(loadSpec(path("p/api/spec.json"))).rejects.toThrow("it is outside");
  });

  test("can be allowed by naming a wider root", async () => {
    const path = around("../../far.json");
    expect((await loadSpec(path("p/api/spec.json"), { root: path(".") })).components?.schemas).toEqual({ far: string });
  });
});

describe("the network", () => {
  async function specReferringTo(body: (path: (name: string) => string) => object) {
    const requests: unknown[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.setHeader("connection", "close").end(JSON.stringify(body(path)));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const $ref = `http://127.0.0.1:${(server.address() as AddressInfo).port}/Id.json`;
    const path = writeFiles({ "spec.json": withReply({ $ref }), "local.json": string });
    return { file: path("spec.json"), requests };
  }

  test("is left alone, and the reference reported", async () => {
    const { file, requests } = await specReferringTo(() => integer);
    const { changes } = normalize(await loadSpec(file));
    expect(requests).toEqual([]);
    expect(changes.map(({ message }) => message).join()).toContain("is on the network and was not followed");
  });

  test("is used when allowed", async () => {
    const { file } = await specReferringTo(() => integer);
    expect((await loadSpec(file, { allowNetwork: true })).components?.schemas).toEqual({ Id: integer });
  });

  test("cannot lead back to local files", async () => {
    const { file } = await specReferringTo((path) => ({ $ref: pathToFileURL(path("local.json")).href }));
    await expect(loadSpec(file, { allowNetwork: true })).rejects.toThrow("may not refer to local files");
  });
});

describe("several documents", () => {
  const documentOf = (name: string, Id: object, rest: object = {}) =>
    spec({
      servers: [{ url: `https://example.com/${name}/v1` }],
      paths: { [`/${name}`]: { get: operation({ responses: { 200: json(ref("Item")) } }) } },
      components: {
        schemas: { Id, Item: object({ id: ref("Id") }), Note: string },
        securitySchemes: { key: { type: "apiKey", name, in: "header" } },
      },
      ...rest,
    });

  test("keep their servers, security and clashing schemas apart, and share the equal ones", async () => {
    const path = writeFiles({
      "a.json": documentOf("trade", integer),
      "b.json": documentOf("market", string, { security: [{ key: [] }] }),
    });
    const { document } = normalize(await loadSpec([path("a.json"), path("b.json")]));
    expect(Object.keys(document.components?.schemas ?? {})).toEqual(["Id", "Item", "Note", "MarketId", "MarketItem"]);
    expect(document.paths?.["/trade"]?.get?.security).toBeUndefined();
    expect(document.paths?.["/market"]).toMatchObject({
      servers: [{ url: "https://example.com/market/v1" }],
      get: { security: [{ MarketKey: [] }], responses: { 200: json(ref("MarketItem")) } },
    });
  });

  test("may not describe one operation twice", async () => {
    const file = writeFiles({ "a.json": documentOf("trade", integer) })("a.json");
    await expect(loadSpec([file, file])).rejects.toThrow("Two documents describe GET /trade");
  });
});
