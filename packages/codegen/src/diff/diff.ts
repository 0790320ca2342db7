import { type Document, operationsOf, pathShape } from "../document/index.js";
import { compareRequestBodies, compareResponses } from "./bodies.js";
import type { Finding, SpecChange } from "./change.js";
import { compareMarks, compareRateLimits } from "./marks.js";
import { compareMessages } from "./messages.js";
import { pairBy } from "./pair.js";
import { compareParameters } from "./parameters.js";
import { SchemaComparer } from "./schema/comparer.js";
import { accessOf, compareAccess, compareTokenUrls } from "./security.js";
import { compareServers, type Endpoint, endpointOf, urlsOf } from "./servers.js";

/** The differences in meaning between two normalized descriptions, the breaking ones first. */
export function diffSpecs(before: Document, after: Document): SpecChange[] {
  const schemas = new SchemaComparer(before, after);
  const { removed, added, kept } = pairBy(
    endpointsOf(before),
    endpointsOf(after),
    ({ method, path }) => `${method} ${path}`,
    ({ method, path }) => `${method} ${pathShape(path)}`,
    (endpoint) => `${endpoint.method} ${urlsOf(endpoint)[0]}`,
  );
  const changes = [
    ...removed.map((old) => about(old, { kind: "operation-removed", breaking: true, message: "operation removed" })),
    ...added.map((now) => about(now, { kind: "operation-added", breaking: false, message: "operation added" })),
    ...kept.flatMap(([old, now]) =>
      [
        ...compareNames(old, now),
        ...compareServers(old, now),
        ...compareAccess(accessOf(before, old.operation), accessOf(after, now.operation)),
        ...compareMarks(old, now),
        ...compareParameters(old, now, schemas),
        ...compareRequestBodies(old.operation, now.operation, schemas),
        ...compareResponses(old.operation, now.operation, schemas),
      ].map((finding) => about(now, finding)),
    ),
    ...compareMessages(before, after, schemas),
    ...compareTokenUrls(before, after),
    ...compareRateLimits(before, after),
  ];
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

function endpointsOf(document: Document): Endpoint[] {
  return operationsOf(document).map((entry) => endpointOf(document, entry));
}

function about({ method, path }: Endpoint, finding: Finding): SpecChange {
  return { subject: `${method.toUpperCase()} ${path}`, ...finding };
}

function compareNames(before: Endpoint, after: Endpoint): Finding[] {
  const findings: Finding[] = [];
  if (before.path !== after.path) {
    const what = pathShape(before.path) === pathShape(after.path) ? "path parameter" : "path";
    const message = `${what} renamed, with the same URL as ${before.path}`;
    findings.push({ kind: "path-renamed", breaking: false, message });
  }
  const [was, is] = [before.operation.operationId, after.operation.operationId];
  if (was !== is) findings.push({ kind: "operation-renamed", breaking: true, message: `${was} renamed to ${is}` });
  return findings;
}
