import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseJson, responseSchema } from "@brokerline/runtime";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, SHARED } from "../../../../test/support/paths.js";
import { pathShape, serialize } from "../../src/document/index.js";
import { loadSpec, normalize } from "../../src/index.js";
import { codegen, saver } from "../diff/run-codegen.js";
import { generateAndLoad } from "../generate/support.js";

const SAMPLES = join(SHARED, "brokers/ibkr/samples");
const read = (file) => parseJson(readFileSync(join(SAMPLES, file), "utf8"));
const replies = read("index.json").filter(({ method }) => method !== "WS");

/** The captures that the generated zod schemas refuse, or have no schema for. */
async function misfits(document) {
  const { operations, operationSchemas } = await generateAndLoad(document);
  return replies.filter(({ file, method, path, status }) => {
    const atPath = Object.entries(operations).filter(([, row]) => pathShape(row.path) === pathShape(path));
    // The session's status is described as a POST, and was captured with a GET.
    const [id] = atPath.find(([, row]) => row.method === method) ?? atPath[0];
    return !responseSchema(operationSchemas[id], status)?.safeParse(read(file)).success;
  });
}

function wordsOf(value) {
  if (typeof value !== "object" || value === null) return [String(value)];
  return Object.entries(value).flatMap(([key, item]) => [key, ...wordsOf(item)]);
}

test("IBKR's captures all validate under what is learned from them, which holds nothing of theirs", async () => {
  const source = await loadSpec(join(SHARED, "brokers/ibkr/spec/ibkr-2.35.0.json"));
  const { document } = normalize(source, { prose: "drop" });
  expect((await misfits(document)).length).toBeGreaterThan(5);

  const { status, stdout, stderr } = await codegen("learn", saver()("ibkr.json", serialize(document)), SAMPLES);
  expect([status, stderr]).toEqual([0, expect.stringContaining(`Captures used: ${replies.length} of`)]);
  const overlay = parse(stdout);
  expect(await misfits(normalize(source, { prose: "drop", overlay }).document)).toEqual([]);

  const described = serialize(document);
  const captured = new Set(replies.flatMap(({ file }) => wordsOf(read(file))));
  const written = JSON.stringify(overlay.actions);
  expect([...captured].filter((word) => written.includes(word) && !described.includes(word))).toEqual([]);
});

test("the committed description has nothing to learn from them", async () => {
  const { stdout, stderr } = await codegen("learn", join(ROOT, "specs/ibkr/openapi.json"), SAMPLES);
  expect(parse(stdout).actions).toEqual([]);
  expect(stderr).not.toContain("Skipped");
});
