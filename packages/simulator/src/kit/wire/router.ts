import type { Call } from "../journal.js";
import type { Connection } from "./connection.js";
import type { PathTable } from "./path-table.js";
import type { Request } from "./request.js";

/** Returns a `Reply`, or any other value for a 200 with JSON. It may be async. */
export type Handler = (request: Request) => unknown;
/** Runs before a handler, and throws a `Reply` to refuse the request. */
export type Guard = (request: Request) => void;
/** Throws a `Reply` to refuse the upgrade, or returns what serves the connection. */
export type SocketHandler = (request: Request) => (connection: Connection) => void;

type Wrapper = (handler: Handler) => Handler;

export interface Route {
  readonly name: string;
  readonly effect: Call["effect"] | ((body: string) => Call["effect"]);
  readonly handle: Handler;
}

/** The method under which WebSocket upgrades are routed. */
export const UPGRADE = "UPGRADE";

/** Declares routes such as `"GET /orders/{id}"`, each by its effect, which is how faults find them for any broker. */
export class Router {
  readonly #table: PathTable<Route>;
  readonly #prefixes: readonly string[];
  readonly #wrap: Wrapper;

  /** @internal */
  constructor(table: PathTable<Route>, prefixes: readonly string[] = [""], wrap: Wrapper = (handler) => handler) {
    this.#table = table;
    this.#prefixes = prefixes;
    this.#wrap = wrap;
  }

  /** A router for routes below `prefix`, which may be empty, that must also pass `guards`. */
  under(prefix: string, ...guards: Guard[]): Router {
    return this.underEach([prefix]).around((handler) => (request) => {
      for (const guard of guards) guard(request);
      return handler(request);
    });
  }

  /** A router whose routes stand below each of `prefixes`, as where a sandbox repeats them. */
  underEach(prefixes: readonly string[]): Router {
    const joined = this.#prefixes.flatMap((outer) => prefixes.map((inner) => outer + inner));
    return new Router(this.#table, joined, this.#wrap);
  }

  /** A router whose handlers run inside `wrap`, which can add to their replies. */
  around(wrap: Wrapper): Router {
    return new Router(this.#table, this.#prefixes, (handler) => this.#wrap(wrap(handler)));
  }

  read(route: string, handler: Handler): void {
    this.#add(route, "read", handler);
  }

  /** Logs in, keeps alive, or changes something else that lasts only as long as the session. */
  session(route: string, handler: Handler): void {
    this.#add(route, "session", handler);
  }

  write(route: string, handler: Handler): void {
    this.#add(route, "write", handler);
  }

  /** For a route whose body says whether it reads or writes, as in JSON-RPC. */
  byBody(route: string, effectOf: (body: string) => Call["effect"], handler: Handler): void {
    this.#add(route, effectOf, handler);
  }

  websocket(path: string, handler: SocketHandler): void {
    this.#add(`${UPGRADE} ${path}`, "stream", handler);
  }

  #add(name: string, effect: Route["effect"], handler: Handler): void {
    const [method = "", path = ""] = name.split(" ");
    for (const prefix of this.#prefixes)
      this.#table.add(method, prefix + path, { name, effect, handle: this.#wrap(handler) });
  }
}
