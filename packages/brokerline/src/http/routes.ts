import type { HttpMethod, Operation } from "@brokerline/runtime";
import { BrokerError } from "../core/errors.js";

const METHODS = new Set(["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH"]);
const UNDESCRIBED = "undescribed";

interface Route {
  readonly operation: Operation;
  readonly pattern: RegExp;
  readonly placeholders: number;
}

function refuse(problem: string): BrokerError {
  return new BrokerError("invalid_argument", `The request was not sent: ${problem}`);
}

/** Servers differ in how they read dot segments, double encoding and the like, so such paths are not sent at all. */
function decodedSegments(method: string, path: string): string[] {
  if (!/^\/[\x21-\x7e]*$/.test(path) || /[\\?#;]|\/\//.test(path))
    throw refuse("its path is not a plain, encoded path");
  return path.split("/").map((segment) => {
    let decoded: string;
    try {
      decoded = decodeURIComponent(segment);
    } catch {
      throw refuse("its path has a broken percent-encoding");
    }
    // A symbol such as BRK/B may stand in the path of a GET.
    const forbidden = method === "GET" ? /[\\?#;%\p{Cc}]|^[\s.]+$|\.\.\/|\/\.\./u : /[/\\?#;%\p{Cc}]|^[\s.]+$/u;
    if (forbidden.test(decoded)) throw refuse("a server could read its path as another one");
    return decoded;
  });
}

/** A lenient server may decode slashes, and ignore blanks or an ending such as `.json`. */
function lenientPath(segments: readonly string[]): string {
  return segments
    .map((segment) => segment.trim())
    .join("/")
    .replace(/\.\w*$/, "");
}

function routeOf(operation: Operation): Route {
  const literals = operation.path.replace(/\/$/, "").split(/\{[^}]+\}/);
  const source = literals.map((literal) => literal.replace(/[^\w/]/g, "\\$&")).join("[^/]+");
  return { operation, pattern: new RegExp(`^${source}/?$`, "i"), placeholders: literals.length - 1 };
}

/** Finds the operation that a raw request would reach, so that its marks govern the request. */
export class Routes {
  readonly #operations: readonly Operation[];
  readonly #byTemplate: ReadonlyMap<string, Operation>;
  readonly #mayWriteByGet: boolean;
  #routes: readonly Route[] | undefined;

  constructor(operations: Readonly<Record<string, Operation>>) {
    this.#operations = Object.values(operations);
    this.#mayWriteByGet = this.#operations.some(({ method, effect }) => method === "GET" && effect === "write");
    this.#byTemplate = new Map(
      this.#operations.map((operation) => [`${operation.method} ${operation.path}`, operation]),
    );
  }

  byTemplate(method: string, template: string): Operation | undefined {
    return this.#byTemplate.get(`${method} ${template}`);
  }

  /** The write, if any, that `byPath` finds. */
  writeAt(method: string, path: string): Operation | undefined {
    // Most descriptions have no GET that writes, which spares a search of every route for each read.
    if (method === "GET" && !this.#mayWriteByGet) return void decodedSegments(method, path);
    const operation = this.byPath(method, path);
    return operation.effect === "write" ? operation : undefined;
  }

  /** `path` is encoded and has no query. One that the description lacks is a read only when it is a GET. */
  byPath(method: string, path: string): Operation {
    if (!METHODS.has(method)) throw refuse(`${JSON.stringify(method)} is not a supported method`);
    const segments = decodedSegments(method, path);
    this.#routes ??= this.#operations.map(routeOf).sort((a, b) => a.placeholders - b.placeholders);
    const find = (text: string): Operation | undefined =>
      this.#routes?.find(({ operation, pattern }) => operation.method === method && pattern.test(text))?.operation;
    const asSent = find(segments.map((segment) => segment.replaceAll("/", "%2F")).join("/"));
    const lenient = find(lenientPath(segments));
    if (lenient?.effect === "write" && asSent?.effect !== "write") return lenient;
    return asSent ?? this.#undescribed(method as HttpMethod, path);
  }

  /** Whether a request may reach a `session` operation, also at a server that takes it by another method. */
  mayReachSession(method: string, path: string): boolean {
    const { id, effect } = this.byPath(method, path);
    if (id !== UNDESCRIBED) return effect === "session";
    const lenient = lenientPath(decodedSegments(method, path));
    return (this.#routes ?? []).some(
      ({ operation, pattern }) => operation.effect === "session" && pattern.test(lenient),
    );
  }

  /** Goes to the server, and draws on the buckets, that most operations use. */
  #undescribed(method: HttpMethod, path: string): Operation {
    const half = this.#operations.length / 2;
    const count = (holds: (operation: Operation) => unknown): number => this.#operations.filter(holds).length;
    const servers = [...new Set(this.#operations.map((operation) => operation.server))];
    const [server = ""] = servers.sort((a, b) => count((o) => o.server === b) - count((o) => o.server === a));
    const names = new Set(this.#operations.flatMap((operation) => operation.buckets ?? []));
    const buckets = [...names].filter((name) => count((operation) => operation.buckets?.includes(name)) > half);
    return { id: UNDESCRIBED, method, path, server, buckets, effect: method === "GET" ? "read" : "write" };
  }
}
