import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { LIMITS, loadSpec, parseData, readData } from "../../src/load/index.js";
import { writeFiles } from "./support.js";

const texts = {
  "spec.json": '{\n"openapi": "3.1.0",\n"info": {"title": "Børs €", "version": "1.10"},\n"x-id": 9007199254740993}\n',
  "spec.yaml": "openapi: 3.1.0\ninfo:\n  title: Børs €\n  version: 1.10\nx-id: 9007199254740993\n",
};

const savings: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

describe.each(Object.entries(texts))("%s", (name, text) => {
  test.each(Object.entries(savings))("reads exactly when saved as %s", async (_saving, save) => {
    const document = await loadSpec(writeFiles({ [name]: save(text) })(name));
    expect(document).toEqual({
      openapi: "3.1.0",
      info: { title: "Børs €", version: "1.10" },
      "x-id": 9007199254740993n,
    });
  });

  test("is refused, with the line, in a legacy code page", async () => {
    const file = writeFiles({ [name]: Buffer.from(text, "latin1") })(name);
    await expect(loadSpec(file)).rejects.toThrow(`${name}:3: this is not valid UTF-8`);
  });
});

test("YAML keeps codes, dates and keys as written, and merges anchors", () => {
  const data = parseData("a: &a {code: 007, day: 2024-01-02, no: NO}\nb: {<<: *a, code: 1}\n1.10: x\n", "a.yaml");
  const a = { code: "007", day: "2024-01-02", no: "NO" };
  expect(data).toEqual({ a, b: { ...a, code: 1 }, "1.10": "x" });
});

test.each([
  ['a:\n  b: "one\n  two"\nc: 1', { a: { b: "one two" }, c: 1 }],
  ["a:\n- 'one\n\nit''s: # two'\n- |\n  \"not\n  [closed\n", { a: ["one\nit's: # two", '"not\n[closed\n'] }],
  ['a:\n  b: {\n  c: [1, # ]\n2], d: "e\nf"\n}\n  g: "h\n\ti"', { a: { b: { c: [1, 2], d: "e f" }, g: "h i" } }],
  ['a: "b"# c\nd: [1]# e', { a: "b", d: [1] }],
])("YAML that js-yaml and PyYAML read against the letter of the standard is read: %#", (text, data) => {
  expect(parseData(text, "a.yaml")).toEqual(data);
});

test("an anchor may be used thousands of times", () => {
  expect(parseData(`- &a {b: 1}\n${"- *a\n".repeat(3000)}`, "a.yaml")).toHaveLength(3001);
});

test("__proto__ in YAML is a key", () => {
  expect(Object.keys(parseData("__proto__: {a: 1}", "a.yaml") as object)).toEqual(["__proto__"]);
});

const bomb = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join("\n");

test.each([
  ["a.json", '{\n"a": 1,\n}', "a.json:3:1: invalid JSON"],
  ["a.json", '{\n"a": "cut', "a.json:2:6: invalid JSON"],
  ["a.json", '{"paths": {\n"/a": {},\n"/a": {}}}', 'a.json:3: "/a" is given twice'],
  ["a.json", "[".repeat(100_000), "a.json:1: nested past the depth limit"],
  ["a.json", "<!doctype html>", "a log-in page?"],
  ["a.json", "```json\n{}\n```", "a Markdown code fence"],
  ["a.json", " \n", "a.json is empty"],
  ["a.yaml", "a: 1\nb: c: d\n", "a.yaml:2: invalid YAML"],
  ["a.yaml", "a: 1\na: 2\n", 'a.yaml:2: "a" is given twice'],
  ["a.yaml", "a: 1\n---\nb: 2\n", "a.yaml:2: a second YAML document"],
  ["a.yaml", 'a: "open\nb: 1\nc: "d"\n', /a.yaml:3: invalid YAML.*left open at line 1/],
  ["a.yaml", "a: *b", "a.yaml:1: the alias *b has no anchor"],
  ["a.yaml", "a: &a [*a]", "or is inside it"],
  ["a.yaml", `a: ${"[".repeat(100_000)}`, "a.yaml:1: nested past the depth limit"],
  ["a.yaml", `a0: &a0 x\n${bomb}`, "YAML aliases expand past the limit"],
])("bad input is refused with its place and cause: %#", (name, text, message) => {
  expect(() => parseData(text, name)).toThrow(message);
});

test("a file past the size limit is refused", async () => {
  const file = writeFiles({ "a.json": "" })("a.json");
  truncateSync(file, LIMITS.bytes + 1);
  await expect(readData(file)).rejects.toThrow("past the size limit of 64 MiB");
});

test("what is no spec is refused with the reason", async () => {
  const path = writeFiles({ "other.json": { item: [] }, "next.json": { openapi: "4.0.0" } });
  await expect(loadSpec(path("other.json"))).rejects.toThrow("is not an OpenAPI or Swagger document");
  await expect(loadSpec(path("next.json"))).rejects.toThrow("has version 4.0.0");
  await expect(loadSpec(path("gone.json"))).rejects.toThrow("there is no such file");
});

test("the manual states the limits", () => {
  const manual = readFileSync(join(ROOT, "docs/normalizer-rules.md"), "utf8");
  for (const limit of Object.values(LIMITS)) {
    expect(manual).toContain(
      limit % 2 ** 20 === 0 ? `| ${limit / 2 ** 20} MiB` : `| ${limit.toLocaleString("en-US")} `,
    );
  }
});
