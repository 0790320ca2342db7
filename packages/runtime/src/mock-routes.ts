import type { BaseUrl } from "./client-types.js";
import type { Operation } from "./operation.js";
import { baseUrlOf } from "./request.js";

const PLACEHOLDER = /\{[^{}]+\}/;

function literal(text: string): string {
  return text.replace(/[^!-~]|["<>`]/gu, encodeURIComponent).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A pattern, since msw's path syntax gives a meaning to `:`, `*` and brackets, which real paths hold. */
export function urlPattern(operation: Operation, baseUrl: BaseUrl | undefined): RegExp {
  const base = baseUrlOf(operation, baseUrl);
  const prefix = URL.canParse(base) ? literal(new URL(base).href.replace(/\/$/, "")) : `[^/]+//[^/]+${literal(base)}`;
  const path = operation.path.replace(/[?#].*/s, "").split(PLACEHOLDER);
  return new RegExp(`^${prefix}${path.map(literal).join("([^/]+)")}$`);
}

/** Some descriptions tell operations at one path apart by a query, as in `/orders?action=cancel`. */
export function hasFixedQuery(operation: Operation, request: Request): boolean {
  const { searchParams } = new URL(request.url);
  let matches = true;
  new URLSearchParams(/\?([^#]*)/.exec(operation.path)?.[1]).forEach((value, name) => {
    matches &&= PLACEHOLDER.test(value) || searchParams.get(name) === value;
  });
  return matches;
}

function vagueness(operation: Operation): string {
  const rank = (segment: string): number => (/^\{[^{}]+\}$/.test(segment) ? 2 : Number(PLACEHOLDER.test(segment)));
  const [path = "", query] = operation.path.split("?");
  return path.split("/").map(rank).join("") + Number(query === undefined);
}

/** Sorts `/orders/open` before `/orders/{id}`, and `/files/{id}.csv` before `/files/{id}`. */
export function mostSpecificFirst(operations: readonly Operation[]): Operation[] {
  return operations
    .map((operation) => ({ operation, rank: vagueness(operation) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ operation }) => operation);
}

/** The values of the path's parameters in a request that matches `pattern`. */
export function pathValues(operation: Operation, pattern: RegExp, request: Request): Record<string, string> {
  const [, ...values] = pattern.exec(request.url.replace(/[?#].*/s, "")) ?? [];
  const names = operation.path.match(new RegExp(PLACEHOLDER, "g")) ?? [];
  return Object.fromEntries(values.map((value, index) => [names[index]?.slice(1, -1), decodeURIComponent(value)]));
}
