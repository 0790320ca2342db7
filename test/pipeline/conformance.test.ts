import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../../packages/codegen/test/project/checkout.js";
import { checkBroker } from "../../scripts/conformance/check.js";
import { formatReports, passes } from "../../scripts/conformance/report.js";

async function conformance(files, samples) {
  const { root, write, spec } = await checkout();
  for (const [name, text] of Object.entries(files)) write(`brokers/acme/samples/${name}`, text);
  write("specs/acme/samples.yaml", JSON.stringify({ version: 1, samples }));
  return checkBroker(spec(), join(root, "brokers"));
}

test("the broker's examples and each kind of sample pass, and what is left out is listed", async () => {
  const report = await conformance(
    {
      "rest/getQuote.live.json": '\uFEFF{"price": 1, "id": 5272941104897543146}',
      "pair.json": '{"sent": {"price": 1}, "rows": [{"price": 2}, {"price": 3}]}',
      "feed.ndjson": '{"type": "tick", "price": 1}\r\n{"type": "advert"}\r\n',
      "notes.txt": "",
    },
    [
      { files: "**/get*.json", operation: "{name}" },
      { files: "pair.json", pointer: "/sent", request: "PUT /quote" },
      { files: "pair.json", pointer: "/rows/*", schema: "Quote" },
      { files: "*.ndjson", where: { "/type": "tick" }, message: "tick" },
      { files: "*.ndjson", where: { "/type": "advert" }, skip: "Not a frame of ours." },
      { files: "notes.txt", skip: "Notes." },
    ],
  );
  expect(passes(report)).toBe(true);
  expect(formatReports([report])).toMatch(/acme +2 +2 +0 +7 +5 +2 +0\n.*feed\.ndjson:2: Not a frame of ours\./s);
});

test("a sample fails when it breaks its schema, is not listed, or cannot be read", async () => {
  const report = await conformance(
    {
      "wrong.json": '{"price": "1"}',
      "cut.json": "{",
      "forgotten.json": "{}",
      "feed.ndjson": '{"price": 1}\n{}',
      "frame.bin": "",
    },
    [
      { files: ["wrong.json", "cut.json"], operation: "getQuote" },
      { files: "feed.ndjson", where: { "/price": 1 }, message: "tick" },
      { files: "frame.bin", test: "test/none.shared.test.ts" },
      { files: "gone.json", skip: "Stale." },
    ],
  );
  expect(passes(report)).toBe(false);
  expect(Object.fromEntries(report.samples.map(({ where, problem }) => [where, problem]))).toEqual({
    "wrong.json": expect.stringMatching(/^\/price: .*expected number/),
    "cut.json": expect.stringContaining("cannot be read"),
    "forgotten.json": expect.stringContaining("neither checked nor left out"),
    "feed.ndjson:1": undefined,
    "feed.ndjson:2": expect.stringContaining("neither checked nor left out"),
    "frame.bin": expect.stringContaining("does not exist"),
    "samples.yaml: gone.json": "this entry picks nothing",
  });
});

test("more than 2% of corrupt examples fail the run", () => {
  const report = (corrupt) => ({
    broker: "acme",
    samples: [],
    examples: Array.from({ length: 100 }, (_, index) => ({
      where: "",
      leftOut: index < corrupt ? "Cut off." : undefined,
    })),
  });
  expect([passes(report(2)), passes(report(3))]).toEqual([true, false]);
});
