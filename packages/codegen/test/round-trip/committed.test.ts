// To update one broker's snapshot: vitest run packages/codegen/test/round-trip/committed.test.ts -u -t <broker>
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../../test/support/paths.js";
import { readDescription } from "../../src/project/documents.js";
import { checkExamples, checkMocks, listExamples, loadClient, RoundTrip } from "../../src/round-trip/index.js";
import { SPECS } from "./specs.js";
import { tryWrongTypes } from "./wrong-types.js";

/** A line for each operation and frame, with the examples that it has. */
function inventory(document) {
  const lines = new Map();
  for (const example of listExamples(document)) {
    const owner = example.kind === "message" ? `frame ${example.message}` : example.operation;
    lines.set(owner, [...(lines.get(owner) ?? []), example.status ?? example.field ?? example.kind]);
  }
  return Array.from(lines, ([owner, kinds]) => `${owner}: ${kinds.join(" ")}\n`).join("");
}

describe.each(Object.keys(SPECS))("%s", (broker) => {
  const load = async () => ({
    document: readDescription(SPECS[broker]),
    client: await loadClient(join(ROOT, SPECS[broker].out)),
  });

  test("every example comes back unchanged through msw, the client and zod", async () => {
    const { document, client } = await load();
    const outcomes = await checkExamples(new RoundTrip(document, client));
    expect(outcomes.filter((outcome) => outcome.problem ?? outcome.leftOut)).toEqual([]);
    await expect(inventory(document)).toMatchFileSnapshot(`snapshots/${broker}.txt`);
  });

  test("every mock answers, and passes its own schema", async () => {
    const { document, client } = await load();
    const outcomes = await checkMocks(new RoundTrip(document, client));
    expect(outcomes.filter((outcome) => outcome.problem)).toEqual([]);
    expect(outcomes.length).toBeGreaterThan(0);
  });

  test("at least 95% of wrong types put into the examples are rejected", async () => {
    const { document, client } = await load();
    const { rejected, missed } = tryWrongTypes(document, client);
    expect(rejected, missed.slice(0, 20).join("\n")).toBeGreaterThanOrEqual(0.95);
  });
});
