import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { operationsOf, pathShape } from "../../src/document/index.js";
import { diffSpecs, loadSpec, normalize } from "../../src/index.js";
import { compile, writeGenerated } from "../generate/support.js";

const idsOf = (document) =>
  new Map(operationsOf(document).map((one) => [`${one.method} ${pathShape(one.path)}`, one.operation.operationId]));
const ofKind = (changes, kind) => changes.filter((change) => change.kind === kind);

test("IBKR goes from 2.20.0 through 2.28.0 to 2.35.0", async () => {
  const releases = [];
  for (const version of ["2.20.0", "2.28.0", "2.35.0"]) {
    const source = await loadSpec(join(SHARED, `brokers/ibkr/spec/ibkr-${version}.json`));
    const previous = releases.at(-1);
    const { document } = normalize(source, { previous });
    expect(compile(writeGenerated(document)), version).toEqual([]);
    expect(diffSpecs(document, structuredClone(document))).toEqual([]);
    const ids = idsOf(document);
    const surviving = [...idsOf(previous ?? {})].filter(([route]) => ids.has(route));
    expect(surviving.map(([route]) => [route, ids.get(route)])).toEqual(surviving);
    releases.push(document);
  }
  expect(releases.map((document) => idsOf(document).size)).toEqual([141, 162, 182]);
  const [first, second] = [diffSpecs(releases[0], releases[1]), diffSpecs(releases[1], releases[2])];
  expect(ofKind(first, "operation-removed").map(({ breaking }) => breaking)).toEqual([true, true, true, true, true]);
  expect(ofKind(second, "operation-added")).toHaveLength(20);
  expect(ofKind(second, "operation-removed")).toEqual([]);
  expect(ofKind([...first, ...second], "operation-renamed")).toEqual([]);
});
