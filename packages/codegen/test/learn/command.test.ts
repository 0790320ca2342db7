import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { codegen, saver } from "../diff/run-codegen.js";
import { json, object } from "../diff/support.js";

const reply = (operationId) => ({
  get: { operationId, responses: { 200: json(object({ size: { type: "integer" } })) } },
});
const SPEC = {
  openapi: "3.1.0",
  servers: [{ url: "https://api.acme.test/v1" }],
  paths: { "/orders/{id}": reply("getOrder"), "/orders/open": reply("getOpen") },
  "x-messages": { tick: { direction: "receive", schema: object({ size: { type: "integer" } }) } },
};
const BODY = { size: "1,200" };
const REPORT = { version: 1, broker: "acme", issues: [{ path: ["size"], message: "" }], shape: { size: "" } };

async function learn(prepare) {
  const save = saver();
  const result = await codegen("learn", save("spec.txt", SPEC), ...prepare(save));
  const seenIn = parse(result.stdout)?.actions.map(({ description }) => /Seen in (.*)\./.exec(description)[1]);
  return { ...result, seenIn };
}

const entry = (url, content, status = 200) => ({
  request: { method: "GET", url, headers: [{ name: "Cookie", value: "s3cret" }] },
  response: { status, content },
});

test.each(["getOrder", "GET /orders/{orderId}", "get /v1/orders/77"])("--operation %s", async (operation) => {
  const result = await learn((save) => [save("a.json", BODY), "--operation", operation]);
  expect(result).toMatchObject({ status: 0, seenIn: ["getOrder 200"] });
});

test("a reply that is filed under a path's other method is used and marked; one in a HAR file is not", async () => {
  const named = await learn((save) => [save("a.json", BODY), "--operation", "POST /orders/open"]);
  expect(named.seenIn).toEqual(["getOpen 200 (captured with another method)"]);
  const recorded = entry("https://api.acme.test/orders/open", { text: JSON.stringify(BODY) });
  recorded.request.method = "POST";
  expect((await learn((save) => [save("a.har", { log: { entries: [recorded] } })])).status).toBe(2);
});

test("--status, --message and --json", async () => {
  const failed = await learn((save) => [save("a.json", BODY), "--operation", "getOpen", "--status", "429"]);
  expect(failed.seenIn).toEqual(["getOpen 429"]);
  const frames = await learn((save) => [save("a.ndjson", '{"size":1}\n\n{"size":null}\n'), "--message=tick", "--json"]);
  expect(JSON.parse(frames.stdout).actions[0].update).toEqual({ type: ["integer", "null"] });
});

test("an index, given by its folder, places its files and tells of those that it cannot", async () => {
  const { seenIn, stderr } = await learn((save) => {
    save("a.json", BODY);
    const rows = [
      { file: "a.json", method: "GET", path: "/orders/{id}", status: 200 },
      { file: "a.json", message: "tick" },
      { file: "b.json", method: "GET", path: "/ws", status: null },
    ];
    return [dirname(save("index.json", rows))];
  });
  expect(seenIn).toEqual(["getOrder 200", "message tick"]);
  expect(stderr).toMatch(/Skipped .*b\.json: the index names neither[\s\S]*2 of 3/);
});

test("a HAR file's requests find their operations on any host, and nothing of them is shown", async () => {
  const text = JSON.stringify(BODY);
  const entries = [
    entry("https://localhost:5000/v1/orders/open?token=s3cret", { text }),
    entry("https://api.acme.test/v1/orders/U7654321", { text: btoa(text), encoding: "base64" }),
    entry("https://api.acme.test/ads/orders/U7654321", { text: "[]" }),
    entry("https://api.acme.test/v1/orders/1", { text: "<html>s3cret" }, 502),
    entry("https://api.acme.test/v1/orders/1", {}, 0),
  ];
  const { seenIn, stdout, stderr } = await learn((save) => [save("a.har", { log: { entries } })]);
  expect(seenIn).toEqual(["getOrder 200", "getOpen 200"]);
  expect(stderr).toContain("2 of 5");
  expect(stdout + stderr).not.toMatch(/s3cret|U7654321|1,200/);
});

