/** Words of the language, and names that generated modules or their CommonJS form rely on. */
const RESERVED = `await break case catch class const continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield arguments eval undefined globalThis require
  exports module then __proto__ __esModule Array Blob Object Promise RegExp Symbol z operationSchemas messageSchemas`;

/** Hands out distinct identifiers. None has a `$`, which is kept for the generator's own names. */
export class Names {
  readonly #taken = new Set(RESERVED.split(/\s+/));

  claim(wanted: string): string {
    const base = wanted.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
    let name = this.#taken.has(base) ? `${base}Schema` : base;
    for (let count = 2; this.#taken.has(name); count++) name = `${base}Schema${count}`;
    this.#taken.add(name);
    return name;
  }
}
