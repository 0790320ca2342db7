import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { METHODS } from "../../src/document/index.js";
import { loadSpec, normalize } from "../../src/index.js";
import { readData } from "../../src/load/index.js";
import { checkExamples, checkMocks, loadClient, RoundTrip } from "../../src/round-trip/index.js";
import { tryWrongTypes } from "../round-trip/wrong-types.js";
import { compile, writeGenerated } from "./support.js";

const specs = ["brokers/schwab/spec", "other-specs"].flatMap((folder) =>
  readdirSync(join(SHARED, folder), { recursive: true })
    // A name with a leading underscore is a part that another file refers to.
    .filter((name) => /(^|[\\/])[^_\\/][^\\/]*\.(json|ya?ml)$/.test(name))
    .map((name) => relative(SHARED, join(SHARED, folder, name))),
);

test.each(specs)(
  "%s compiles, loads, keeps every operation, round-trips its examples and mocks, and bites",
  async (spec) => {
    const { document } = normalize(await loadSpec(join(SHARED, spec)));
    const folder = writeGenerated(document);
    expect(compile(folder, { resolution: "NodeNext" })).toEqual([]);
    expect(compile(folder, { resolution: "Bundler" })).toEqual([]);

    const client = await loadClient(folder);
    const published = Object.values((await readData(join(SHARED, spec))).paths).flatMap(Object.keys);
    expect(Object.keys(client.operations)).toHaveLength(published.filter((key) => METHODS.includes(key)).length);
    const trip = new RoundTrip(document, client);
    const outcomes = [...(await checkExamples(trip)), ...(await checkMocks(trip)), ...(await checkMocks(trip, 1))];
    expect(outcomes.filter((outcome) => outcome.problem)).toEqual([]);
    expect(tryWrongTypes(document, client).missed).toEqual([]);
  },
);
