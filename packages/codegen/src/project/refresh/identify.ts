import { type Document, operationsOf, pathShape, SpecError } from "../../document/index.js";
import type { Obtained } from "../obtain.js";

/** Releases of one API share nearly all their operations, and two APIs next to none. */
const LEAST_OVERLAP = 0.5;

/** Whether most operations of the smaller document are in the other, with or without a prefix before their path. */
export function isSameApi(a: Document, b: Document): boolean {
  const routesOf = (document: Document): [string, string][] =>
    operationsOf(document).map(({ method, path }) => [method, pathShape(path)]);
  const [fewer = [], more = []] = [routesOf(a), routesOf(b)].sort((x, y) => x.length - y.length);
  const shared = fewer.filter(([method, path]) =>
    more.some(([other, otherPath]) => method === other && (path.endsWith(otherPath) || otherPath.endsWith(path))),
  );
  return shared.length >= fewer.length * LEAST_OVERLAP;
}

export function checkIsOfApi(given: Obtained, name: string, description: Document | undefined): void {
  if (description === undefined || isSameApi(given.document, description)) return;
  throw new SpecError(
    `${given.name} describes another API: most of its operations are not among those of ${name}. If it is right, use --force`,
  );
}

/**
 * Puts each given document in the place of the pinned one that it succeeds. Where pinned copies are not at hand to
 * tell by, documents fill the open places in order.
 */
export function placeDocuments(given: Obtained[], pinned: (Document | undefined)[]): (Obtained | undefined)[] {
  for (const [index, one] of given.entries()) {
    const twin = given.slice(0, index).find((other) => isSameApi(one.document, other.document));
    if (twin) throw new SpecError(`${twin.name} and ${one.name} are two copies of the same document`);
  }
  if (pinned.length === 1 && given.length === 1) return given;
  const recognized = pinned.map((old) => old && given.find(({ document }) => isSameApi(document, old)));
  const rest = given.filter((one) => !recognized.includes(one));
  const placed = recognized.map((one, index) => one ?? (pinned[index] ? undefined : rest.shift()));
  if (rest[0]) throw new SpecError(`${rest[0].name} succeeds none of the documents that are pinned`);
  return placed;
}