test("drift reports are read alone, in a list, or one a line as Windows saves them", async () => {
  const reports = [
    { ...REPORT, operation: "getOrder", status: 200 },
    { ...REPORT, message: "tick" },
  ];
  const lines = Buffer.from(`\uFEFF${reports.map((report) => JSON.stringify(report)).join("\r\n")}\r\n`, "utf16le");
  expect((await learn((save) => [save("a.json", reports[1])])).seenIn).toEqual(["message tick"]);
  for (const data of [reports, lines]) {
    expect((await learn((save) => [save("a.log", data)])).seenIn).toEqual(["getOrder 200", "message tick"]);
  }
});

test("a log of several brokers' reports needs --broker", async () => {
  const reports = [
    { ...REPORT, operation: "getOrder", status: 200 },
    { ...REPORT, broker: "other", message: "tick" },
  ];
  expect((await learn((save) => [save("a.json", reports)])).stderr).toContain("acme, other: pick one with --broker");
  expect((await learn((save) => [save("a.json", reports), "--broker=acme"])).seenIn).toEqual(["getOrder 200"]);
});

test.each([
  ["a reply to nothing named", BODY, [], "--operation"],
  ["an unknown operation", BODY, ["--operation", "getNothing"], "no such operation"],
  ["a report of a later version", { ...REPORT, version: 2, message: "tick" }, [], "unknown version"],
  ["a broken line", '{"size":1}\n{"size":s3cret', ["--message", "tick"], "a.json:2 is not JSON"],
  ["an index that leaves its folder", [{ file: "../a.json", message: "tick" }], [], "outside its own folder"],
  ["endless nesting", "[".repeat(5000) + "]".repeat(5000), ["--message", "tick"], "deeper than 40 levels"],
])("%s is refused", async (_name, data, flags, message) => {
  const { status, stdout, stderr } = await learn((save) => [save("a.json", data), ...flags]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("s3cret");
});

test("--out writes a new file and never replaces one", async () => {
  const save = saver();
  const args = ["learn", save("spec.json", SPEC), save("a.json", BODY), "--message", "tick", "--out"];
  const existing = save("overlay.yaml", "ours");
  expect((await codegen(...args, existing)).status).toBe(2);
  expect(readFileSync(existing, "utf8")).toBe("ours");
  expect((await codegen(...args, `${existing}.new`)).status).toBe(0);
  expect(parse(readFileSync(`${existing}.new`, "utf8")).actions).toHaveLength(1);
});

test("version 1 of a drift report keeps opening", async () => {
  const sample = readFileSync(new URL("../fixtures/formats/drift-report-v1.json", import.meta.url), "utf8");
  const result = await learn((save) => [save("drift.json", JSON.parse(sample))]);
  expect(result).toMatchObject({ status: 0, seenIn: ["getOrder 200"] });
});

test("an index's WebSocket frames find their message by their tags", async () => {
  const save = saver();
  const frame = (topic) => ({ direction: "receive", schema: object({ topic, size: { type: "integer" } }) });
  const messages = { fill: frame({ const: "fill" }), tick: frame({ type: "string", pattern: "^tick" }) };
  save("feed.json", [
    { topic: "tick+1", ...BODY },
    { topic: "news", ...BODY },
  ]);
  const index = save("index.json", [{ file: "feed.json", method: "WS", path: "/ws", status: null }]);
  const { stdout, stderr } = await codegen("learn", save("spec.txt", { ...SPEC, "x-messages": messages }), index);
  expect(parse(stdout).actions).toMatchObject([{ description: expect.stringContaining("message tick") }]);
  expect(stderr).toContain("does not tell which incoming message it is");
});
