/** Words of the language, and names that generated modules or their CommonJS form rely on. */
const RESERVED = `await break case catch class const continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield arguments eval undefined globalThis require
  exports module then __proto__ __esModule Array Blob Object Promise RegExp Symbol`;

/** Hands out distinct identifiers. None has a `$`, which is kept for the generator's own names. */
export class Names {
  readonly #taken: Set<string>;
  readonly #suffix: string;

  /** A name that the language, the module or an earlier claim has `taken` gets the `suffix`. */
  constructor(suffix: string, taken: readonly string[]) {
    this.#suffix = suffix;
    this.#taken = new Set([...RESERVED.split(/\s+/), ...taken]);
  }

  claim(wanted: string): string {
    const base = wanted.replace(/[\P{ID_Continue}\p{Cf}]/gu, "_").replace(/^(?![\p{ID_Start}_])/u, "_");
    let name = this.#taken.has(base) ? base + this.#suffix : base;
    for (let count = 2; this.#taken.has(name); count++) name = base + this.#suffix + count;
    this.#taken.add(name);
    return name;
  }
}
