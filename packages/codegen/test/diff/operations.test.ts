import { describe, expect, test } from "vitest";
import { diffSpecs } from "../../src/diff/index.js";
import { json, lines, object, spec, verdict } from "./support.js";

const string = { type: "string" };
const query = (more = {}) => ({ parameters: [{ name: "q", in: "query", schema: string, ...more }] });
const list = { type: "array", items: string };
const replies = (responses) => ({ responses: { 200: {}, ...responses } });

describe("operations", () => {
  test("a removed operation breaks and an added one does not", () => {
    expect(diffSpecs(spec(), spec({}, { method: "put" }))).toEqual([
      { kind: "operation-removed", breaking: true, subject: "POST /orders", message: "operation removed" },
      { kind: "operation-added", breaking: false, subject: "PUT /orders", message: "operation added" },
    ]);
  });

  test("a path parameter that only changes its name is a rename, and its schema is still compared", () => {
    const at = (name, schema = string) =>
      spec({ parameters: [{ name, in: "path", required: true, schema }] }, { path: `/orders/{${name}}` });
    expect(diffSpecs(at("id"), at("orderId"))).toMatchObject([
      { kind: "path-renamed", breaking: false, subject: "POST /orders/{orderId}" },
    ]);
    expect(lines(at("id"), at("orderId", { type: "integer" }))[0]).toBe(
      "! path parameter orderId: type changed from string to integer",
    );
  });

  test("a prefix that moves from the server to the path is a rename", () => {
    const before = spec({}, { servers: [{ url: "https://a.test/v1" }] });
    const after = spec({}, { servers: [{ url: "https://a.test" }], path: "/v1/orders" });
    expect(diffSpecs(before, after)).toMatchObject([{ kind: "path-renamed", breaking: false }]);
  });

  test.each([
    ["another id", {}, { operationId: "place" }, "breaks"],
    ["other words", { summary: "Old" }, { summary: "New", description: "More" }, "same"],
    ["deprecation", {}, { deprecated: true }, "safe"],
    ["a new optional parameter", {}, query(), "safe"],
    ["a new required parameter", {}, query({ required: true }), "breaks"],
    ["a parameter made required", query(), query({ required: true }), "breaks"],
    ["a parameter made optional", query({ required: true }), query(), "safe"],
    ["a removed parameter", query(), {}, "breaks"],
    ["a parameter moved to a header", query(), query({ in: "header" }), "breaks"],
    ["a header in another case", query({ in: "header" }), query({ in: "header", name: "Q" }), "same"],
    ["a list joined by commas", query({ schema: list }), query({ schema: list, explode: false }), "breaks"],
    ["a default style spelled out", query({ schema: list }), query({ schema: list, style: "form" }), "same"],
    ["explode on a string", query(), query({ explode: false }), "same"],
    ["a new optional body", {}, { requestBody: json(string) }, "safe"],
    ["a new required body", {}, { requestBody: { required: true, ...json(string) } }, "breaks"],
    ["another media type", { requestBody: json(string) }, { requestBody: { content: { "text/csv": {} } } }, "breaks"],
    ["a new error status", replies(), replies({ 429: {} }), "safe"],
    ["a removed error status", replies({ 429: {} }), replies(), "safe"],
    ["a removed success status", replies({ 201: {} }), replies(), "breaks"],
    ["a reply that lost its body", replies({ 200: json(string) }), replies(), "breaks"],
    ["a reply that lost a header", replies({ 200: { headers: { Location: {} } } }), replies(), "breaks"],
    ["a read that becomes a write", { "x-effect": "read" }, { "x-effect": "write" }, "breaks"],
    ["a write that the guard would let through", {}, { "x-effect": "read" }, "breaks"],
    ["an effect spelled out", {}, { "x-effect": "write" }, "same"],
    ["another bucket", { "x-rate-limit": ["a"] }, { "x-rate-limit": ["b"] }, "safe"],
    ["an upgrade to a socket", {}, { "x-websocket": true }, "breaks"],
  ])("%s", (_name, before, after, expected) => {
    expect(verdict(spec(before), spec(after))).toBe(expected);
  });
});

