import { type Document, type OperationEntry, operationsOf, pathShape } from "../document/index.js";

/** Finds the operation that a capture names by id, by template or by the path of a real request. */
export class Routes {
  readonly #entries: OperationEntry[];
  readonly #prefixes: string[];

  constructor(document: Document) {
    this.#entries = operationsOf(document);
    const owners = [document, ...this.#entries.flatMap(({ pathItem, operation }) => [pathItem, operation])];
    const urls = owners.flatMap(({ servers = [] }) => servers.map(({ url }) => url));
    // Hosts are not compared: a gateway or a proxy serves the same paths from another one.
    this.#prefixes = [...new Set(urls.map((url) => url.replace(/^[^/]*\/\/[^/]*/, "")))];
  }

  find(name: string): OperationEntry | undefined {
    const [, method, path] = /^([a-z]+) +(\/.*)$/is.exec(name) ?? [];
    if (!method || !path) return this.#entries.find(({ operation }) => operation.operationId === name);
    const entries = this.#entries.filter((entry) => entry.method === method.toLowerCase());
    const exact = entries.find((entry) => pathShape(entry.path) === pathShape(path));
    if (exact) return exact;
    const segments = segmentsOf(path);
    const fits = (entry: OperationEntry): boolean => {
      const template = segmentsOf(entry.path);
      const start = segments.length - template.length;
      return start >= 0 && this.#isPrefix(segments.slice(0, start)) && matches(template, segments.slice(start));
    };
    // `/orders/open` is not an order whose id is "open".
    return entries.filter(fits).sort((a, b) => literalLength(b.path) - literalLength(a.path))[0];
  }

  /** Some servers answer GET and POST alike, and describe one: the only operation at the path of a `GET /path`. */
  findTwin(name: string): OperationEntry | undefined {
    const path = /^(?:get|post) +(\/.*)$/is.exec(name)?.[1];
    const [only, other] = this.#entries.filter((entry) => path && pathShape(entry.path) === pathShape(path));
    return !other && (only?.method === "get" || only?.method === "post") ? only : undefined;
  }

  #isPrefix(segments: string[]): boolean {
    if (segments.length === 0 || this.#prefixes.length === 0) return true;
    return this.#prefixes.some((prefix) => matches(segmentsOf(prefix), segments));
  }
}

function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

function literalLength(path: string): number {
  return pathShape(path).replace(/\{\}|\//g, "").length;
}

function matches(template: string[], segments: string[]): boolean {
  if (template.length !== segments.length) return false;
  return template.every((part, index) => {
    const segment = segments[index] as string;
    const [first = "", ...rest] = pathShape(part).split("{}");
    const last = rest.at(-1);
    if (last === undefined) return segment === part;
    return segment.length > first.length + last.length && segment.startsWith(first) && segment.endsWith(last);
  });
}
