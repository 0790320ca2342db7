import { percentDecode } from "./request.js";

export interface PathMatch<T> {
  readonly value: T;
  readonly params: Record<string, string>;
}

/** Finds what a method and path belong to. Of several templates that fit, the one with the most fixed text wins. */
export class PathTable<T> {
  readonly #rows: { method: string; pattern: RegExp; names: string[]; fixed: number; value: T }[] = [];

  add(method: string, template: string, value: T, { anyPrefix = false } = {}): void {
    const pieces = template.split(/\{[^}]+\}/);
    const names = [...template.matchAll(/\{([^}]+)\}/g)].map((found) => found[1] as string);
    const source = pieces.map((piece) => piece.replace(/[^\w/]/g, "\\$&")).join("([^/]+)");
    const pattern = new RegExp(`${anyPrefix ? "" : "^"}${source}$`);
    const fixed = pieces.join("").length;
    const place = this.#rows.findLastIndex((row) => row.fixed >= fixed) + 1;
    this.#rows.splice(place, 0, { method, pattern, names, fixed, value });
  }

  find(method: string, path: string): PathMatch<T> | undefined {
    for (const row of this.#rows) {
      const found = row.method === method && row.pattern.exec(path);
      if (!found) continue;
      const params = row.names.map((name, index) => [name, percentDecode(found[index + 1] as string)]);
      return { value: row.value, params: Object.fromEntries(params) };
    }
    return undefined;
  }
}