describe("servers", () => {
  const on = (...urls) => spec({}, { servers: urls.map((url) => ({ url })) });

  test.each([
    ["another host", on("https://a.test"), on("https://b.test"), "breaks"],
    ["a second host", on("https://a.test"), on("https://a.test", "https://b.test"), "safe"],
    ["another default", on("https://a.test", "https://b.test"), on("https://b.test", "https://a.test"), "breaks"],
    ["a first host", on(), on("https://a.test"), "safe"],
    ["the host moved to the operation", on("https://a.test/"), spec({ servers: [{ url: "https://a.test" }] }), "same"],
  ])("%s", (_name, before, after, expected) => {
    expect(verdict(before, after)).toBe(expected);
  });
});

describe("security", () => {
  const oauth = (tokenUrl) => ({ type: "oauth2", flows: { clientCredentials: { tokenUrl, scopes: {} } } });
  const key = { type: "apiKey", in: "header", name: "X-Key" };
  const needs = (security, more = {}) =>
    spec({}, { security, components: { securitySchemes: { key, oauth: oauth("/token"), ...more } } });

  test.each([
    ["a first requirement", needs([]), needs([{ key: [] }]), "breaks"],
    ["no requirement any more", needs([{ key: [] }]), needs([]), "safe"],
    ["another way in", needs([{ key: [] }]), needs([{ oauth: [] }, { key: [] }]), "safe"],
    ["a second credential", needs([{ key: [] }]), needs([{ key: [], oauth: [] }]), "breaks"],
    ["a new scope", needs([{ oauth: ["read"] }]), needs([{ oauth: ["read", "trade"] }]), "breaks"],
    ["a renamed scheme", needs([{ key: [] }]), needs([{ apiKey: [] }], { apiKey: key }), "same"],
    ["a key in another header", needs([{ key: [] }]), needs([{ key: [] }], { key: { ...key, name: "K" } }), "breaks"],
    ["another token URL", needs([]), needs([], { oauth: oauth("/v2/token") }), "breaks"],
  ])("%s", (_name, before, after, expected) => {
    expect(verdict(before, after)).toBe(expected);
  });
});

describe("socket frames", () => {
  const frame = (direction, schema = object({})) => spec({}, { "x-messages": { tick: { direction, schema } } });
  const withId = object({ id: string }, ["id"]);

  test.each([
    ["a new frame", spec(), frame("receive"), "safe"],
    ["a removed frame", frame("receive"), spec(), "breaks"],
    ["a new required field in a sent frame", frame("send"), frame("send", withId), "breaks"],
    ["a new required field in a received frame", frame("receive"), frame("receive", withId), "safe"],
    ["another direction", frame("send"), frame("receive"), "breaks"],
  ])("%s", (_name, before, after, expected) => {
    expect(verdict(before, after)).toBe(expected);
  });
});

test("a changed rate limit is reported and does not break", () => {
  const limited = (limit) => spec({}, { "x-rate-limits": { all: [{ limit, seconds: 1 }] } });
  expect(diffSpecs(limited(10), limited(5))).toMatchObject([{ subject: "rate limit all", breaking: false }]);
});

test.each(["default", "2XX"])("a success stated as %s is compared with the 200 that replaces it", (status) => {
  const before = spec({ responses: { [status]: json(string) } });
  expect(lines(before, spec({ responses: { 200: json(string) } }))).toEqual([]);
  expect(verdict(before, spec({ responses: { 200: json(list) } }))).toBe("breaks");
});

test("a form's list that is written in another way breaks", () => {
  const form = (encoding) => {
    const media = { schema: object({ ids: list, note: string }), encoding };
    return spec({ requestBody: { content: { "application/x-www-form-urlencoded": media } } });
  };
  expect(lines(form({}), form({ ids: { explode: false }, note: { explode: false } }))).toEqual([
    "! request body: ids: encoding changed from exploded form to form",
  ]);
});
