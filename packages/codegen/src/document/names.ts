/** `order-status`, `order_status` and `orderStatus` all give `OrderStatus`. Letters and digits of any script remain. */
export function pascalCase(text: string): string {
  return text
    .normalize("NFC")
    .split(/[\P{ID_Continue}\p{Pc}\p{Cf}]+/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

/** What is left of a name once a generator has changed its case and its separators. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, "");
}

/** Hands out names that stay distinct in any language and on any file system. */
export class NameSet {
  readonly #taken: Set<string>;
  readonly #lastSuffix = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(Array.from(taken, foldName));
  }

  /** Takes exactly this name, if it is free. */
  take(name: string): boolean {
    const folded = foldName(name);
    if (this.#taken.has(folded)) return false;
    this.#taken.add(folded);
    return true;
  }

  /** Takes this name, or else this name with the lowest free number from 2. */
  takeLike(name: string, separator = ""): string {
    if (this.take(name)) return name;
    let suffix = (this.#lastSuffix.get(name) ?? 1) + 1;
    while (!this.take(`${name}${separator}${suffix}`)) suffix++;
    this.#lastSuffix.set(name, suffix);
    return `${name}${separator}${suffix}`;
  }
}
