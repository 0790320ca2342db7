import { describe, expect, test } from "vitest";
import { operationsOf } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { integer, mendedBy, OPERATION, operation, spec, string, withOperation } from "./support.js";

const parameter = (name: string, place: string, rest: object = {}) => ({ name, in: place, schema: string, ...rest });
const inPath = (name: string, rest: object = {}) => parameter(name, "path", { required: true, ...rest });
const list = { schema: { type: "array", items: string } };

function withPaths(paths: Record<string, object>) {
  const items = Object.entries(paths).map(([path, fields]) => [path, { get: operation(fields) }]);
  return spec({ paths: Object.fromEntries(items) });
}

describe("parameters", () => {
  test.each([
    ["parameter-locations", [parameter("a", "Headers"), { in: "query" }], [parameter("a", "header")]],
    [
      "duplicate-parameters",
      [parameter("A", "header"), parameter("a", "query"), parameter("a", "header")],
      [parameter("a", "header"), parameter("a", "query")],
    ],
    ["path-parameters", [inPath("id")], undefined],
    [
      "cookie-parameters",
      [parameter("sid", "cookie", { required: true })],
      [parameter("sid", "cookie", { required: false })],
    ],
    [
      "managed-headers",
      [parameter("Authorization", "header", { required: true })],
      [parameter("Authorization", "header", { required: false })],
    ],
    [
      "parameter-styles",
      [parameter("a", "query", list)],
      [parameter("a", "query", { ...list, style: "form", explode: true })],
    ],
    [
      "parameter-styles",
      [parameter("a", "query", { ...list, style: "simple" })],
      [parameter("a", "query", { ...list, style: "form", explode: false })],
    ],
  ])("are mended by %s", async (rule, parameters, mended) => {
    const at = await mendedBy(rule, withOperation({ parameters }));
    expect(at(`${OPERATION}/parameters`)).toEqual(mended);
  });

  test("of a path move to its operations, which may override them", async () => {
    const own = parameter("a", "query", { schema: integer });
    const item = {
      parameters: [parameter("a", "query"), parameter("b", "query")],
      get: operation({ parameters: [own] }),
    };
    const at = await mendedBy("shared-parameters", spec({ paths: { "/a": item } }));
    expect(at(`${OPERATION}/parameters`)).toEqual([own, parameter("b", "query")]);
  });

  test("are found or made for every placeholder", async () => {
    const parameters = [parameter("account_id", "path", { schema: integer })];
    const at = await mendedBy("path-parameters", withPaths({ "/{accountId}/{leg}": { parameters } }));
    expect(at("/paths/~1{accountId}~1{leg}/get/parameters")).toEqual([
      inPath("accountId", { schema: integer }),
      inPath("leg"),
    ]);
  });

  test("are read from other template styles", async () => {
    const at = await mendedBy(
      "path-templates",
      withPaths({ "a/:id/b:go?from={start}": { parameters: [inPath("id")] } }),
    );
    expect(at("/paths/~1a~1{id}~1b:go/get/parameters")).toEqual([
      inPath("id"),
      parameter("from", "query", { required: true }),
    ]);
  });
});

describe("operation ids", () => {
  const idsOf = (...args: Parameters<typeof normalize>) =>
    operationsOf(normalize(...args).document).map((entry) => entry.operation.operationId);

  test("are derived when missing, repeated or no identifiers", async () => {
    const source = withPaths({
      "/accounts/{id}/orders": {},
      "/b": { operationId: "list" },
      "/c": { operationId: "List" },
      "/d": { operationId: "get-open orders" },
      "/e": { operationId: "delete" },
      "/f-g": {},
      "/f/g": {},
    });
    await mendedBy("operation-ids", source);
    expect(idsOf(source)).toEqual([
      "getAccountsOrdersById",
      "list",
      "getC",
      "getOpenOrders",
      "getE",
      "getFG",
      "getFG2",
    ]);
  });

  test("do not depend on the order of the document", () => {
    expect(idsOf(withPaths({ "/f/g": {}, "/f-g": {} }))).toEqual(["getFG2", "getFG"]);
  });

  test("stay as released when the broker renames them, or hands one to another operation", () => {
    const previous = normalize(withPaths({ "/a/{id}": { operationId: "released" } })).document;
    const next = withPaths({ "/a/{key}": { operationId: "renamed" }, "/0": { operationId: "released" } });
    expect(idsOf(next, { previous })).toEqual(["released", "get0"]);
  });
});

describe("servers", () => {
  const servers = [{ url: "https://api.example.com/v1" }];

  test.each([
    [undefined, [{ url: "/" }]],
    [["api.example.com/v1/"], servers],
    [
      [{ url: "https://{env}.example.com", variables: { env: { enum: ["live"] } } }],
      [{ url: "https://{env}.example.com", variables: { env: { default: "live", enum: ["live"] } } }],
    ],
  ])("are completed from %j", async (given, mended) => {
    expect((await mendedBy("servers", spec({ servers: given })))("/servers")).toEqual(mended);
  });

  test("with the usual prefix reach the operations of the same section that omit it", async () => {
    const source = withPaths({ "/trade/a": { servers }, "/trade/b": { servers }, "/trade/c": {}, "/admin/a": {} });
    const at = await mendedBy("server-prefixes", source);
    expect([at("/paths/~1trade~1c/servers"), at("/paths/~1admin~1a/servers")]).toEqual([servers, undefined]);
  });

  test("of one exceptional operation stay its own", () => {
    const { document } = normalize(withPaths({ "/trade/a": { servers }, "/trade/b": {} }));
    expect(document.paths?.["/trade/b"]?.servers).toBeUndefined();
  });
});

test("a WebSocket upgrade is kept and marked", async () => {
  const at = await mendedBy("websocket-upgrades", withOperation({ responses: { 101: { description: "Switching" } } }));
  expect(at(`${OPERATION}/x-websocket`)).toBe(true);
});
