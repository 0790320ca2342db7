import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { diffSpecs } from "../../src/diff/index.js";
import { type Document, operationsOf, serialize } from "../../src/document/index.js";
import { loadSpec } from "../../src/load/index.js";
import { normalize } from "../../src/normalize/index.js";
import { expectNormal } from "./support.js";

const specsIn = (folder: string) =>
  readdirSync(join(SHARED, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(json|ya?ml)$/.test(file) && !/(^|[\\/])_/.test(file))
    .map((file) => join(folder, file))
    .sort();

const load = (...files: string[]) => loadSpec(files.map((file) => join(SHARED, file)));
const routesOf = (document: Document) => operationsOf(document).map(({ method, path }) => `${method} ${path}`);
const serverOf = (document: Document, path: string) => (document.paths?.[path]?.servers ?? document.servers)?.[0]?.url;

const schwab = specsIn("brokers/schwab/spec");

test.each([...specsIn("brokers/ibkr/spec"), ...schwab, ...specsIn("other-specs")])(
  "%s becomes valid, settles and keeps every operation",
  async (file) => {
    const source = await load(file);
    for (const prose of ["keep", "drop"] as const) {
      const { document, changes } = normalize(source, { prose });
      await expectNormal(document);
      expect(routesOf(document)).toEqual(routesOf(source));
      expect(changes.filter(({ message }) => message.includes("leads nowhere"))).toEqual([]);
      expect(serialize(normalize(source, { prose }).document)).toBe(serialize(document));
    }
  },
);

test.each([...specsIn("brokers/ibkr/spec"), ...specsIn("brokers/alpaca/spec"), ...schwab, ...specsIn("other-specs")])(
  "no example of %s changes a request",
  async (file) => {
    const source = await load(file);
    const withoutExamples = normalize(normalize(source, { widen: false, prose: "drop" }).document).document;
    const changes = diffSpecs(withoutExamples, normalize(source).document);
    expect(changes.filter(({ location }) => !location?.startsWith("response"))).toEqual([]);
  },
);

test("IBKR's trading operations get the prefix, and the others stay at the root", async () => {
  const { document } = normalize(await load("brokers/ibkr/spec/ibkr-2.35.0.json"));
  const serversUnder = (start: RegExp) => [
    ...new Set(
      operationsOf(document)
        .filter(({ path }) => start.test(path))
        .map(({ path }) => serverOf(document, path)),
    ),
  ];
  expect(operationsOf(document)).toHaveLength(182);
  expect(serversUnder(/^\/(iserver|portfolio|fyi|pa)\//)).toEqual(["https://api.ibkr.com/v1/api"]);
  expect(serversUnder(/^\/(gw|oauth2)\//)).toEqual(["https://api.ibkr.com"]);
});

test("Schwab's two documents merge, each path on its own server", async () => {
  const { document } = normalize(await load(...schwab));
  await expectNormal(document);
  expect(operationsOf(document)).toHaveLength(23);
  expect(serverOf(document, "/quotes")).toBe("https://api.schwabapi.com/marketdata/v1");
  expect(serverOf(document, "/accounts")).toBe("https://api.schwabapi.com/trader/v1");
});
