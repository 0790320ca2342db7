// The parser makes a `bigint` of every integer beyond 2^53. This file tells the runtime where the types allow none.
import type { Definition, Definitions } from "./definitions.js";
import type { Model } from "./model.js";
import type { RuntimeModule } from "./runtime-files.js";
import { membersOf, type Shape, unionOf } from "./shape/shape.js";
import { constantTagsOf, tagsOf } from "./shape/tags.js";
import { childrenOf, refsIn } from "./shape/walk.js";
import { block, key, literal } from "./source.js";

/** The values of the runtime's `NumberPlaces`. */
const [NONE, NUMBER, TEXT, BIGINT] = [0, 1, 2, 3];

function leafOf(shape: Shape): number {
  if (shape.kind === "int64") return BIGINT;
  if (shape.kind !== "enum") return shape.kind === "number" || shape.kind === "integer" ? NUMBER : NONE;
  if (shape.values.some((value) => typeof value === "bigint")) return BIGINT;
  return shape.open && shape.values.some((value) => typeof value === "number") ? NUMBER : NONE;
}

const isStructure = ({ kind }: Shape): boolean => kind === "object" || kind === "array";
const holdsNumber = (shape: Shape): boolean => leafOf(shape) !== NONE || childrenOf(shape).some(holdsNumber);

/** The named schemas that hold a number, by themselves or through others. */
function withNumbers(definitions: Definitions): Set<Definition> {
  const replies = definitions.all.filter(({ direction }) => direction === "reply");
  const users = new Map(replies.map((definition): [Definition, Definition[]] => [definition, []]));
  for (const user of replies) for (const ref of refsIn(user.shape)) users.get(definitions.of(ref))?.push(user);
  const found = new Set(replies.filter(({ shape }) => holdsNumber(shape)));
  for (const definition of found) for (const user of users.get(definition) ?? []) found.add(user);
  return found;
}

class PlacesSource {
  /** The named schemas that the places printed so far refer to. */
  readonly used = new Set<Definition>();
  readonly #definitions: Definitions;
  readonly #withNumbers: Set<Definition>;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
    this.#withNumbers = withNumbers(definitions);
  }

  /** Undefined where the shape holds no number. */
  of(shape: Shape): string | undefined {
    if (shape.kind === "object")
      return this.#holder(
        Array.from(shape.properties, ([name, field]) => [name, field.shape]),
        shape.rest,
      );
    if (shape.kind === "array") return this.#holder(Object.entries(shape.prefix), shape.items);
    const options = this.#definitions.alternatives(shape);
    const most = Math.max(NONE, ...options.map(leafOf));
    const leaf = most === NUMBER && options.some(({ kind }) => kind === "string") ? TEXT : most;
    if (!options.some(isStructure)) return leaf === NONE ? undefined : String(leaf);
    if (shape.kind !== "ref") return this.#union(membersOf(shape), leaf);
    const definition = this.#definitions.of(shape);
    if (!this.#withNumbers.has(definition)) return undefined;
    this.used.add(definition);
    return `$${definition.exportName}`;
  }

  #holder(fields: [string, Shape][], rest: Shape | undefined): string | undefined {
    const others = rest && this.of(rest);
    const keys = fields.flatMap(([name, shape]) => {
      const places = this.of(shape) ?? (others && String(NONE));
      return places ? `${key(name)}: ${places}` : [];
    });
    const parts = [
      ...(keys.length > 0 ? [`keys: { ${keys.join(", ")} }`] : []),
      ...(others ? [`others: ${others}`] : []),
    ];
    return parts.length > 0 ? `{ ${parts.join(", ")} }` : undefined;
  }

  #union(all: readonly Shape[], leaf: number): string | undefined {
    const members = all.filter((member) => this.#definitions.alternatives(member).some(isStructure));
    const places = members.map((member) => this.of(member));
    const found = [
      ...new Set([...places.filter((one) => one !== undefined), ...(leaf === NONE ? [] : [String(leaf)])]),
    ];
    const { resolve } = this.#definitions;
    const tags = members.length > 1 && (constantTagsOf(members, resolve) ?? tagsOf(members, resolve));
    if (!tags || found.length === 0) return found.length > 1 ? `{ anyOf: [${found.join(", ")}] }` : found[0];
    return `{ anyOf: [${[...places.map((one) => one ?? NONE), leaf].join(", ")}], tags: ${literal([tags.key, tags.values])} }`;
  }
}

export interface NumbersFile {
  source: string;
  /** The ids of the operations whose replies hold numbers. Each has an export of its function's name. */
  operations: Set<string>;
}

export function numbersFile({ definitions, operations }: Model, runtime: RuntimeModule): NumbersFile {
  const places = new PlacesSource(definitions);
  const found = operations.flatMap(({ id, functionName, replies }) => {
    const entries = replies.map(
      ({ status, bodies }) => [status, places.of(unionOf(bodies.map(({ shape }) => shape)))] as const,
    );
    if (entries.every(([, source]) => source === undefined)) return [];
    // A status without numbers is listed too, or `default` would stand for it.
    const byStatus = entries.map(([status, source]) => `${key(status)}: ${source ?? NONE}`).join(", ");
    return {
      id,
      functionName,
      source: `export const ${functionName}: $$.NumberReader = /* @__PURE__ */ $$.numberReader(() => ({ ${byStatus} }));`,
    };
  });
  const named: string[] = [];
  for (const { exportName, shape } of places.used)
    named.push(`const $${exportName}: $$.NumberPlaces = () => (${places.of(shape) ?? NONE});`);
  const table = block(
    "{",
    found.map(({ id, functionName }) => `${key(id)}: ${functionName}`),
    "}",
  );
  const source = `import ${found.length > 0 ? "" : "type "}* as $$ from "${runtime("numbers")}";

${[...named, ...found.map((one) => one.source)].join("\n")}

/** By operation id: what keeps a \`number\` in a reply from arriving as a \`bigint\`. */
export const replyNumbers: { readonly [id: string]: $$.NumberReader } = ${table};
`;
  return { source, operations: new Set(found.map(({ id }) => id)) };
}
